import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { checksOf } from '../../data/build/checks.ts';
import { encodeCoastline } from '../../data/build/encode.ts';
import { CoastFile } from '../../src/earth/coast-file.ts';
import { LEVELS, tileCount } from '../../src/earth/coast-format.ts';
import { cover } from '../../src/index.ts';
import { scratch } from '../helpers/command.ts';
import { point } from '../helpers/data.ts';
import { listen } from '../helpers/servers.ts';

const FILE = readFileSync('data/coastline.bin');
const PAGE = Buffer.from('<!doctype html><title>Sign in</title>');
const DOVER = [1.34, 51.13];
const DOVER_TILE = (90 + 51) * 360 + 180 + 1;
const WRONG = /damaged or cut short|not Offing's coastline.bin/;
const { put } = scratch();

const bytesOf = (file: Uint8Array) => async (offset, length) => Uint8Array.from(file.subarray(offset, offset + length));
const storeOf = (parts: Map<string, Uint8Array>) => ({
  get: async (offset, length) => parts.get(`${offset}+${length}`),
  put: async (offset, bytes) => void parts.set(`${offset}+${bytes.length}`, bytes),
});
const dover = (read, parts = new Map()) => new CoastFile(read, storeOf(parts)).tile(0, DOVER_TILE);
const flipped = (bytes: Uint8Array, at: number) => Uint8Array.from(bytes, (byte, i) => (i === at ? byte ^ 1 : byte));

/** The header, the index and Dover's tile, as they should be stored. */
const good = new Map();
const goodTile = await dover(bytesOf(FILE), good);
const keys = [...good.keys()].sort((a, b) => Number.parseInt(a, 10) - Number.parseInt(b, 10));

test('the checksums are those of the file', () => {
  expect(checksOf(FILE) === readFileSync('data/coastline-checks.json', 'utf8')).toBe(true);
});

test.each([2, 3, 4])('every tile of level %i checks out', async (level) => {
  const file = new CoastFile(bytesOf(FILE));
  const tiles = await Promise.all(Array.from({ length: tileCount(LEVELS[level]) }, (_, id) => file.tile(level, id)));
  expect(tiles.filter(({ runs }) => runs.length > 0).length).toBeGreaterThan(tiles.length / 2);
});

describe.each(['header', 'index', 'tile'].map((name, i) => [name, keys[i]]))('the %s', (_, key) => {
  const offset = Number.parseInt(key, 10);
  const right = good.get(key);
  const spoilt = [
    ['empty', new Uint8Array()],
    ['a page', PAGE],
    ['cut short', right.subarray(0, -1)],
    ['from the wrong range', FILE.subarray(offset + 1, offset + 1 + right.length)],
    ['zeroed', new Uint8Array(right.length)],
    ...[0.3, 0.7, 0.9].map((share) => [`a bit out at ${share}`, flipped(right, Math.floor(share * right.length))]),
  ];

  test.each(spoilt)('that arrives %s is an error, and is not stored', async (_, bytes) => {
    const parts = new Map();
    const read = async (at, length) => (at === offset ? bytes : bytesOf(FILE)(at, length));
    await expect(dover(read, parts)).rejects.toThrow(WRONG);
    expect([...parts.keys()].filter((kept) => kept === key || !good.has(kept))).toEqual([]);
  });

  test.each(spoilt)('that was stored %s heals', async (_, bytes) => {
    const parts = new Map(good).set(key, bytes);
    expect((await dover(bytesOf(FILE), parts)).runs.map(({ box }) => box)).toEqual(goodTile.runs.map(({ box }) => box));
    expect(Buffer.compare(parts.get(key), right)).toBe(0);
  });
});

test('a tile that is well formed but moved by a step fails its checksum', async () => {
  const [offset, numbers] = [Number.parseInt(keys[2], 10), inflateRawSync(good.get(keys[2]))];
  const moved = (back: number) => deflateRawSync(flipped(numbers, numbers.length - back), { level: 9 });
  const bytes = Array.from({ length: 40 }, (_, i) => moved(i + 1)).find(
    (one) => one.length === good.get(keys[2]).length,
  );
  expect(bytes).toBeDefined();
  await expect(dover(async (at, length) => (at === offset ? bytes : bytesOf(FILE)(at, length)))).rejects.toThrow(WRONG);
});

test('what is stored needs no source, and a store that fails is done without', async () => {
  const refuse = () => Promise.reject(new Error('no'));
  expect((await dover(refuse, good)).runs).toHaveLength(goodTile.runs.length);
  const file = new CoastFile(bytesOf(FILE), { get: refuse, put: refuse });
  expect((await file.tile(0, DOVER_TILE)).runs).toHaveLength(goodTile.runs.length);
});

test('another shore in the same format is read, if it is whole and keeps to its tiles', async () => {
  const fileOf = (eastDeg: number) => {
    const xy = Float64Array.from([1.2, 51.2, 1.2, 51.4, eastDeg, 51.2], (deg) => Math.round(deg * 1e7));
    return encodeCoastline(LEVELS.map((_, level) => new Map(level ? [] : [[DOVER_TILE, [{ xy, closed: true }]]])));
  };
  expect((await dover(bytesOf(fileOf(1.4)))).runs.map(({ box }) => box)).toEqual([[1.2e7, 51.2e7, 1.4e7, 51.4e7]]);
  await expect(dover(bytesOf(fileOf(1.4).subarray(0, -1)))).rejects.toThrow(WRONG);
  await expect(dover(bytesOf(fileOf(2.4)))).rejects.toThrow(WRONG);
});

describe('cover', () => {
  const seaKm2 = async (coastline) => (await cover(point(DOVER), { coastline })).features[0].properties.sea_km2;

  test("takes the user's own copy, but not one that is cut short", async () => {
    expect(await seaKm2(put('copy.bin', FILE))).toBeCloseTo(3366, -1);
    await expect(seaKm2(put('short.bin', FILE.subarray(0, 1e6)))).rejects.toThrow('damaged or cut short');
  });

  test('fails while the host answers with a page, and gets past a single one', async () => {
    let pages = Infinity;
    const host = await listen(({ headers }, response) => {
      const [first, last] = headers.range.match(/\d+/g).map(Number);
      if (first > 1e6 && pages-- > 0) response.end(PAGE);
      else response.writeHead(206).end(FILE.subarray(first, last + 1));
    });
    onTestFinished(host.close);
    await expect(seaKm2(host.origin)).rejects.toThrow('damaged or cut short');
    pages = 1;
    expect(await seaKm2(host.origin)).toBeCloseTo(3366, -1);
  });
});
