import { expect, test } from 'vitest';
import { linesOf, NmeaDecoder } from '../../../src/formats/nmea/decoder.ts';
import { ais, gga, rmc, summed } from '../../helpers/nmea.ts';

function decoded(...lines: string[]) {
  const decoder = new NmeaDecoder();
  return { decoder, fixes: lines.flatMap((line) => decoder.read(line)?.fix ?? []) };
}

const PLYMOUTH = '5018.0000,N,00409.0000,W';
const [REPORT] = ais(1, 235_000_001, [-4.15, 50.3]);

test.each([1, 3, 18, 27] as const)('AIS message %i gives a ship and its position, in every hemisphere', (type) => {
  for (const position of [
    [-4.15, 50.3],
    [179.5, -16.75],
  ])
    expect(decoded(...ais(type, 2_350_001, position)).fixes).toMatchObject([
      { ship: '002350001', position, ais: { messageType: type, isShip: true, repeats: 0 } },
    ]);
});

test('a report of 181, 91 or of zeros is no fix', () => {
  expect(decoded(...ais(1, 1, [181, 91]), ...ais(27, 1, [181, 91]), ...ais(18, 1, [0, 0])).fixes).toEqual([]);
});

test('names are joined from their parts, though two messages interleave', () => {
  const [alder, birch] = [ais(5, 1, 'ALDER OF THE NORTH 2', 1), ais(5, 2, 'BIRCH', 2)];
  const { decoder } = decoded(alder[0], birch[0], alder[1], birch[1], ...ais(24, 3, 'CEDAR'), ais(5, 4, 'LOST')[1]);
  expect([...decoder.shipNames.values()]).toEqual(['ALDER OF THE NORTH 2', 'BIRCH', 'CEDAR']);
});

test.each([
  rmc('100000', PLYMOUTH),
  gga('100000.00', PLYMOUTH),
  summed(`$GPGLL,${PLYMOUTH},100000,A`),
  summed(`$GNGNS,100000,${PLYMOUTH},AN,06,1.7,4.5,51.0,,`),
  `$GPGLL,${PLYMOUTH}`,
])('%s is off Plymouth', (line) => {
  expect(decoded(line).fixes).toMatchObject([{ ship: '', position: [-4.15, 50.3] }]);
});

test.each([
  rmc('100000', PLYMOUTH, '010525', 'V'),
  gga('100000', PLYMOUTH, 0),
  gga('100000', ',,,'),
  gga('100000', '5078.0,N,00409.0,W'),
  gga('100000', '5018.0,,00409.0,'),
  summed(`$GPGLL,${PLYMOUTH},100000,V`),
  summed(`$PGRMC,100000,A,${PLYMOUTH}`),
])('%s is no fix', (line) => {
  expect(decoded(line).fixes).toEqual([]);
});

test('a wrong checksum, and a sentence that another broke into, are counted and not used', () => {
  const { decoder, fixes } = decoded(rmc('100000', PLYMOUTH).replace('5018', '5918'), `$GPGLL,${PLYMOUTH}$GPGSA,A`);
  expect([fixes, decoder.damaged]).toEqual([[], 2]);
});

test('a time of day is carried over midnight', () => {
  const { fixes } = decoded(rmc('235959', PLYMOUTH, '311299'), gga('000001', PLYMOUTH));
  expect(fixes.map(({ timeMs }) => new Date(timeMs).toISOString())).toEqual([
    '1999-12-31T23:59:59.000Z',
    '2000-01-01T00:00:01.000Z',
  ]);
});

test.each([
  `\\s:pier,c:1746093600*00\\${REPORT}`,
  `\\c:1746093600000\\${REPORT}`,
  `2025-05-01T19:00:00+09:00 ${REPORT}`,
  `[2025/05/01 10:00:00] ${REPORT}`,
  `${REPORT},d-098,r003669945,1746093600`,
])("the logger's time is found in %s", (line) => {
  expect(decoded(line).fixes).toMatchObject([{ timeMs: Date.parse('2025-05-01T10:00Z') }]);
});

test.each(['\n', '\r\n', '\r'])('lines that end in %j are whole across slices, in UTF-16 too', (end) => {
  const lines = Array.from({ length: 5000 }, (_, i) => `${REPORT},${i}`);
  for (const encoding of ['utf8', 'utf16le'] as const)
    expect([...linesOf(Buffer.from(lines.join(end), encoding))]).toEqual(lines);
});
