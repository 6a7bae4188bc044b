import { decode } from 'fast-png';
import { expect, test } from 'vitest';
import { JINDO, placesIn, read } from '../helpers/data.ts';
import { SAMPLES } from '../helpers/samples.ts';
import { countColour, eventually, RING, SERVED, useApp } from './app.ts';

const { visitPanel, visit } = await useApp();

test('files of every format merge into one plan, with their guesses reported', async () => {
  const app = await visitPanel();
  await app.open(SAMPLES);
  await app.shows('Added 7 stations, 2 routes, 3 areas');
  await eventually(app.page.getByRole('region', { name: 'Plan' })).toContainText('Added 7 stations');
  await app.page.getByText(/\d+ notes/).click();
  await app.shows(`a.csv: Read column "Height (ft)" as the antenna's height above the sea`);
  await app.press('Dismiss');
  await app.press('Undo');
  await eventually(app.button('Download GeoJSON')).toBeDisabled();
});

test('a dropped file and pasted rows are read, and a bad file changes nothing', async () => {
  const app = await visitPanel();
  await app.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['name,lat,lon\nDropped,34.4,126.3'], 'a.csv'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await eventually(app.field('name')).toHaveValue('Dropped');
  await app.page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Pasted\t34,2\t126,9\r\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await eventually(app.field('name')).toHaveValue('Pasted');
  await app.open({ 'good.csv': SAMPLES['a.csv'], 'bad.geojson': '{"type":' });
  await app.shows('bad.geojson: line 1: not valid JSON');
  expect(await app.saved()).toMatchObject([{ at: [126.3, 34.4] }, { at: [126.9, 34.2] }]);
});

test('an ambiguous table is mapped in a preview, and the rest is taken without its bad row', async () => {
  const app = await visitPanel();
  await app.open({ 'sites.csv': 'Dover,51.13,1.34,100\nNowhere,north,1.2,50\nCalais,50.96,1.85,200' });
  await app.shows(/cannot tell which of columns 2 and 3 is the latitude/i);
  await app.page.getByLabel('column_2').selectOption('Latitude');
  await app.page.getByLabel('column_3').selectOption('Longitude');
  await app.page.getByLabel('column_4').selectOption('Mast above ground, in feet');
  await app.shows('line 2: the latitude is "north"');
  await app.press('Take the rest: 2 stations');
  expect(await app.saved()).toMatchObject([
    { name: 'Dover', at: [1.34, 51.13], mast_m: 30.48 },
    { name: 'Calais', at: [1.85, 50.96], mast_m: 60.96 },
  ]);
});

test('a projected list gets its coordinate system and its radio in the preview, and keeps its own values', async () => {
  const app = await visitPanel();
  await app.open({ 'sites.csv': 'Site,X,Y,TxPower,Owner\nJindo,891890.86,1609350.42,5,Port' });
  await app.shows('give their coordinate system');
  await app.page.getByLabel('Coordinate system').fill('5179');
  await app.page.getByLabel('Coordinate system').press('Enter');
  await app.shows('Converted the positions from');
  const dialog = app.page.getByRole('dialog');
  await dialog.getByLabel('Radio system', { exact: true }).selectOption('Marine VHF');
  await dialog.getByLabel('Another setting').selectOption('Antenna gain');
  await dialog.locator('[name=gain_dbi]').fill('9');
  await app.press('Take 1 station');
  await app.shows(/Guessed\s+.*“TxPower” in W.*Not used\s+Owner/s);
  const at = JINDO.map((deg) => expect.closeTo(deg, 5));
  expect(await app.saved()).toMatchObject([{ at, system: 'vhf', power_w: 5, gain_dbi: 9 }]);

  await app.field('system').selectOption('LTE 700');
  await app.shows('replaced your transmit power (5 W), antenna gain (9 dBi)');
  await app.press('Keep mine');
  await eventually(app.field('power_w')).toHaveValue('5');
  // 52.15 dBm of EIRP, less 9 dBi, plus LTE's 2 dB of feeder.
  await app.set('power_w', '100 W ERP');
  expect(await app.saved()).toMatchObject([{ system: 'lte700', power_w: expect.closeTo(10 ** 1.515, 4) }]);
});

test('every export comes out, and a name stays text in each', async () => {
  const name = '<img src=x onerror=alert(1)> & Utö';
  const app = await visit();
  await app.site(JINDO);
  await app.set('name', name);
  await app.set('height_m', '700');
  const exported = async (format: string) => {
    await app.press('Export…');
    return app.downloaded(() => app.press(new RegExp(`^${format}`)));
  };
  for (const format of ['KML', 'KMZ', 'CSV'])
    expect(placesIn(await read(`a.${format}`, await exported(format)))).toEqual([[name, ...JINDO]]);
  expect(String((await exported('GeoTIFF')).subarray(0, 2))).toBe('II');

  const png = await exported('PNG');
  expect(decode(png).height).toBeGreaterThan(760);
  expect(countColour(png, SERVED)).toBeGreaterThan(20_000);
  expect(countColour(png, RING.timing)).toBeGreaterThan(1000);

  await app.press('Export…');
  await app.page.getByLabel('Rings').uncheck();
  const { features } = JSON.parse(String(await app.downloaded(() => app.press(/^GeoJSON/))));
  expect(features.map(({ properties }) => properties.kind)).toEqual(['station', 'served', 'network']);

  await app.press('Export…');
  await app.press(/^Report/);
  const report = app.page.frameLocator('iframe').locator('main');
  for (const words of [name, '40.0 km', '600 m; it simulated', 'Assumptions', 'planning estimate'])
    await eventually(report).toContainText(words);
  await eventually(report.locator('img')).toHaveCount(0);
  await eventually(report.getByRole('img', { name: 'Map of the coverage' })).toBeVisible();
  expect(String(await app.downloaded(() => app.press('Download report')))).not.toContain('<img src=x');
});
