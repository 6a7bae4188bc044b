import { expect, test } from 'vitest';
import { labelSpot } from '../../../src/app/map/label-spot.ts';

const RAD = Math.PI / 180;
const ring = Array.from({ length: 360 }, (_, deg) => [200 * Math.sin(deg * RAD), -200 * Math.cos(deg * RAD)]);
const anywhere = { shows: () => true };
const bearingOf = ({ pixel: [x, y] }) => (Math.atan2(x, -y) / RAD + 360) % 360;

test.each([0, 20, 200, 320])('the labels of a sector facing %i° lie apart on its main lobe', (azimuthDeg) => {
  const offsDeg = ['timing', 'power', 'horizon'].map((limit) => {
    const spot = labelSpot(limit, { azimuthDeg, beamwidthDeg: 65 }, ring, [0, 0], anywhere);
    return Math.round(((bearingOf(spot) - azimuthDeg + 540) % 360) - 180) + 0;
  });
  expect(offsDeg).toEqual([-26, 0, 26]);
});

test('with the main lobe out of view a sector has no label, where an all-round ring moves its own', () => {
  const westOnly = { shows: ([x]) => x < 0 };
  expect(labelSpot('power', { azimuthDeg: 90, beamwidthDeg: 65 }, ring, [0, 0], westOnly)).toBeUndefined();
  expect(labelSpot('power', { beamwidthDeg: 360 }, ring, [0, 0], westOnly).pixel[0]).toBeLessThan(0);
});
