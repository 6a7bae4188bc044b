import { expect, test } from 'vitest';
import { addStation } from '../../src/plan/edits.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { totalCost } from '../../src/plan/plan.ts';
import {
  changeSite,
  duplicateSector,
  duplicateSite,
  moveSite,
  removeKeepingCosts,
  renameSite,
  siteSettings,
  splitIntoSectors,
  switchStations,
} from '../../src/plan/site-edits.ts';
import { sitesOf, siteWith } from '../../src/plan/sites.ts';
import { collection, JINDO, kmBetween, offset, point } from '../helpers/data.ts';

const plan = planFromGeoJson(
  collection(
    point(JINDO, { name: 'Jindo A', azimuth_deg: 120, height_m: 200, cost: 7 }),
    point([127, 34], { name: 'Other', cost: 2 }),
    point(JINDO, { name: 'Jindo B', azimuth_deg: 200, height_m: 205, cost: 0 }),
    point(offset(JINDO, 90, 0.029), { name: 'Jindo C', azimuth_deg: 340, height_m: 190, cost: 0 }),
  ),
);
const each = ({ stations }, key: string) => stations.map(({ settings }) => settings[key]);
const names = ({ stations }) => stations.map(({ name }) => name);

test.each([[[10, 0]], [[179.9999, -16]], [[20, 83]]])('a site moved to %j keeps its shape', (to) => {
  const { stations } = moveSite(plan, 'Jindo C', to);
  expect([stations[0].position, stations[2].position]).toEqual([to, to]);
  expect(kmBetween(stations[3].position, offset(to, 90, 0.029))).toBeLessThan(1e-5);
  expect(stations[1]).toBe(plan.stations[1]);
  expect(sitesOf(stations)).toHaveLength(2);
});

test('a site is raised and turned as one, and its cost is set once', () => {
  expect(siteSettings(siteWith(plan, 'Jindo B'))).toEqual({ height_m: 205, azimuth_deg: 120, cost: 7 });
  const next = changeSite(plan, 'Jindo B', { height_m: 305, azimuth_deg: 150, cost: 10, power_w: 8 });
  expect(each(next, 'height_m')).toEqual([300, 200, 305, 290]);
  expect(each(next, 'azimuth_deg')).toEqual([150, null, 230, 10]);
  expect(each(next, 'cost')).toEqual([10, 2, 0, 0]);
  expect(each(next, 'power_w')).toEqual([8, 4, 8, 8]);
  expect(each(changeSite(plan, 'Jindo A', { mast_m: 30 }), 'mast_m')).toEqual([30, null, 30, 30]);
  expect(() => changeSite(plan, 'Jindo A', { height_m: 15 })).toThrow(/Jindo C.* 15 m below the top antenna/);
});

test('sectors take the place of their station, add no cost, and keep its name taken', () => {
  const one = addStation(plan, [128, 34], plan.stations[1].settings);
  const made = splitIntoSectors(one, 'Station 1', [{ azimuth_deg: 0 }, { azimuth_deg: 180 }]);
  expect(names(made.plan).slice(4)).toEqual(['Station 1 A', 'Station 1 B']);
  expect(totalCost(made.plan)).toBe(11);
  expect(names(addStation(made.plan, [129, 34], plan.stations[1].settings)).at(-1)).toBe('Station 2');
});

test('a copy of a site is a second site, with its own name and cost', () => {
  const first = duplicateSite(plan, 'Jindo B', [128, 34]);
  expect(first.names).toEqual(['Jindo (2) A', 'Jindo (2) B', 'Jindo (2) C']);
  expect([sitesOf(first.plan.stations).length, totalCost(first.plan)]).toEqual([3, 16]);
  expect(duplicateSite(first.plan, 'Jindo (2) A', [129, 34]).names[0]).toBe('Jindo (3) A');
  expect(duplicateSite(plan, 'Other', [129, 34]).names).toEqual(['Other (2)']);
});

test('a copy of a sector faces the widest gap, at no cost', () => {
  const { plan: next, names: made } = duplicateSector(plan, 'Jindo A');
  expect(made).toEqual(['Jindo D']);
  // The gaps are 80°, 140° and 140°.
  expect(next.stations[4].settings).toMatchObject({ azimuth_deg: 270, cost: 0, height_m: 200 });
});

test('renaming a site renames its stations, and never takes a name in use', () => {
  expect(names(renameSite(plan, 'Jindo A', ' Quay ').plan)).toEqual(['Quay A', 'Other', 'Quay B', 'Quay C']);
  expect(renameSite(plan, 'Other', 'Jindo B').names).toEqual(['Jindo B (2)']);
  expect(() => renameSite(plan, 'Jindo A', ' ')).toThrow('blank');
});

test('a mast is paid for while any of its sectors works', () => {
  const off = switchStations(plan, ['Jindo A'], false);
  expect([each(off, 'enabled'), totalCost(off)]).toEqual([[false, true, true, true], 9]);
  expect(switchStations(off, ['Jindo A'], true)).toEqual(plan);
  const dark = switchStations(plan, ['Jindo A', 'Jindo B', 'Jindo C'], false);
  expect([totalCost(dark), totalCost(switchStations(dark, ['Jindo C'], true))]).toEqual([2, 9]);
  expect(each(removeKeepingCosts(plan, ['Jindo A']), 'cost')).toEqual([2, 7, 0]);
});

test('sectors that each have a cost keep their own', () => {
  const list = planFromGeoJson(
    collection(...[0, 120, 240].map((deg) => point(JINDO, { name: `S${deg}`, azimuth_deg: deg }))),
  );
  expect(each(switchStations(list, ['S0'], false), 'cost')).toEqual([1, 1, 1]);
});
