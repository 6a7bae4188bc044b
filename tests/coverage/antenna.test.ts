import { booleanPointInPolygon } from '@turf/turf';
import { describe, expect, test } from 'vitest';
import { cover } from '../../src/api/library.ts';
import { readPlan } from '../../src/api/read-plan.ts';
import { budgetLines } from '../../src/coverage/path-view.ts';
import { Signal } from '../../src/coverage/signal.ts';
import { warningsOf } from '../../src/coverage/warnings.ts';
import { idealAntenna } from '../../src/model/antenna.ts';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';
import { MODELS } from '../../src/propagation/models.ts';
import { filesOf, msi, PANEL } from '../helpers/antennas.ts';
import { collection, offset, ofKind, point } from '../helpers/data.ts';

const OCEAN = [-30, 30] as const;
const SECTOR = { azimuth_deg: 90, beamwidth_deg: 65, front_to_back_db: 25, vertical_beamwidth_deg: 7 };
const signalOf = (changes = {}) => new Signal({ settings: changed(defaultSettings(), changes), position: OCEAN });

/** The angle down to a ship at 3 m, on an Earth of radius 4/3 × 6,370 km. */
const downDeg = (heightM: number, km: number) => ((heightM - 3) / (1000 * km) + km / (2 * 8493.3)) * 57.29578;

/** The paper's (4-1) for its usual station at 4 W, turned round for the distance, with the pattern's loss iterated in. */
function paperKm(heightM: number, gainDbi: number, patternDb: (downDeg: number) => number) {
  const spareDb = 36.0206 + gainDbi + 2 + 94 - (81 - 10 * Math.log10(heightM / 100) - 4.5);
  let km = 50;
  for (let i = 0; i < 50; i++) km = 10 ** ((spareDb - patternDb(downDeg(heightM, km))) / 43.37);
  return km;
}

describe('tilt', () => {
  test.each([
    [{ tilt_deg: 6 }, 6],
    [{ electrical_tilt_deg: 6 }, 6],
    [{ tilt_deg: -2, electrical_tilt_deg: 5 }, 3],
  ])('%o gives the range that the formulas do', (tilts, totalDeg) => {
    const wantedKm = paperKm(200, 19, (deg) => 12 * ((deg - totalDeg) / 7) ** 2);
    expect(signalOf({ ...SECTOR, ...tilts }).limitsKm.power).toBeCloseTo(wantedKm, 2);
  });

  test('a mechanical tilt lifts the back and leaves the sides level; an electrical one dips all round', () => {
    const round = { azimuthDeg: 90, beamwidthDeg: 360, frontToBackDb: 25 };
    const leaning = idealAntenna(round, { beamwidthDeg: 7, electricalTiltDeg: 0 }, 6);
    const phased = idealAntenna(round, { beamwidthDeg: 7, electricalTiltDeg: 6 });
    for (const [bearingDeg, peakDeg] of [
      [90, 6],
      [270, -6],
      [0, 0],
      [180, 0],
      [150, 3.008],
    ]) {
      expect(leaning.lossDb(bearingDeg, peakDeg)).toBeCloseTo(0, 5);
      expect(phased.lossDb(bearingDeg, 0)).toBeCloseTo(8.816, 3);
    }
  });

  test.each(MODELS.map(({ id }) => id))(
    'under %s, 6° on a 7° beam costs 8 dB at the horizon and beyond it',
    (model) => {
      const [plain, tilted] = [{}, { ...SECTOR, tilt_deg: 6 }].map((more) =>
        signalOf({ model, height_m: 100, ...more }),
      );
      // The horizon lies 0.28° down: 12 × (5.72 / 7)² = 8.01.
      for (const km of [45, 90])
        expect(plain.atSea(km, 90).levelDbm - tilted.atSea(km, 90).levelDbm).toBeCloseTo(8.02, 1);
      const lines = budgetLines(tilted, tilted.atSea(45, 90), 45);
      expect(lines.find(({ label }) => label === 'Antenna pattern').value).toBeCloseTo(-8.02, 1);
    },
  );

  test.each([
    [{ vertical_beamwidth_deg: 7, tilt_deg: 6 }, 'tilt_without_azimuth'],
    [{ electrical_tilt_deg: 6 }, 'tilt_without_beamwidth'],
  ])('%o is not used, and says so', (changes, code) => {
    expect(warningsOf(signalOf(changes)).map((warning) => warning.code)).toContain(code);
    expect(signalOf(changes).limitsKm.power).toBeCloseTo(signalOf().limitsKm.power, 0);
  });
});

test.each([
  ['all round', {}],
  ['in a sector', SECTOR],
])('a narrow beam high up leaves a hole near the mast, %s', async (_, sector) => {
  const settings = { ...sector, height_m: 600, vertical_beamwidth_deg: 1, electrical_tilt_deg: 1, threshold_dbm: -79 };
  const [served] = ofKind(await cover(collection(point(OCEAN, settings))), 'served');
  const marginDb = (km: number) =>
    36.02 + 21 + 79 - (68.72 + 43.37 * Math.log10(km)) - Math.min(20, 12 * (downDeg(600, km) - 1) ** 2);
  const isServed = (km: number) => booleanPointInPolygon(offset(OCEAN, 90, km), served);
  const kms = Array.from({ length: 75 }, (_, i) => 3 + i / 2).filter((km) => Math.abs(marginDb(km)) > 0.3);
  expect(kms.map(isServed)).toEqual(kms.map((km) => marginDb(km) > 0));
  expect([5, 15, 25, 39].map(isServed)).toEqual([true, false, true, false]);
});

describe('a pattern file', () => {
  const row = (more = '', values = '') => `name,lat,lon,antenna,azimuth_deg${more}\nA,30,-30,panel,90${values}`;
  const stationOf = async (files: Record<string, string>, options = {}) =>
    ofKind(await cover((await readPlan(filesOf(files), options)).plan), 'station')[0].properties;

  test('gives the range of the formula it was written from, and takes a mechanical tilt', async () => {
    for (const tiltDeg of [0, -4]) {
      const station = await stationOf({ 'a.csv': row(',tilt_deg', `,${tiltDeg}`), 'panel.msi': msi() });
      const wantedKm = paperKm(200, PANEL.gainDbi, (deg) => 12 * ((deg - 6 - tiltDeg) / 7) ** 2);
      // Straight lines between whole degrees lie up to 0.06 dB off the parabola, which is 0.3 % of the range.
      expect(Math.abs(station.power_limit_km / wantedKm - 1)).toBeLessThan(0.004);
      expect(station).toMatchObject({ gain_dbi: 17, warning_codes: '' });
    }
  });

  test('overrides the built-in beam, with a warning', async () => {
    const plain = await stationOf({ 'a.csv': row(), 'panel.msi': msi() });
    const both = await stationOf({ 'a.csv': row(',electrical_tilt_deg', ',2'), 'panel.msi': msi() });
    expect(both).toMatchObject({ power_limit_km: plain.power_limit_km, warning_codes: 'pattern_overrides' });
  });

  test('that is lost is said to be, and none of its gain is counted', async () => {
    const { plan } = await readPlan(filesOf({ 'a.csv': row(), 'panel.msi': msi() }));
    const [{ properties }] = ofKind(await cover({ type: 'FeatureCollection', features: plan.features }), 'station');
    expect(properties).toMatchObject({ antenna: 'panel', gain_dbi: 17, warning_codes: 'pattern_missing' });
    expect(properties.power_limit_km).toBeCloseTo(
      paperKm(200, 0, () => 0),
      2,
    );
  });
});
