import type { Work } from '../base/work.ts';
import { course, roughKm } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import { patternLossDb } from '../model/link.ts';
import type { Engine, StationResult } from './engine.ts';
import { MODELS } from './models.ts';
import { type Limit, MAX_DRAWN_KM } from './reach.ts';
import { fieldLossDb, usefulKm } from './shadows/field.ts';
import type { Emitter } from './station.ts';

/** A station's signal at any distance and bearing. */
export interface Signal {
  readonly emitter: Emitter;
  /** Nothing is served further out. */
  readonly radiusKm: number;
  /** The path loss and the antenna pattern's together. */
  lossDb(distanceKm: number, bearingDeg: number): number;
}

/** Losses over open sea are tabulated evenly in the square root of the distance, where they bend least. */
const TABLE_SIZE = 600;

function openSea({ reach }: Emitter, radiusKm: number): (distanceKm: number) => number {
  const exact = (distanceKm: number): number => MODELS[reach.settings.model].lossDb(reach, Math.max(0.01, distanceKm));
  let table: Float32Array | undefined;
  return (distanceKm) => {
    if (distanceKm >= radiusKm) return exact(distanceKm);
    table ??= Float32Array.from({ length: TABLE_SIZE + 1 }, (_, i) => exact(radiusKm * (i / TABLE_SIZE) ** 2));
    const at = TABLE_SIZE * Math.sqrt(distanceKm / radiusKm);
    return table[at | 0] + (table[(at | 0) + 1] - table[at | 0]) * (at - (at | 0));
  };
}

export async function signalOf(engine: Engine, emitter: Emitter, work: Work = {}): Promise<Signal> {
  const { position, reach, shadowed, coarse } = emitter;
  const field = shadowed ? (await engine.fields?.get(position, reach, work, coarse))?.field : undefined;
  const radiusKm =
    field?.radiusKm ?? Math.min(reach.ceilingKm === Infinity ? usefulKm(reach) : reach.ceilingKm, MAX_DRAWN_KM);
  const overSea = openSea(emitter, radiusKm);
  return {
    emitter,
    radiusKm,
    lossDb: (distanceKm, bearingDeg) =>
      (field && distanceKm <= radiusKm ? fieldLossDb(field, distanceKm, bearingDeg) : overSea(distanceKm)) +
      patternLossDb(reach.sector, bearingDeg),
  };
}

export interface Reception {
  readonly station: string;
  readonly distanceKm: number;
  /** From the station. */
  readonly bearingDeg: number;
  readonly levelDbm: number;
  /** Spare signal in the weaker direction, after the fade margin. */
  readonly marginDb: number;
  /** Why it is not served, if it is not. */
  readonly failure?: Limit | 'shadow';
}

function receptionOf(station: string, { emitter, radiusKm, lossDb }: Signal, position: LonLat): Reception {
  const { reach } = emitter;
  const { distanceKm, bearingDeg } = course(emitter.position, position);
  const pathDb = lossDb(distanceKm, bearingDeg);
  const marginDb = reach.budget.maxLossDb - pathDb;
  let failure: Reception['failure'];
  if (distanceKm > reach.ceilingKm) failure = reach.ceilingKm === reach.limitsKm.timing ? 'timing' : 'horizon';
  else if (marginDb < 0 || distanceKm > radiusKm) {
    const openDb =
      MODELS[reach.settings.model].lossDb(reach, Math.max(0.01, distanceKm)) + patternLossDb(reach.sector, bearingDeg);
    failure = emitter.shadowed && openDb <= reach.budget.maxLossDb ? 'shadow' : 'power';
  }
  return {
    station,
    distanceKm,
    bearingDeg,
    levelDbm: reach.budget.losslessDbm - pathDb,
    marginDb,
    failure,
  };
}

/** Finds the best server at any position. */
export class Receiver {
  private readonly signals = new Map<StationResult, Promise<Signal>>();

  constructor(
    private readonly engine: Engine,
    private readonly stations: readonly StationResult[],
  ) {}

  /** The station that serves with most margin; if none does, the one that comes nearest to it. */
  async at(position: LonLat): Promise<Reception | undefined> {
    const shortfalls = this.stations.map((result) => {
      const { reach, shadowed } = result.footprint;
      return {
        result,
        km:
          roughKm(result.station.position, position) / 1.01 -
          (shadowed ? Math.min(reach.ceilingKm, usefulKm(reach)) : reach.rangeKm),
      };
    });
    const least = shortfalls.reduce((best, { km }) => Math.min(best, km), Infinity);
    const receptions: Reception[] = [];
    for (const { result, km } of shortfalls) {
      if (km > Math.max(0, least)) continue;
      if (!this.signals.has(result)) this.signals.set(result, signalOf(this.engine, result.footprint));
      receptions.push(receptionOf(result.station.name, await (this.signals.get(result) as Promise<Signal>), position));
    }
    return receptions.sort(
      (a, b) => Number(Boolean(a.failure)) - Number(Boolean(b.failure)) || b.marginDb - a.marginDb,
    )[0];
  }
}
