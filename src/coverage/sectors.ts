import type { Coastline } from '../earth/coastline.ts';
import { destination } from '../geo/geodesy.ts';
import { type LonLat, wrapLonDeg } from '../geo/shape.ts';
import { signedDeg, wrapDeg } from '../model/antenna-pattern.ts';
import type { Station } from '../plan/plan.ts';
import { type Changes, type Settings, USUAL_SECTOR } from '../plan/settings.ts';
import { siteCost } from '../plan/site-edits.ts';
import { defaultSettings } from '../plan/systems/index.ts';
import { antennaOf } from './antenna.ts';

/** Turning a station into sectors that face the sea, and a sector back into a plain station. */

export const SECTOR_COUNTS = [2, 3, 6] as const;
export type SectorCount = (typeof SECTOR_COUNTS)[number];

/** Spaced evenly all round, neighbours of these widths cross 10 to 12 dB down. */
const BEAMWIDTHS_DEG: Record<SectorCount, number> = { 2: 90, 3: 65, 6: 33 };
const STEP_DEG = 5;
const BEARINGS_DEG = Array.from({ length: 360 / STEP_DEG }, (_, i) => i * STEP_DEG);
const SAMPLES = 24;
const LOOK_KM = [5, 80];
/** Sea behind this share of the range in land counts for 1/e of open sea. */
const LAND_SHARE = 0.6;
/** An even fan is left only for this much more sea. */
const WORTH_MOVING = 1.02;

/** For each bearing, how much sea lies that way, counting less for what is behind land. */
async function seaByBearing(coastline: Coastline, position: LonLat, rangeKm: number): Promise<number[]> {
  const stepKm = Math.min(LOOK_KM[1], Math.max(LOOK_KM[0], rangeKm)) / SAMPLES;
  const weights: number[] = [];
  for (const bearingDeg of BEARINGS_DEG) {
    let [weight, landSteps] = [0, 0];
    for (let step = 0.5; step < SAMPLES; step++) {
      const [lonDeg, latDeg] = destination(position, bearingDeg, step * stepKm);
      if (await coastline.isSea([wrapLonDeg(lonDeg), latDeg]))
        weight += step * Math.exp(-landSteps / (LAND_SHARE * SAMPLES));
      else landSteps++;
    }
    weights.push(weight);
  }
  return weights;
}

/** The even fan that puts most field on the sea; then each beam that would do clearly better elsewhere moves there. */
function facingDeg(sea: readonly number[], count: number, beamwidthDeg: number): number[] {
  const apartDeg = (a: number, b: number): number => Math.abs(signedDeg(a - b));
  const fields = BEARINGS_DEG.map((offDeg) => 10 ** ((-12 * (offDeg / beamwidthDeg) ** 2) / 20));
  const worth = (beamsDeg: readonly number[]): number =>
    BEARINGS_DEG.reduce(
      (sum, deg, i) => sum + sea[i] * fields[Math.min(...beamsDeg.map((beam) => apartDeg(beam, deg))) / STEP_DEG],
      0,
    );
  const bestOf = (options: number[][]): number[] => {
    const worths = options.map(worth);
    const most = Math.max(...worths);
    return options[worths.findIndex((one) => one >= most * (1 - 1e-9))];
  };
  const leastDeg = Math.min(beamwidthDeg / 2, 360 / count);
  const spacingsDeg = BEARINGS_DEG.filter((deg) => deg >= leastDeg && deg <= 360 / count).reverse();
  let beamsDeg = bestOf(
    spacingsDeg.flatMap((spacingDeg) =>
      BEARINGS_DEG.map((firstDeg) => Array.from({ length: count }, (_, i) => (firstDeg + i * spacingDeg) % 360)),
    ),
  );
  for (let turn = 0; turn < 2 * count; turn++) {
    const others = beamsDeg.toSpliced(turn % count, 1);
    const free = BEARINGS_DEG.filter((deg) => others.every((other) => apartDeg(deg, other) >= leastDeg));
    const moved = bestOf(free.map((deg) => beamsDeg.with(turn % count, deg)));
    if (worth(moved) > WORTH_MOVING * worth(beamsDeg)) beamsDeg = moved;
  }
  return beamsDeg.sort((a, b) => a - b);
}

/**
 * What each of a station's new sectors changes, clockwise from north. A directional antenna is kept; an all-round one
 * gives way to the built-in sector of the same gain.
 */
export async function sectorsFacingSea(
  coastline: Coastline,
  station: Station,
  count: SectorCount,
  rangeKm: number,
): Promise<Changes[]> {
  const { settings, pattern, position } = station;
  const own = antennaOf({ pattern, settings: { ...settings, azimuth_deg: 0, tilt_deg: 0 } });
  const isKept = own.beamwidthDeg < 360 && (pattern !== undefined || settings.beamwidth_deg !== null);
  const beamwidthDeg = isKept ? own.beamwidthDeg : BEAMWIDTHS_DEG[count];
  const antenna: Changes = isKept
    ? {}
    : {
        beamwidth_deg: beamwidthDeg,
        front_to_back_db: settings.front_to_back_db ?? USUAL_SECTOR.front_to_back_db,
        ...(pattern && { antenna: null, gain_dbi: settings.gain_dbi }),
      };
  // A pattern's main lobe need not lie on its 0°.
  const offDeg = isKept ? Math.round(own.azimuthDeg ?? 0) : 0;
  return facingDeg(await seaByBearing(coastline, position, rangeKm), count, beamwidthDeg).map((deg) => ({
    ...antenna,
    azimuth_deg: wrapDeg(deg - offDeg),
  }));
}

const OF_PLACE = ['ground_m', 'correction_db', 'scatter_db', 'enabled'] as const;
const OF_SECTOR = [
  'azimuth_deg',
  'beamwidth_deg',
  'front_to_back_db',
  'vertical_beamwidth_deg',
  'tilt_deg',
  'electrical_tilt_deg',
  'antenna',
] as const;

/** Settings for a new station like this one of `site`: on, all-round, and with nothing that belongs to the old spot. */
export function settingsLike(station: Station, site: readonly Station[]): Settings {
  const { settings, pattern } = station;
  const isAimed = settings.azimuth_deg !== null || antennaOf(station).beamwidthDeg < 360;
  const usual = defaultSettings(settings.system);
  return {
    ...settings,
    ...Object.fromEntries([...OF_PLACE, ...(isAimed ? OF_SECTOR : [])].map((key) => [key, usual[key]])),
    ...(isAimed && pattern?.gainDbi === settings.gain_dbi && { gain_dbi: usual.gain_dbi }),
    ...(isAimed && site.length > 1 && { cost: siteCost(site) }),
  };
}
