import { expect, test } from 'vitest';
import { siteIndexes } from '../../src/plan/sites.ts';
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
