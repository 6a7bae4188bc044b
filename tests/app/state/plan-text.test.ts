import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { packedPiece, unpacked } from '../../../src/app/state/packing.ts';
import { planText } from '../../../src/app/state/plan-text.ts';
import { atOnce } from '../../../src/app/state/steps.ts';
import { addStation, moveStation, remove } from '../../../src/plan/edits.ts';
import { planFromGeoJson } from '../../../src/plan/from-geojson.ts';
import { EMPTY_PLAN } from '../../../src/plan/plan.ts';
import { planToGeoJson, stationFeature } from '../../../src/plan/properties.ts';
import { networkOf } from './page.ts';

vi.mock('../../../src/app/state/packing.ts', { spy: true });
vi.mock('../../../src/plan/properties.ts', { spy: true });

const sample = planFromGeoJson(JSON.parse(readFileSync('tests/fixtures/version-1/plan.geojson', 'utf8')));
const network = { ...sample, stations: networkOf(5000).stations };

async function expectWhole(body, plan) {
  const { features, ...head } = planToGeoJson(plan);
  const wanted = JSON.stringify({ ...head, features: features.map(({ id: _, ...feature }) => feature) });
  expect((body.text ?? (await unpacked(body.packed))) === wanted).toBe(true);
}

test.each([
  ['an empty plan', EMPTY_PLAN, 'text'],
  ['a small plan', sample, 'text'],
  ['a large plan', network, 'packed'],
])('%s is what "Save plan" writes, less the ids', async (_, plan, form) => {
  const body = atOnce(planText(plan));
  expect(Object.keys(body)).toEqual([form]);
  await expectWhole(body, plan);
});

const { name, settings } = network.stations[2500];

test.each([
  ['a move', moveStation(network, name, [-41, 31]), 1],
  ['a new station', addStation(network, [-41, 31], settings), 1],
  ['deleting the first', remove(network, [network.stations[0].name]), 0],
  ['a change of terrain', { ...network, terrain: { files: ['other.hgt'] } }, 0],
])('among 5,000 stations, %s redoes only what it touches', async (_, plan, written) => {
  atOnce(planText(network));
  vi.clearAllMocks();
  const body = atOnce(planText(plan));
  expect(stationFeature).toHaveBeenCalledTimes(written);
  expect(packedPiece).toHaveBeenCalledTimes(1);
  expect(packedPiece.mock.calls[0][0].split('"Feature"').length).toBeLessThan(400);
  await expectWhole(body, plan);
});
