import { expect, test } from 'vitest';
import { coverPlan } from '../../src/api/cover.ts';
import { openCoastline } from '../../src/api/open.ts';
import { reliabilityOf } from '../../src/api/reliability.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { timePctAt } from '../../src/coverage/reliability.ts';
import { openTerrain } from '../../src/earth/terrain/open.ts';
import { changeStations } from '../../src/plan/edits.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { scratch } from '../helpers/command.ts';
import { box, collection, feature, offset, point } from '../helpers/data.ts';
import { BEHIND_HILL, hgt, IN_THE_OPEN, SITE, STATION } from '../helpers/hills.ts';
import { flat, lossOver } from '../model/itm/paths.ts';

const { put } = scratch();
const MAST = [-30, 30];
const VHF = { name: 'A', system: 'vhf', model: 'itm', height_m: 100, fade_margin_db: 0, uplink: false };
/** 25 W, 5 and 2 dBi, a 3 dB feeder and −107 dBm. */
const BEARABLE_DB = 10 * Math.log10(25_000) + 5 + 2 - 3 + 107;

/** By the model that matches the reference program, path by path. */
function rangeKm(timePct: number, marginDb = 0): number {
  let [near, far] = [10, 300];
  while (far - near > 0.02) {
    const km = (near + far) / 2;
    if (lossOver(flat, km, 100, { timePct }, 20) + marginDb <= BEARABLE_DB) near = km;
    else far = km;
  }
  return near;
}

const engine = new Engine(openCoastline());
const planOf = (...features: object[]) => planFromGeoJson(collection(...features));
const of = async (...features: object[]) => reliabilityOf(engine, await engine.analyse(planOf(...features)));
const codes = (notes) => notes.map(({ code }) => code);

test('the sea, an area and a route are served as far as each share of the time reaches', async () => {
  const route = feature('LineString', [MAST, offset(MAST, 0, 200)], { name: 'North' });
  const east = feature('Polygon', [box(-30, 27, -26, 33)], { name: 'East' });
  const analysis = await engine.analyse(planOf(point(MAST, { ...VHF, time_pct: 10 }), route, east));
  const { figures, shapes } = await reliabilityOf(engine, analysis);
  expect(figures.targets.map(({ name }) => name)).toEqual(['East', 'North']);
  expect(new Set(shapes).size).toBe(4);
  for (const [i, pct] of [50, 90, 95, 99].entries()) {
    const km = rangeKm(pct);
    expect(figures.seaKm2[i] / (Math.PI * km * km)).toBeCloseTo(1, 2);
    expect(figures.targets[0].coveredPct[i]).toBeCloseTo((50 * Math.PI * km * km) / analysis.areas[0].seaKm2, 1);
    expect(figures.targets[1].coveredPct[i]).toBeCloseTo(km / 2, 1);
  }
  expect(codes(figures.notes)).toEqual(['no_waves']);
});

test.each([50, 63, 80, 90, 93, 97, 99, 99.5, 99.9])(
  'just inside the range for %d %, that is the share of time',
  async (pct) => {
    const { stations } = await of(point(MAST, VHF));
    expect(timePctAt(stations, offset(MAST, 70, rangeKm(pct) - 0.05))).toBe(pct);
    expect(timePctAt(stations, offset(MAST, 70, rangeKm(pct) + 0.08))).toBeLessThan(pct);
  },
);

test('the steadiest station counts, but not past its timing limit, nor when it is off', async () => {
  const spot = offset(MAST, 0, rangeKm(80) - 0.05);
  const withSecond = async (settings: object) =>
    timePctAt(
      (await of(point(offset(spot, 0, 20), { ...VHF, name: 'B', ...settings }), point(MAST, VHF))).stations,
      spot,
    );
  expect(await withSecond({})).toBe(99.9);
  expect(await withSecond({ timing_km: 19.9 })).toBe(80);
  expect(await withSecond({ enabled: false })).toBe(80);
});

test('a station of another model keeps its fade margin, and the notes say both', async () => {
  const { figures } = await of(point(MAST, { ...VHF, model: 'p1812', fade_margin_db: 10 }));
  expect(figures.seaKm2[2] / (Math.PI * rangeKm(95, 10) ** 2)).toBeCloseTo(1, 2);
  expect(codes(figures.notes)).toEqual(['reliability_by_other', 'margin_on_top', 'no_waves']);
});

test('a hill casts its shadow at every share of the time, even for a station whose own model sees none', async () => {
  const hilly = new Engine(openCoastline(), await openTerrain([put('N33E126.hgt', hgt(0))]));
  const plan = planOf(point(SITE, { ...STATION, model: 'choi' }));
  const { stations } = await reliabilityOf(hilly, await hilly.analyse(plan));
  expect([timePctAt(stations, IN_THE_OPEN), timePctAt(stations, BEHIND_HILL)]).toEqual([99.9, 0]);
});

test('an edit redoes only the station that it touches', async () => {
  const plan = planOf(point(MAST, VHF), point([-35, 30], { ...VHF, name: 'B' }));
  const before = await reliabilityOf(engine, await engine.analyse(plan));
  const after = await reliabilityOf(engine, await engine.analyse(changeStations(plan, ['B'], { power_w: 1 })));
  expect(after.stations[0].footprints).toBe(before.stations[0].footprints);
  expect(after.figures.seaKm2[0]).toBeLessThan(0.9 * before.figures.seaKm2[0]);
});

test('coverage for more than half of the time says what the fade margin is still for', async () => {
  const notesAt = async (settings: object) =>
    codes((await coverPlan(engine, planOf(point(MAST, { ...VHF, ...settings })), {})).notes);
  expect(await notesAt({ time_pct: 95, fade_margin_db: 10 })).toEqual(['margin_on_top', 'no_waves']);
  expect(await notesAt({ time_pct: 95 })).toEqual(['no_waves']);
  expect(await notesAt({ fade_margin_db: 10 })).toEqual([]);
});
