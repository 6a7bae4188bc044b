import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error.ts';
import { readFile } from '../../src/formats/index.ts';
import { inWords } from '../helpers/data.ts';
import { caseFile, GEOPACKAGE, SHAPEFILES, zipOf } from '../helpers/gis.ts';
import { ais } from '../helpers/nmea.ts';

const RUNS = Number(process.env.OFFING_FUZZ_RUNS ?? 300);
const EXTREMES = [[0, 0, 0, 0], [255, 255, 255, 255], [255, 255, 255, 127], [0, 0, 240, 127], [0, 0, 224, 127], [1]];

/** Binary layouts are by offset, so bytes are overwritten where the sample has content, and its end may be cut off. */
function damaged(sample: Uint8Array) {
  const spots = [...sample.keys()].filter((at) => sample.length < 5000 || sample[at] !== 0);
  const bytes = fc.oneof(fc.uint8Array({ minLength: 1, maxLength: 4 }), fc.constantFrom(...EXTREMES));
  return fc
    .tuple(
      fc.array(fc.tuple(fc.noBias(fc.nat(spots.length - 1)), bytes), { minLength: 1, maxLength: 5 }),
      fc.oneof({ arbitrary: fc.constant(sample.length), weight: 9 }, fc.nat(sample.length)),
    )
    .map(([changes, length]) => {
      const copy = Buffer.from(sample);
      for (const [spot, added] of changes) Buffer.from(added).copy(copy, spots[spot]);
      return copy.subarray(0, length);
    });
}

async function isClear(file) {
  const outcome = await readFile(file)
    .then(inWords)
    .catch((error) => error);
  if (outcome instanceof Error) {
    expect(outcome).toBeInstanceOf(InputError);
    expect(outcome.message).toMatch(new RegExp(`^${file.name}: .{10}`));
    return;
  }
  const { stations, routes, areas } = outcome.plan;
  const positions = [
    ...stations.map(({ position }) => position),
    ...routes.flatMap(({ lines }) => lines.flat()),
    ...areas.flatMap(({ polygons }) => polygons.flat(2)),
  ];
  expect(positions.filter(([lonDeg, latDeg]) => !(Math.abs(lonDeg) <= 180 && Math.abs(latDeg) <= 90))).toEqual([]);
}

const holds = (sample: Uint8Array, fileOf: (bytes: Uint8Array) => object) =>
  fc.assert(
    fc.asyncProperty(fc.oneof({ arbitrary: damaged(sample), weight: 9 }, fc.uint8Array({ maxLength: 300 })), (bytes) =>
      isClear(fileOf(bytes)),
    ),
    { seed: 11, numRuns: RUNS },
  );

const AIS_LOG = [ais(1, 1, [4, 50]), ais(5, 1, 'ALDER'), ais(18, 1, [4, 50.1]), ais(27, 1, [4, 50.2])]
  .flat()
  .join('\n');
/** Sentences may come with no checksum, and then damage reaches the decoder. */
const unsummed = (log: unknown) => Buffer.from(String(log).replace(/\*\w\w/g, ''));

test.each([
  ['a.gpkg', GEOPACKAGE],
  ['a.zip', zipOf({ ...SHAPEFILES, 'a.kmz': caseFile('links.kmz') })],
  ['a.nmea', unsummed(caseFile('nmea.txt'))],
  ['a.ais', unsummed(AIS_LOG)],
])('any bytes as %s give a plan or a clear error', (name, sample) => holds(sample, (bytes) => ({ name, bytes })));

test.each(['sites.shp', 'bank.shp', 'ferry.shp', 'bank.shx', 'sites.dbf', 'sites.prj', 'sites.cpg'])(
  'and so do any bytes as the part %s',
  (part) =>
    holds(SHAPEFILES[part], (bytes) => {
      const [file, ...parts] = Object.entries({ ...SHAPEFILES, [part]: bytes })
        .filter(([name]) => name.startsWith(part.slice(0, -3)))
        .map(([name, content]) => ({ name, bytes: content }));
      return { ...file, parts };
    }),
);
