import type { Work } from '../base/work.ts';
import { seaMask } from '../earth/sea-mask.ts';
import { latticeAround, type Relief, reliefOn } from '../earth/terrain/relief.ts';
import { course, destination } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import { bulgeM } from '../model/horizon.ts';
import { dbmOf, freeSpaceLossDb, fresnelRadiusM, patternLossDb } from '../model/link.ts';
import { p1812LossDb } from '../model/p1812/loss.ts';
import { ZONE } from '../model/p1812/path.ts';
import { coastKm } from '../model/p1812/radial.ts';
import type { Engine } from './engine.ts';
import { MODELS, mobileAslM, radioOf } from './models.ts';
import type { Reach } from './reach.ts';
import { coarsenessFor, PROFILE_STEP_KM } from './shadows/field.ts';
import { sampleProfile } from './shadows/sweep.ts';
import type { Footprint } from './station.ts';

/** Heights are above the straight line between the sea's surface at the two ends. */
export interface PathPoint {
  readonly distanceKm: number;
  readonly seaM: number;
  readonly groundM: number;
  readonly rayM: number;
  readonly fresnelM: number;
  readonly isLand: boolean;
}

interface BudgetLine {
  readonly label: string;
  readonly value: number;
  readonly unit: 'dB' | 'dBm';
  /** It sums the lines above. */
  readonly total?: boolean;
}

export interface PathView {
  readonly distanceKm: number;
  readonly bearingDeg: number;
  readonly points: readonly PathPoint[];
  /** What stands furthest into the direct ray, if anything does. */
  readonly blocker?: PathPoint;
  readonly budget: readonly BudgetLine[];
}

function budgetLines(
  { settings, sector, budget }: Reach,
  lossDb: number,
  distanceKm: number,
  bearingDeg: number,
): BudgetLine[] {
  const offDb = patternLossDb(sector, bearingDeg);
  const freeDb = freeSpaceLossDb(settings.frequency_mhz, distanceKm);
  const db = (label: string, value: number, total = false): BudgetLine => ({ label, value, unit: 'dB', total });
  return [
    { label: `Power, ${settings.power_w} W`, value: dbmOf(settings.power_w), unit: 'dBm' },
    db('Feeder loss', -settings.feeder_loss_db),
    db('Antenna gain', settings.gain_dbi),
    ...(sector ? [db('Off boresight', -offDb)] : []),
    db('Free-space loss', -freeDb),
    db(`Further loss, ${MODELS[settings.model].label}`, freeDb - lossDb),
    db('Ship antenna gain', settings.mobile_gain_dbi),
    { label: 'Level at the ship', value: budget.losslessDbm - offDb - lossDb, unit: 'dBm', total: true },
    { label: 'Threshold', value: settings.threshold_dbm, unit: 'dBm' },
    db('Fade margin', -settings.fade_margin_db),
    db('Downlink margin', budget.downlinkDb - offDb - lossDb, true),
    ...(budget.uplinkDb === null ? [] : [db('Uplink margin', budget.uplinkDb - offDb - lossDb, true)]),
  ];
}

/** The path from a station to a ship: its profile and its link budget. */
export async function viewPath(
  engine: Engine,
  { position, reach, shadowed }: Footprint,
  ship: LonLat,
  work: Work,
): Promise<PathView> {
  const { settings, antennaAslM } = reach;
  const { bearingDeg, distanceKm: exactKm } = course(position, ship);
  const distanceKm = Math.max(0.01, exactKm);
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
  const [groundM, zone] = [new Float32Array(steps + 1), new Uint8Array(steps + 1)];
  sampleProfile({ relief, centre: position, groundM: reach.groundM ?? 0, stepKm }, bearingDeg, groundM, zone);
  groundM[steps] = 0;
  zone[steps] = ZONE.sea;

  const kFactor = settings.model === 'p1812' ? 157 / (157 - settings.delta_n) : settings.k_factor;
  const points = Array.from(groundM, (heightM, i): PathPoint => {
    const [nearKm, farKm] = [i * stepKm, (steps - i) * stepKm];
    const seaM = bulgeM(nearKm, farKm, kFactor);
    const rayM = antennaAslM + ((settings.mobile_height_m - antennaAslM) * i) / steps;
    const fresnelM = fresnelRadiusM(settings.frequency_mhz, nearKm, farKm);
    return { distanceKm: nearKm, seaM, groundM: seaM + heightM, rayM, fresnelM, isLand: zone[i] !== ZONE.sea };
  });
  const intrusion = (point: PathPoint): number => (point.groundM - point.rayM) / point.fresnelM;
  const worst = points.slice(1, -1).reduce((a, b) => (intrusion(b) > intrusion(a) ? b : a));

  const lossDb = shadowed
    ? p1812LossDb({
        ...radioOf(reach),
        stationHeightM: Math.max(0.01, antennaAslM - groundM[0]),
        mobileHeightM: mobileAslM(reach),
        stationCoastKm: coastKm(zone, stepKm),
        mobileCoastKm: 0,
        profile: {
          distanceKm: points.map((point) => point.distanceKm),
          groundM,
          clutterM: new Uint8Array(steps + 1),
          zone,
        },
      })
    : MODELS[settings.model].lossDb(reach, distanceKm);
  return {
    distanceKm,
    bearingDeg,
    points,
    blocker: intrusion(worst) > 0 ? worst : undefined,
    budget: budgetLines(reach, lossDb, distanceKm, bearingDeg),
  };
}
