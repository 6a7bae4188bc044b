import { expect, test } from 'vitest';
import { placesIn, read } from '../helpers/data.ts';
import { readCase, routeKm } from '../helpers/gis.ts';

test('a Garmin route takes in the points that shape its legs', async () => {
  const [route] = (await readCase('garmin-rpt.gpx')).plan.routes;
  expect(route.lines[0]).toHaveLength(4);
  expect(routeKm(route)).toBeCloseTo(119.5, 0);
});

test('an empty track is left out with a note, and the rest is read', async () => {
  const result = await readCase('gpx-empty-trk.gpx');
  expect([placesIn(result), result.badRows]).toEqual([[['A', 126.3, 34.4]], []]);
  expect(result.notes.join()).toMatch(/Left out line 1 \("Active log"\)/);
});

test('so are a segment of one point, and a point with no position', async () => {
  const at = (deg: number | string) => `<trkpt lat="${deg}" lon="${deg}"/>`;
  const { plan, notes } = await read(
    'a.gpx',
    `<gpx><trk><trkseg>${at(5)}</trkseg><trkseg>${at(1)}${at('')}${at(2)}</trkseg></trk></gpx>`,
  );
  expect(plan.routes[0].lines.map((line) => line.flat())).toEqual([[1, 1, 2, 2]]);
  expect(notes.join()).toMatch(/a point with no position.*a line of under two points/);
});
