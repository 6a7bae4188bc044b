import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { collection, offset } from '../helpers/data.ts';
import { BUOY, buoy, FORMS, vdm, voyages } from '../helpers/trials.ts';
import { eventually, useApp } from './app.ts';

const { visit, visitPanel } = await useApp();
const PLAN = { 'plan.geojson': collection(buoy()) };
const SOMEWHAT_WEAKER = [253, 174, 97];

test('a log is drawn and judged, and its correction is one click and one undo step', async () => {
  const app = await visit();
  const readings = voyages({ ships: 8, offsetDb: -9, sdDb: 0 });
  await app.open(PLAN);
  await app.shows('Added 1 station');
  await app.open({ 'ais.log': FORMS.base(readings) });
  await app.shows('Opened the log as a sea trial');
  await app.press('Dismiss');
  await app.shows(/9\.0 dB\s+weaker than predicted/);
  await eventually(app.page.getByRole('img', { name: /against (distance|bearing)/ })).toHaveCount(2);
  const at = await app.projection();
  await app.draws(SOMEWHAT_WEAKER, at(readings[45].position), 12);
  const { violations } = await new AxeBuilder({ page: app.page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);

  await app.press('Correct by −9.0 dB');
  await app.shows('Buoy is corrected by −9.0 dB. On ships held out of the fit');
  expect(await app.saved()).toMatchObject([{ name: 'Buoy', correction_db: -9, scatter_db: 0 }]);
  await app.tab('Station');
  await app.shows('Corrected by −9.0 dB from a sea trial, whose points scatter by 0.0 dB');
  await app.tab('Trial');
  await app.page.keyboard.press('Control+z');
  await eventually(app.button('Correct by −9.0 dB')).toBeEnabled();
  const [undone] = await app.saved();
  expect([undone.correction_db ?? 0, undone.scatter_db ?? null]).toEqual([0, null]);
});

test('the readings are exported only as a chosen layer, and the report has the open trial', async () => {
  const app = await visitPanel();
  await app.open({ ...PLAN, 'log.csv': FORMS.table(voyages({ ships: 3, each: 1, offsetDb: 4, sdDb: 0 })) });
  await app.shows('Too few points for a correction: 3');
  await eventually(app.button(/^Correct by/)).toHaveCount(0);
  const errorsIn = ({ features }) => features.flatMap(({ properties }) => properties.error_db ?? []);
  expect(errorsIn(await app.geojson())).toEqual([]);
  await app.press('Export…');
  const exported = await app.downloaded(() => app.press(/^GeoJSON/));
  expect(errorsIn(JSON.parse(String(exported)))).toEqual([4, 4, 4]);
  await app.press('Export…');
  await app.press(/^Report/);
  const report = app.page.frameLocator('iframe').locator('main');
  await eventually(report).toContainText('3 readings, in 3 points, are 4.0 dB stronger');
  await eventually(report).toContainText('Too few points for a correction');
});

test('a log with no levels tells how many places lie beyond the predicted edge, whether or not it makes tracks', async () => {
  const app = await visitPanel();
  const heardAt = (km: number) =>
    [10, 20, 300].map((from, i) => vdm({ ship: 235_000_001 + i, position: offset(BUOY, 90 * i, from + km) }, ''));
  await app.open({ ...PLAN, 'once.nmea': heardAt(0).join('\n') });
  await app.shows(/heard in 3 places, out to 300\.0 km, and 1 of them lies outside the sea served/);
  await app.press('Close the trial');
  await app.open({ 'tracks.nmea': [0, 0.1, 0.2].flatMap(heardAt).join('\n') });
  await app.press('Show as a trial');
  await app.shows(/heard in 3 places, out to 300\.1 km, and 1 of them/);
  expect(await app.saved()).toHaveLength(1);
});
