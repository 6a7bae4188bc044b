import { expect, test } from 'vitest';
import { box, collection, feature, offset, ofKind, point } from '../helpers/data.ts';
import { eventually, over, SEA, SERVED, useApp } from './app.ts';

const { visit, visitPanel } = await useApp();
const OCEAN = [-30.5, 29.5];
const route = feature('LineString', [OCEAN, offset(OCEAN, 90, 45)], { name: 'Crew route' });

test('a baseline is kept, outlasts a reload, and shows the sea gained and lost', async () => {
  const app = await visit();
  await app.open({ 'plan.geojson': collection(point(OCEAN, { timing_km: 30 }), route) });
  await app.page.getByText('Compare two options').click();
  await app.press('Keep as baseline');
  await app.shows(/Crew route\s+66\.6 %\s+66\.6 %/);
  await app.press('Station 1');
  const [lon, lat] = offset(OCEAN, 90, 20);
  await app.set('position', `${lat.toFixed(6)}, ${lon.toFixed(6)}`);
  await app.page.reload();
  // Each lune is a disc of 30 km less the lens that it shares with another 20 km away.
  await app.shows(/Crew route\s+66\.6 %\s+100\.0 %\s+\+33\.4 pts[\s\S]*1,177 km² gained\s+1,177 km² lost/);
  const at = await app.projection();
  await app.draws(over(SERVED, [21, 96, 232], 0.4), at(offset(OCEAN, 75, 40)), 0);
  await app.draws(over(SEA, [240, 140, 0], 0.6), at(offset(OCEAN, 270, 20)), 0);
  expect(ofKind(await app.geojson(), 'lost')).toHaveLength(1);
  await app.press('Stop comparing');
  await app.draws(SEA, at(offset(OCEAN, 270, 20)), 0);
});

test('a proposal is compared with its plan, and so is a file', async () => {
  const app = await visitPanel();
  const area = feature('Polygon', [box(-30.6, 29.4, -30, 29.6)], { name: 'Field' });
  await app.open({ 'plan.geojson': collection(point(OCEAN, { timing_km: 20 }), area) });
  await app.shows('Added 1 station');
  await app.tab('Targets');
  await app.open({ 'sites.geojson': point([-30.2, 29.5], { cost: 4 }) }, 'Use my candidates…');
  await app.press('Find sites');
  const table = app.page.getByRole('table', { name: 'Before and after' });
  await eventually(table).toContainText(/Field\s+\d\d\.\d %\s+100\.0 %[\s\S]*Cost\s+1\s+5\s+\+4/, {
    useInnerText: true,
  });
  await app.press('Accept');
  await app.shows('Before is the plan without its new sites');
  await app.press('Stop comparing');
  await app.page.getByText('Compare two options').click();
  await app.open({ 'old.csv': 'name,lat,lon,cost\nOld,10,-40,7' }, 'Open a baseline…');
  await app.shows(/old\.csv[\s\S]*Field\s+0\.0 %\s+100\.0 %[\s\S]*Cost\s+7\s+5\s+−2/);
});
