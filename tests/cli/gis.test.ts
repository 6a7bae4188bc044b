import { expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { caseFile, SHAPEFILES } from '../helpers/gis.ts';

const { put, offing } = scratch();

test('the parts of a shapefile are found beside it, and may be named too', () => {
  const parts = Object.keys(SHAPEFILES).filter((name) => name.startsWith('sites'));
  for (const name of parts) put(name, SHAPEFILES[name]);
  for (const files of [['sites.shp'], parts.toSorted()]) {
    const { features } = JSON.parse(offing('cover', ...files, '--layers', 'station').stdout);
    expect(features.map(({ properties }) => properties.name)).toEqual(['진도', '완도 타워']);
  }
});

test('a file that holds only a picture exits 2, and says so', () => {
  expect(offing('cover', put('a.kml', caseFile('nothing-read.kml')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('only a picture'),
  });
});
