import { expect, test } from 'vitest';
import { nr700 } from '../../../src/plan/systems/lte.ts';

test.each([
  [3, 8, 4, 3, 12],
  [3, 8, 1.4, 3, 8],
  [3, 8, 14.3, 3, 0],
  [3, 8, 20, 2, 13],
  [0, 8, 4, 0, 8],
  [1, 1, 4, 0, 7],
])('NR format %i, zone %i, for %f km: format %i, zone %i', (format, zone, rangeKm, wantedFormat, wantedZone) => {
  const steps = nr700.timingSteps({ preamble_format: format, zero_correlation: zone }, rangeKm);
  expect(steps.find(({ changes }) => nr700.timingKm(changes) >= rangeKm).changes).toEqual({
    preamble_format: wantedFormat,
    zero_correlation: wantedZone,
  });
});
