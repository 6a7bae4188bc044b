import { expect, test } from 'vitest';
import { msi } from '../helpers/antennas.ts';
import { box, feature, JINDO } from '../helpers/data.ts';
import { eventually, useApp } from './app.ts';

const { visitPanel } = await useApp();

test('a pattern file is used, drawn, tilted on advice, and kept through a reload and a link', async () => {
  const app = await visitPanel();
  await app.open({ 'a.csv': 'name,lat,lon,antenna,azimuth_deg,timing_km\nA,34.47,126.32,panel,200,100' });
  await app.shows(/"panel" is missing, so the coverage of 1 station is not the real one/);
  await app.open({ 'panel.msi': msi() });
  await app.shows('Added the antenna pattern “panel”, for A.');
  await eventually(app.page.locator('#app')).not.toContainText('is missing');
  await app.page.getByText('Sector antenna, tilt and pattern').click();
  // From 200 m the horizon is 0.39° down: 12 × (5.61 / 7)² = 7.7 dB, and 0.06 more on a straight line between degrees.
  await app.shows('towards 200°, 6.0° down. At the horizon (dashed), 0.39° down, it loses 7.8 dB');
  await eventually(app.page.getByRole('img', { name: /^(Horizontal|Vertical) cut/ })).toHaveCount(2);
  await app.tab('Design');
  await app.press(/^Mechanical downtilt −5.6° →/);
  await app.shows('No other tilt reaches further');
  // The notice goes with the selection, and the station that would come next has lost no pattern.
  await app.page.keyboard.press('Escape');
  await app.shows('For a new');
  await eventually(app.page.locator('#app')).not.toContainText(/Added the antenna pattern|is missing/);

  await app.page.reload();
  await app.menu('Share');
  await eventually(app.page.getByRole('dialog').getByRole('textbox')).toHaveValue(/#plan=/);
  const other = await visitPanel(new URL(await app.page.getByRole('dialog').getByRole('textbox').inputValue()).hash);
  await other.shows('of sea served');
  const { offing, features } = await other.geojson();
  expect(offing.patterns).toMatchObject([{ name: 'panel' }]);
  expect(features[0].properties).toMatchObject({ antenna: 'panel', gain_dbi: 17, tilt_deg: -5.6, warning_codes: '' });
});

test('the menus for the ship and for LoRa fill in settings, and Sea Area A1 gives a share', async () => {
  const app = await visitPanel();
  await app.open({ 'sea.geojson': feature('Polygon', [box(125, 33.5, 126, 34.5)]) });
  await app.shows('Added 1 area');
  await app.site([126.7, 34.33]);
  await app.field('system').selectOption('lora');
  await app.field('lora_region').selectOption('Korea');
  await app.field('lora_preset').selectOption('LoRaWAN SF12');
  await app.site(JINDO);
  await app.field('system').selectOption('vhf');
  await app.page.getByLabel(/Sea Area A1/).check();
  await app.tab('Network');
  await app.page.getByLabel('Ship, for the whole plan').selectOption('Handheld');
  await app.tab('Targets');
  await app.shows(/\d % inside Sea Area A1/);
  expect((await app.saved()).slice(0, 2)).toMatchObject([
    { frequency_mhz: 922.1, threshold_dbm: -137, power_w: 0.01, mobile_height_m: 1.8, mobile_power_w: 0.0158 },
    { sea_area_a1: true, mobile_height_m: 1.8, mobile_power_w: 1 },
  ]);
});
