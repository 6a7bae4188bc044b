import { expect, test } from 'vitest';
import { nameInSite, siteIndexes, siteName } from '../../src/plan/sites.ts';
import { offset } from '../helpers/data.ts';

test.each([[[126.3, 34.4]], [[179.9999, -16.8]], [[0, 0]], [[20, 83.9]]])(
  "at %j a station within 30 m of a site's first station joins it, and a chain does not",
  (start) => {
    for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += 15) {
      const stations = [0, 0.029, 0.031, 0.058, 0.01].map((km) => ({ position: offset(start, bearingDeg, km) }));
      expect(siteIndexes(stations)).toEqual([0, 0, 2, 2, 0]);
    }
  },
);

test.each([
  [['Jindo A', 'Jindo B'], 'Jindo', 'B'],
  [['Jindo-1', 'Jindo-12'], 'Jindo', '12'],
  [['K17a', 'K17b'], 'K17', 'b'],
  [['Station 1 A', 'Station 1 B'], 'Station 1', 'B'],
  [['진도 1', '진도 2'], '진도', '2'],
  [['Quay', 'Quay (2)'], 'Quay', '(2)'],
  [['Station 1', 'Station 2'], 'Station 1', 'Station 2'],
  [['Dover', 'Douglas'], 'Dover', 'Douglas'],
  [['Ness (old)'], 'Ness (old)', 'Ness (old)'],
])('the site of %j is called %s', (names, whole, last) => {
  const site = names.map((name) => ({ name }));
  expect([siteName(site), nameInSite(site, names.at(-1))]).toEqual([whole, last]);
});
