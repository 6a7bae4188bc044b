import type { Work } from '../base/work.ts';
import { course } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import { bulgeM, EARTH_RADIUS_KM } from '../model/horizon.ts';
import { dbmOf, freeSpaceLossDb, fresnelRadiusM } from '../model/link.ts';
import { ZONE } from '../model/model.ts';
import { Profiler, reliefRound, SkylineAngle } from '../propagation/profile.ts';
import { solverFor } from '../propagation/solver.ts';
import { finenessOf, PROFILE_STEP_KM } from '../propagation/source.ts';
import type { Engine } from './engine.ts';
import { failureOf, type Reception } from './receiver.ts';
import type { Reading, Signal } from './signal.ts';
import { NEAREST_KM } from './spans.ts';

/** Heights are above the straight line between the sea's surface at the two ends. */
export interface PathPoint {
  readonly distanceKm: number;
  readonly seaM: number;
  readonly groundM: number;
  readonly rayM: number;
  readonly fresnelM: number;
  readonly isLand: boolean;
  /** The ground's height is a guess from the coastline. */
  readonly isEstimated: boolean;
}

export interface BudgetLine {
  readonly label: string;
  readonly value: number;
  readonly unit: 'dB' | 'dBm';
  /** It sums the lines above. */
  readonly total?: boolean;
}

export interface PathView extends Pick<Reception, 'distanceKm' | 'bearingDeg' | 'marginDb' | 'failure'> {
  readonly points: readonly PathPoint[];
  /** `grazing` is in sight, but with something inside the Fresnel zone. */
  readonly sight: 'clear' | 'grazing' | 'hill' | 'bulge';
  /** What stands furthest into the direct ray, if anything does. */
  readonly blocker?: PathPoint;
  readonly budget: readonly BudgetLine[];
}

/** A longer path is sampled in longer steps. */
const FINEST_TO_KM = 160;
/** A path counts as clear when this share of the first Fresnel zone's radius is. */
const CLEAR_SHARE = 0.6;

/** The terms of a reading, one a line. */
export function budgetLines(
  { settings, antenna, budget, model }: Signal,
  reading: Reading,
  distanceKm: number,
): BudgetLine[] {
  const freeDb = freeSpaceLossDb(settings.frequency_mhz, distanceKm);
  const marginDb = (bearableDb: number): number => reading.marginDb + bearableDb - budget.maxLossDb;
  const db = (label: string, value: number, total = false): BudgetLine => ({ label, value, unit: 'dB', total });
  const isShaped = antenna.azimuthDeg !== undefined || !antenna.isFlat;
  return [
    { label: `Power, ${Number(settings.power_w.toPrecision(4))} W`, value: dbmOf(settings.power_w), unit: 'dBm' },
    db('Feeder loss', -settings.feeder_loss_db),
    db('Antenna gain', settings.gain_dbi),
    ...(isShaped ? [db('Antenna pattern', reading.gainDb - settings.gain_dbi)] : []),
    db('Free-space loss', -freeDb),
    db(`Further loss, ${model.label}`, freeDb - reading.lossDb),
    db('Ship antenna gain', settings.mobile_gain_dbi),
    ...(settings.correction_db === 0 ? [] : [db('Correction from a trial', settings.correction_db)]),
    { label: 'Level at the ship', value: reading.levelDbm, unit: 'dBm', total: true },
    { label: 'Threshold', value: settings.threshold_dbm, unit: 'dBm' },
    db('Fade margin', -settings.fade_margin_db),
    db('Downlink margin', marginDb(budget.downlinkDb), true),
    ...(budget.uplinkDb === null ? [] : [db('Uplink margin', marginDb(budget.uplinkDb), true)]),
  ];
}

function sightAlong(points: readonly PathPoint[]): Pick<PathView, 'sight' | 'blocker'> {
  const intrusion = (point: PathPoint): number => (point.groundM - point.rayM) / point.fresnelM;
  const worst = points.slice(1, -1).reduce((a, b) => (intrusion(b) > intrusion(a) ? b : a));
  if (intrusion(worst) <= 0) return { sight: intrusion(worst) > -CLEAR_SHARE ? 'grazing' : 'clear' };
  return { sight: worst.groundM - worst.seaM >= 1 ? 'hill' : 'bulge', blocker: worst };
}

/** The path from a station to a ship: its profile and its link budget. */
export async function viewPath(engine: Engine, signal: Signal, ship: LonLat, work: Work): Promise<PathView> {
  const { position, settings, heightM, model } = signal;
  const { bearingDeg, distanceKm: exactKm } = course(position, ship);
  const distanceKm = Math.max(NEAREST_KM, exactKm);
  const { field } = signal;
  const { reliefs, landscape: known } = engine.survey;
  // Estimated hills are drawn only for a signal that they shape.
  const landscape = field ? known : { ...known, hillsM: 0 };
  const coarseness = Math.max(
    field ? finenessOf(signal, landscape, false).coarseness : 1,
    Math.ceil(distanceKm / FINEST_TO_KM),
  );
  const steps = Math.max(2, Math.round(distanceKm / (PROFILE_STEP_KM * coarseness)));
  const stepKm = distanceKm / steps;
  const relief = await reliefRound(
    reliefs,
    signal,
    landscape,
    { radiusKm: distanceKm + 2 * stepKm, coarseness, bearingDeg },
    work,
  );
  const solver = field && solverFor(signal, landscape, steps + 1, stepKm);
  const { groundM, zone } = solver ?? { groundM: new Float32Array(steps + 1), zone: new Uint8Array(steps + 1) };
  const profiler = new Profiler(relief, signal, stepKm, steps + 1, {
    hillsM: landscape.hillsM,
    shoreKm: field?.shoreKm ?? 0,
  });
  profiler.sample(bearingDeg, { groundM, zone });
  groundM[steps] = 0;
  zone[steps] = ZONE.sea;
  solver?.restart(steps + 1);

  const kFactor = model.kFactor(signal);
  const points = Array.from(groundM, (aboveM, i): PathPoint => {
    const [nearKm, farKm] = [i * stepKm, (steps - i) * stepKm];
    const seaM = bulgeM(nearKm, farKm, kFactor);
    const rayM = heightM + ((settings.mobile_height_m - heightM) * i) / steps;
    const fresnelM = fresnelRadiusM(settings.frequency_mhz, nearKm, farKm);
    const isEstimated = i > 0 && aboveM > 0 && profiler.isUnsurveyed[i] === 1;
    return {
      distanceKm: nearKm,
      seaM,
      groundM: seaM + aboveM,
      rayM,
      fresnelM,
      isLand: zone[i] !== ZONE.sea,
      isEstimated,
    };
  });
  const skylineDeg = new SkylineAngle(groundM, heightM, stepKm, kFactor * EARTH_RADIUS_KM).downDeg(steps);
  const reading = solver
    ? signal.reading(solver.lossDbAt(steps), signal.patternDb(distanceKm, bearingDeg, skylineDeg))
    : signal.atSea(distanceKm, bearingDeg);
  return {
    distanceKm,
    bearingDeg,
    marginDb: reading.marginDb,
    failure: failureOf(signal, reading, distanceKm, bearingDeg),
    points,
    ...sightAlong(points),
    budget: budgetLines(signal, reading, distanceKm),
  };
}
