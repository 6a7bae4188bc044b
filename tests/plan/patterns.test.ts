import { expect, test } from 'vitest';
import { readFiles } from '../../src/api/read.ts';
import { addStation, changeStations, merge } from '../../src/plan/edits.ts';
import { importGeoJson } from '../../src/plan/from-geojson.ts';
import { planToGeoJson } from '../../src/plan/properties.ts';
import { filesOf, msi, PANEL, radioMobile, splatAzimuth, splatElevation } from '../helpers/antennas.ts';

const opened = (texts: Record<string, string>, set = {}) => readFiles(filesOf(texts), { set });
const planOf = async (texts: Record<string, string>, set = {}) => (await opened(texts, set)).plan;
const fittings = ({ stations }) => stations.map(({ settings, pattern }) => [pattern?.name, settings.gain_dbi]);
const saved = (plan) => JSON.stringify(planToGeoJson(plan));

const LIST = 'name,lat,lon,antenna,gain_dbi\nA,30,-30,panel,\nB,31,-30,PANEL.msi,12\nC,32,-30,,\nD,33,-30,yagi,';
const FILES = { 'list.csv': LIST, 'panel.msi': msi(), 'yagi.ant': radioMobile() };
const FITTED = [
  ['panel', 17],
  ['panel', 12],
  [undefined, 19],
  ['yagi', 19],
];

test("a pattern sets the gain unless the row gives one, whatever the files' order", async () => {
  const { plan, notes } = await opened(FILES);
  expect(fittings(plan)).toEqual(FITTED);
  expect(notes.map(({ code }) => code)).not.toContain('names_numbered');
  expect(fittings(await planOf(Object.fromEntries(Object.entries(FILES).reverse())))).toEqual(FITTED);
});

test('the command chooses it for every station, with its gain unless it gives another', async () => {
  expect(fittings(await planOf(FILES, { antenna: 'panel' }))).toEqual(Array(4).fill(['panel', 17]));
  expect(fittings(await planOf(FILES, { antenna: 'panel', gain_dbi: 9 }))).toEqual(Array(4).fill(['panel', 9]));
  const filled = async (set = {}) =>
    JSON.stringify((await opened({ 'a.csv': 'lat,lon\n30,-30', 'panel.msi': msi() }, set)).notes);
  expect(await filled()).toContain('gain_dbi');
  expect(await filled({ antenna: 'panel' })).not.toContain('"gain_dbi"');
});

test('a saved plan holds each pattern once, and opens the same', async () => {
  const plan = await planOf(FILES);
  expect(saved(plan).match(/"horizontal"/g)).toHaveLength(2);
  const stations = plan.stations.map(({ given: _, ...station }) => station);
  expect((await importGeoJson(JSON.parse(saved(plan)))).plan).toEqual({ ...plan, stations });
});

test('a pattern that comes after a save still brings its gain', async () => {
  const plan = await planOf({ 'plan.geojson': saved(await planOf({ 'list.csv': LIST })), 'panel.msi': msi() });
  expect(fittings(plan).slice(0, 2)).toEqual(FITTED.slice(0, 2));
});

test('two patterns of one name are kept apart, each with its stations', async () => {
  const other = await planOf({ ...FILES, 'panel.msi': msi({ ...PANEL, gainDbi: 15 }) });
  const { plan, notes } = await opened({ 'a.geojson': saved(await planOf(FILES)), 'b.geojson': saved(other) });
  expect(plan.patterns.map(({ name }) => name)).toEqual(['panel', 'yagi', 'panel (2)']);
  expect(fittings(plan)).toEqual([...FITTED, ['panel (2)', 15], ['panel (2)', 12], ...FITTED.slice(2)]);
  expect(notes.filter(({ code }) => code === 'pattern_numbered')).toHaveLength(1);
});

test("SPLAT!'s second file completes a pattern that is in use", async () => {
  const half = await planOf({ 'list.csv': LIST, 'panel.az': splatAzimuth() });
  const whole = await planOf({ 'panel.el': splatElevation(), 'panel.az': splatAzimuth() });
  expect(merge([half, await planOf({ 'panel.el': splatElevation() })]).stations[0].pattern).toEqual(whole.patterns[0]);
});

test('edits keep the name, the pattern and the gain in step', async () => {
  const plan = await planOf(FILES);
  const after = (changes) => fittings(changeStations(plan, ['A'], changes))[0];
  expect(after({ system: 'vhf' })).toEqual(['panel', 17]);
  expect(after({ antenna: null })).toEqual([undefined, 19]);
  expect(after({ antenna: 'yagi' })).toEqual(['yagi', 19]);
  expect(fittings(addStation(plan, [0, 0], plan.stations[0].settings))[4]).toEqual(['panel', 17]);
});

test('a pattern file that no station names is pointed out', async () => {
  const { notes } = await opened({ ...FILES, 'spare.msi': msi() });
  expect(notes.filter(({ code }) => code === 'pattern_unused')).toMatchObject([{ values: { name: 'spare' } }]);
});

test('a damaged pattern in a plan is an error that says where', async () => {
  const text = saved(await planOf(FILES)).replace('"loss_db":[0,', '"loss_db":[-4,');
  await expect(opened({ 'plan.geojson': text })).rejects.toThrow(/antenna pattern 1: the losses of "horizontal"/);
});
