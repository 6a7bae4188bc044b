import { expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { collection, offset, ofKind, point } from '../helpers/data.ts';

const { put, offing } = scratch();
const OCEAN = [-30, 30];

test('sectors in a list, or in a plan of version 1, are one site and not their own backup', () => {
  const sectors = [0, 120, 240].map((deg) => ({ at: offset(OCEAN, deg, 0.01), name: `S${deg}`, azimuth_deg: deg }));
  const rows = sectors.map(({ at, name, azimuth_deg }) => [name, at[1], at[0], azimuth_deg].join());
  const old = collection(...sectors.map(({ at, ...rest }) => point(at, { kind: 'station', ...rest })));
  for (const file of [
    put('list.csv', ['name,lat,lon,azimuth_deg', ...rows].join('\n')),
    put('old.geojson', { ...old, offing: { version: 1 } }),
  ]) {
    const { stdout, stderr } = offing('cover', file);
    expect(ofKind(JSON.parse(stdout), 'served')).toHaveLength(3);
    expect(ofKind(JSON.parse(stdout), 'overlap')).toEqual([]);
    expect(stderr).toContain('3 stations at 1 site serve');
  }
});

test('a station that is off is said to be, and is not counted among those that serve', () => {
  const { stderr } = offing('cover', put('off.csv', 'name,lat,lon,enabled\nA,30,-30,true\nB,30,-35,false'));
  expect(stderr).toMatch(/B: switched off\n1 station serves 5,02\d km² of sea; 1 more switched off/);
});
