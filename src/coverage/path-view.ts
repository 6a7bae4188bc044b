import type { Work } from '../base/work.ts';
import { seaMask } from '../earth/sea-mask.ts';
import { latticeAround, type Relief, reliefOn } from '../earth/terrain/relief.ts';
import { course, destination } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import { bulgeM } from '../model/horizon.ts';
import { dbmOf, freeSpaceLossDb, fresnelRadiusM } from '../model/link.ts';
import { ZONE } from '../model/model.ts';
import { coarsenessFor, PROFILE_STEP_KM } from '../propagation/field.ts';
import { sampleProfile } from '../propagation/sweep.ts';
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
  const coarseness = coarsenessFor(distanceKm);
  const steps = Math.max(2, Math.round(distanceKm / (PROFILE_STEP_KM * coarseness)));
  const stepKm = distanceKm / steps;
  const lattice = latticeAround(
    destination(position, bearingDeg, distanceKm / 2),
    distanceKm / 2 + 2 * stepKm,
    coarseness,
  );
  const flat = async (): Promise<Relief> => {
    const isSea = await seaMask(engine.coastline, lattice);
    return { ...lattice, isSea, heightsM: new Int16Array(isSea.length), failures: [] };
  };
  const relief = await (engine.fields ? reliefOn(engine.fields.earth, lattice, work) : flat());
  const solver = signal.field && model.alongRadial?.(signal, steps + 1, stepKm);
  const { groundM, zone } = solver ?? { groundM: new Float32Array(steps + 1), zone: new Uint8Array(steps + 1) };
  sampleProfile({ relief, centre: position, groundM: signal.ground.heightM ?? 0, stepKm }, bearingDeg, groundM, zone);
  groundM[steps] = 0;
  zone[steps] = ZONE.sea;
  solver?.restart(steps + 1);

  const kFactor = model.kFactor(signal);
  const points = Array.from(groundM, (aboveM, i): PathPoint => {
    const [nearKm, farKm] = [i * stepKm, (steps - i) * stepKm];
    const seaM = bulgeM(nearKm, farKm, kFactor);
    const rayM = heightM + ((settings.mobile_height_m - heightM) * i) / steps;
    const fresnelM = fresnelRadiusM(settings.frequency_mhz, nearKm, farKm);
    return { distanceKm: nearKm, seaM, groundM: seaM + aboveM, rayM, fresnelM, isLand: zone[i] !== ZONE.sea };
  });
  const reading = solver
    ? signal.reading(solver.lossDbAt(steps), signal.patternDb(distanceKm, bearingDeg))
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
