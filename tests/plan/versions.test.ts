import { expect, test } from 'vitest';
import { importGeoJson, planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { planToGeoJson, RESULT_NAMES } from '../../src/plan/properties.ts';
import { SETTING_KEYS } from '../../src/plan/settings.ts';
import { defaultSettings } from '../../src/plan/systems/index.ts';
import { existedIn } from '../../src/plan/versions.ts';
import { collection, inWords, JINDO, point } from '../helpers/data.ts';

const ours = (properties, offing?) => ({ offing, ...collection(point(JINDO, { kind: 'station', ...properties })) });

test("every name that came after version 1 is the user's own in a version 1 feature", () => {
  const newer = [...SETTING_KEYS, ...RESULT_NAMES].filter((name) => !existedIn(1, name));
  const { plan, notes } = inWords(importGeoJson(ours(Object.fromEntries(newer.map((name) => [name, 7])))));
  expect(newer).toContain('plan_version');
  expect(plan.stations[0].extra).toEqual(Object.fromEntries(newer.map((name) => [`source_${name}`, 7])));
  expect(plan.stations[0].settings).toEqual(defaultSettings());
  expect(notes.join()).toContain('Renamed the property "plan_version" to "source_plan_version"');
});

test.each([
  [{ plan_version: 2 }, undefined, {}],
  [{ plan_version: '2' }, undefined, {}],
  [{ plan_version: 'x' }, { version: 2 }, {}],
  [{ plan_version: 2 }, { version: 1 }, { source_plan_version: 2 }],
  [
    { plan_version: 'x', source_plan_version: 'y' },
    undefined,
    { source_source_plan_version: 'x', source_plan_version: 'y' },
  ],
])('%o under %o keeps %o', (properties, offing, extra) => {
  expect(planFromGeoJson(ours(properties, offing)).stations[0].extra).toEqual(extra);
});

test('our own features are read by exact names only', () => {
  const [station] = planFromGeoJson(ours({ MAST_M: 40, Power: 9 })).stations;
  expect([station.settings, station.extra]).toEqual([defaultSettings(), { MAST_M: 40, Power: 9 }]);
});

test('a plan is written as version 2, with its name', () => {
  const written = planToGeoJson(planFromGeoJson(ours({}, { version: 2, name: 'Jindo' })));
  expect([written.offing, written.features[0].properties.plan_version]).toEqual([{ version: 2, name: 'Jindo' }, 2]);
});
