import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/base/input-error.ts';
import { archiveOf, openZip } from '../../../src/base/zip/zip.ts';

/** From Info-ZIP's `zip -fz`. */
const ZIP64 = Buffer.from(
  'UEsDBC0AAAAAAEo4l11RwQqX//////////8FABQAYS5jc3YBABAADQAAAAAAAAANAAAAAAAAAG5hbWUsbGF0LGxvbgpQSwECHgMtAAAAAABKOJddUcEKlw0AAAD/////BQAMAAAAAAABAAAApIEAAAAAYS5jc3YBAAgADQAAAAAAAABQSwYGLAAAAAAAAAAeAy0AAAAAAAAAAAABAAAAAAAAAAEAAAAAAAAAPwAAAAAAAABEAAAAAAAAAFBLBgcAAAAAgwAAAAAAAAABAAAAUEsFBgAAAAABAAEAPwAAAP////8AAA==',
  'base64',
);
const TEXT = 'Gull Point '.repeat(50);

async function contents(bytes: Uint8Array, options = {}) {
  const found = {};
  for (const entry of await openZip(archiveOf(bytes), { maxEntryBytes: 1e6, ...options }))
    found[entry.name] = Buffer.from(await entry.bytes()).toString();
  return found;
}

/** A zip of one file, with a field of its central listing changed. */
function patched(at: number, value: number) {
  const bytes = Buffer.from(zipSync({ 'a.txt': strToU8(TEXT) }));
  bytes.writeUInt32LE(value, bytes.indexOf('PK\x01\x02') + at);
  return bytes;
}

test('stored and deflated files come out, without folders, a Mac’s litter or what an inner zip holds', async () => {
  const inner = zipSync({ 'old.txt': strToU8('old') });
  const zip = zipSync({
    'b\\a.txt': strToU8(TEXT),
    'empty/': new Uint8Array(),
    '__MACOSX/._a.txt': strToU8('x'),
    'inner.zip': [inner, { level: 0 }],
  });
  expect(await contents(zip)).toEqual({ 'b/a.txt': TEXT, 'inner.zip': Buffer.from(inner).toString() });
});

test('zip64 is read, and so is a zip with something before or after it', async () => {
  expect(await contents(ZIP64)).toEqual({ 'a.csv': 'name,lat,lon\n' });
  expect(await contents(Buffer.concat([Buffer.alloc(99), ZIP64, Buffer.alloc(9)]))).toHaveProperty(['a.csv']);
});

test('names that are not UTF-8 are DOS’s, unless the caller knows better', async () => {
  const zip = Buffer.from(zipSync({ 'Ut#': strToU8('') }));
  zip[zip.lastIndexOf('Ut#') + 2] = 0x94;
  expect(await contents(zip)).toEqual({ Utö: '' });
  expect(await contents(zip, { decodeNames: async () => '진도\n' })).toEqual({ 진도: '' });
});

test.each([
  ['a wrong CRC', patched(16, 1), 'damaged: "a.txt" fails its checksum'],
  ['a size that is understated', patched(24, 10), 'damaged'],
  ['a size over the limit', patched(24, 2e6), 'over 1 MB once unpacked'],
  ['more packed bytes than there are', patched(20, 5000), 'overlap'],
  ['a password', patched(8, 1), 'password'],
  ['LZMA', patched(8, 14 << 16), 'cannot undo'],
  ['no end', ZIP64.subarray(0, 100), 'cut short'],
])('a zip with %s is refused', async (_, zip, cause) => {
  await expect(contents(zip)).rejects.toThrow(cause);
});

test('the limit on the total counts every file', async () => {
  const zip = zipSync({ a: strToU8(TEXT), b: strToU8(TEXT) });
  expect(await contents(zip, { maxTotalBytes: 1100 })).toEqual({ a: TEXT, b: TEXT });
  await expect(contents(zip, { maxTotalBytes: 1099 })).rejects.toThrow('once unpacked');
});

test('a zip with any bytes changed gives the true content or a clear error', async () => {
  const samples = fc.constantFrom(ZIP64, zipSync({ 'a.txt': strToU8(TEXT) }));
  const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
  const isSound = async (sample: Uint8Array, edits: number[][]) => {
    const bytes = Uint8Array.from(sample);
    for (const [at, byte] of edits) bytes[at % bytes.length] = byte;
    const outcome = await contents(bytes).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
    else for (const text of Object.values(outcome)) expect([TEXT, 'name,lat,lon\n']).toContain(text);
  };
  await fc.assert(fc.asyncProperty(samples, changes, isSound), { seed: 5, numRuns: 2000 });
});
