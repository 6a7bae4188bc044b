import type { Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import { MAX_DRAWN_KM, type Signal } from '../coverage/signal.ts';
import type { Course } from '../geo/geodesy.ts';
import { dbmOf } from '../model/link.ts';
import type { Station } from '../plan/plan.ts';
import type { Changes, Settings } from '../plan/settings.ts';
import type { Hearing } from './hearings.ts';

/** A trial samples ordinary hours. Fitted to the level for 95 % of the time, a correction would undo that caution. */
const MEDIAN: Changes = { time_pct: 50, confidence_pct: 50 };
const DEAF_TO_NOTHING: Changes = { threshold_dbm: -200, uplink: false };
/** Of a carrier 10 MHz wide, and of NB-IoT's one block. */
const SUBCARRIERS = { wide: 600, narrow: 12 };

export const isMedian = (settings: Settings): boolean =>
  Object.entries(MEDIAN).every(([key, value]) => settings[key as keyof Settings] === value);

/** What turns a log's levels into those of the whole carrier. */
export function carrierDb({ log, station }: Hearing): number {
  if (log.scale !== 'rsrp') return 0;
  return 10 * Math.log10(station.settings.system === 'nb-iot' ? SUBCARRIERS.narrow : SUBCARRIERS.wide);
}

/** What turns the level at the ship into the level where a hearing measured it. The path is the same both ways. */
export function directionDb({ direction, station: { settings } }: Hearing): number {
  return direction === 'uplink' ? dbmOf(settings.mobile_power_w ?? settings.power_w) - dbmOf(settings.power_w) : 0;
}

/** A station's median level at the ship by one model, with the correction that it has now. */
export class Prediction {
  private constructor(
    readonly signal: Signal,
    private readonly further: Signal,
    private readonly correctionDb: number,
  ) {}

  /** Ships are heard past the edge, where the station's own sweep may stop, so a second one reaches `furthestKm`. */
  static async of(
    engine: Engine,
    station: Station,
    model: string,
    furthestKm: number,
    work: Work,
  ): Promise<Prediction> {
    // The sweep's extent follows from the correction, which must not move the figures that it is fitted to.
    const signalWith = async (changes: Changes): Promise<Signal> => {
      const settings = { ...station.settings, ...MEDIAN, model, correction_db: 0, ...changes };
      return (await engine.footprints([{ ...station, settings }], { signal: work.signal }))[0].signal;
    };
    const signal = await signalWith({});
    const reachKm = Math.min(MAX_DRAWN_KM, 10 * Math.ceil(furthestKm / 10));
    const isShort = signal.model.alongRadial && signal.radiusKm < Math.min(furthestKm, reachKm);
    const further = isShort ? await signalWith({ ...DEAF_TO_NOTHING, timing_km: reachKm }) : signal;
    return new Prediction(signal, further, station.settings.correction_db);
  }

  levelDbm({ distanceKm, bearingDeg }: Course): number {
    const signal = distanceKm <= this.signal.radiusKm ? this.signal : this.further;
    return signal.at(distanceKm, bearingDeg).levelDbm + this.correctionDb;
  }

  /** As if there were no land. */
  atSeaDbm({ distanceKm, bearingDeg }: Course): number {
    return this.signal.atSea(distanceKm, bearingDeg).levelDbm + this.correctionDb;
  }
}
