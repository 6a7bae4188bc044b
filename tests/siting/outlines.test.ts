import { expect, test, vi } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { candidateOutlines } from '../../src/siting/outlines.ts';
import { collection, JINDO, offset, point } from '../helpers/data.ts';

const candidate = (km: number, more = {}) => point(offset(JINDO, 180, km), { system: 'lte', ...more });
const stationsOf = (...points: object[]) => planFromGeoJson(collection(...points)).stations;

test('a second search traces only new and changed candidates, and gets what a fresh engine would', async () => {
  const engine = new Engine(openCoastline());
  await candidateOutlines(engine, stationsOf(candidate(0), candidate(3), candidate(6)), {});
  const each = vi.spyOn(engine.survey, 'each');
  const next = stationsOf(candidate(9), candidate(3, { height_m: 12 }), candidate(6, { name: 'Renamed' }));
  const outlines = await candidateOutlines(engine, next, {});
  expect(each.mock.calls.flatMap(([stations]) => stations)).toEqual(next.slice(0, 2));
  expect(outlines).toEqual(await candidateOutlines(new Engine(openCoastline()), next, {}));
  engine.survey.retry();
  await candidateOutlines(engine, next, {});
  expect(each.mock.lastCall?.[0], 'terrain that failed may now load').toEqual(next);
});
