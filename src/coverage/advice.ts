import { depressionDeg } from '../model/horizon.ts';
import { antennaOf } from './antenna.ts';
import type { Signal } from './signal.ts';

/** What a station's antenna and power can and cannot do for its range over open sea. */

export interface TiltAdvice {
  readonly key: 'tilt_deg' | 'electrical_tilt_deg';
  readonly tiltDeg: number;
  /** With that tilt. */
  readonly rangeKm: number;
  /** Whether that is further than now by enough to show. */
  readonly helps: boolean;
}

const MOST_TILT_TENTHS = 300;
const SHOWN_KM = 0.05;

/** The tilt that can be set on this antenna: the one in use, if there is a choice. */
function tiltKeyOf({ settings }: Signal): TiltAdvice['key'] | undefined {
  const canLean = settings.azimuth_deg !== null;
  if (settings.antenna !== null) return canLean ? 'tilt_deg' : undefined;
  return canLean && (settings.tilt_deg !== 0 || settings.electrical_tilt_deg === 0)
    ? 'tilt_deg'
    : 'electrical_tilt_deg';
}

/**
 * The tilt, to 0.1°, that reaches furthest on boresight. No tilt reaches past the range of the antenna's peak gain, so
 * the best is the one that loses least towards a ship at that range. Undefined for an antenna that cannot be tilted.
 */
export function tiltAdvice(signal: Signal): TiltAdvice | undefined {
  const { settings, station, model, heightM, boresightDeg } = signal;
  const key = tiltKeyOf(signal);
  if (!key || signal.antenna.isFlat || (settings.antenna !== null && !station.pattern)) return;
  const peakKm = signal.with({ ...settings, antenna: null, azimuth_deg: null, vertical_beamwidth_deg: null }).rangeKm;
  if (peakKm === 0) return;
  const downDeg = depressionDeg(heightM, settings.mobile_height_m, peakKm, model.kFactor(signal));
  let best = { tiltDeg: 0, lossDb: Infinity };
  // Outward from level, so that the least of equal tilts wins.
  for (let tenths = 0; tenths <= MOST_TILT_TENTHS; tenths = tenths > 0 ? -tenths : 1 - tenths) {
    const antenna = antennaOf({ ...station, settings: { ...settings, [key]: tenths / 10 } });
    const lossDb = antenna.lossDb(boresightDeg, downDeg);
    if (lossDb < best.lossDb - 1e-9) best = { tiltDeg: tenths / 10, lossDb };
  }
  const { rangeKm } = signal.with({ ...settings, [key]: best.tiltDeg });
  return { key, tiltDeg: best.tiltDeg, rangeKm, helps: rangeKm > signal.rangeKm + SHOWN_KM };
}

/** Where the uplink binds, the power above which the station gains nothing, rounded up to two figures. */
export function enoughPowerW(signal: Signal): number | undefined {
  const { settings, budget } = signal;
  if (budget.weaker !== 'uplink') return;
  const evenW = settings.power_w * 10 ** ((budget.maxLossDb - budget.downlinkDb) / 10);
  const unitW = 10 ** (Math.floor(Math.log10(evenW)) - 1);
  const roundedW = Math.min(settings.power_w, Number((Math.ceil(evenW / unitW - 1e-9) * unitW).toPrecision(2)));
  // A model's loss may itself depend on the power.
  const reachKm = (powerW: number): number => signal.with({ ...settings, power_w: powerW }).limitsKm.power;
  const mostKm = reachKm(1000 * settings.power_w);
  return [roundedW, settings.power_w].find((powerW) => reachKm(powerW) > mostKm - SHOWN_KM);
}
