import { readFileSync } from 'node:fs';
import type { ServerResponse } from 'node:http';
import fc from 'fast-check';
import { encode } from 'fast-png';
import { afterAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { creditFor, TERRARIUM_URL, UNKNOWN } from '../../../src/earth/terrain/terrain.ts';
import { type TileStore, terrarium } from '../../../src/earth/terrain/terrarium.ts';
import { TileFetcher } from '../../../src/earth/terrain/tile-fetch.ts';
import { decodeTile } from '../../../src/earth/terrain/tile-image.ts';
import { seeded } from '../../helpers/data.ts';
import { listen } from '../../helpers/servers.ts';
import { heightAt, lattice, REQUEST } from '../../helpers/terrain.ts';

const SPOT = [126.3, 34.47] as const;

function png(colour: (column: number, row: number) => number[], side = 256) {
  const pixels = Array.from({ length: side * side }, (_, i) => colour(i % side, Math.floor(i / side)));
  return encode({ width: side, height: side, data: Uint8Array.from(pixels.flat()), channels: pixels[0].length });
}

/** 129 × 256 + 44 − 32768 = 300 m. */
const LEVEL = png(() => [129, 44, 0]);
/** Made by GDAL: 512 px, lossless, 300 m + column / 4 + row / 2. */
const WEBP = readFileSync('tests/fixtures/terrain/slope.webp');

let answer: (response: ServerResponse) => unknown;
let [requests, open] = [[] as string[], 0];
const server = await listen((request, response) => {
  requests.push(request.url);
  open++;
  response.on('close', () => open--);
  answer(response);
});
const template = `${server.origin}/{z}/{x}/{y}`;
const serve = (bytes: Uint8Array | string) => {
  answer = (response) => response.end(bytes);
};
afterAll(server.close);
beforeEach(() => {
  requests = [];
  serve(LEVEL);
});

describe('tiles', () => {
  test('of 512 px in WebP are read at their own scale', async () => {
    serve(WEBP);
    // Pixels 100 and 200 of tile 871, 407 at zoom 10, whose 63 m is the first to resolve 3″ here.
    const lonDeg = (360 * (871 + 100.5 / 512)) / 1024 - 180;
    const latDeg = (Math.atan(Math.sinh(Math.PI * (1 - (2 * (407 + 200.5 / 512)) / 1024))) * 180) / Math.PI;
    expect(await heightAt(terrarium(template), lonDeg, latDeg)).toBe(300 + 25 + 100);
    expect(requests.at(-1)).toBe('/10/871/407');
  });

  test.each([
    // −10000 + (65536 + 146 × 256 + 88) / 10.
    ['Terrain-RGB', png(() => [1, 146, 88]), 300],
    ['Terrain-RGB with alpha', png(() => [1, 146, 88, 255]), 300],
    ['Terrarium with alpha', png(() => [129, 44, 0, 255]), 300],
    ['nothing but transparency', png(() => [129, 44, 0, 0]), UNKNOWN],
  ])('in %s are read', async (_, bytes, heightM) => {
    serve(bytes);
    expect(await heightAt(terrarium(template), ...SPOT)).toBe(heightM);
  });

  const random = seeded(1);
  test.each([
    ['a street map', png((x) => (x < 99 ? [170, 211, 223] : [242, 239, 233])), 'pictures'],
    ['a photograph', png(() => [110 + 40 * random(), 130, 90]), 'pictures'],
    ['shading', png((x) => Array(3).fill(130 + (x >> 6))), 'pictures'],
    ['grey', png(() => [130]), 'not in 8-bit colour'],
    ['JPEG', Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), 'JPEG'],
    ['lossy WebP', readFileSync('tests/fixtures/terrain/lossy.webp'), 'lossy'],
  ])('of %s are refused by cause', async (_, bytes, cause) => {
    serve(bytes);
    await expect(heightAt(terrarium(template), ...SPOT)).rejects.toThrow(
      new RegExp(`^127.0.0.1:\\d+ does not serve terrain: .*${cause}`),
    );
  });

  test('that are web pages are a failure, and not sea', async () => {
    serve('<html>Sign in</html>');
    const failed = vi.fn();
    expect(await heightAt(terrarium(template), ...SPOT, { failed })).toBe(UNKNOWN);
    expect(failed).toHaveBeenCalledWith('the answer is not a PNG or WebP tile');
  });

  test.each([
    ['PNG', png((x, y) => [129, x + y, 0], 16)],
    ['WebP', WEBP],
  ])('in damaged %s give a square of heights or an error', (_, sound) =>
    fc.assert(
      fc.asyncProperty(fc.nat(sound.length - 1), fc.nat(255), fc.boolean(), async (at, value, isCut) => {
        const bytes = new Uint8Array(sound.subarray(0, isCut ? at : undefined));
        bytes[at] = value;
        const tile = await decodeTile(bytes, 20_000).catch((error) => error);
        expect(tile instanceof Error || tile.heightsM.length === tile.side ** 2).toBe(true);
      }),
      { seed: 1, numRuns: 60 },
    ),
  );

  test('in a PNG that fails its checksum are not taken', async () => {
    const bytes = encode(
      {
        width: 2,
        height: 2,
        data: new Uint8Array(12).fill(129).fill(0, 1, 3).fill(0, 4, 6).fill(0, 7, 9),
        channels: 3,
      },
      { zlib: { level: 0 } },
    );
    expect((await decodeTile(bytes, 20_000)).heightsM[0]).toBe(256);
    bytes[bytes.indexOf(129, 45) + 1] = 7;
    await expect(decodeTile(bytes, 20_000)).rejects.toThrow();
  });
});

describe('a server', () => {
  const WIDE = lattice(126, 35, 1000);

  test.each([
    ['says nothing', () => {}],
    ['stops half way', (response: ServerResponse) => response.write(LEVEL.subarray(0, 50))],
  ])('that %s is given up on, until the user tries again', async (_, hang) => {
    answer = hang;
    const [terrain, reasons] = [terrarium(template, undefined, new TileFetcher(500)), new Set()];
    await terrain.heightsOn(WIDE, { ...REQUEST, failed: (reason) => reasons.add(reason) }, {});
    expect([...reasons]).toEqual(['the server does not answer']);
    // Of some thirty tiles.
    expect(requests.length).toBeLessThanOrEqual(5);
    serve(LEVEL);
    expect(await heightAt(terrain, ...SPOT)).toBe(UNKNOWN);
    terrain.retry();
    expect(await heightAt(terrain, ...SPOT)).toBe(300);
  });

  test('is hung up on when the work is cancelled', async () => {
    answer = () => {};
    const control = new AbortController();
    const heights = terrarium(template, undefined, new TileFetcher(1e6)).heightsOn(WIDE, REQUEST, control);
    await expect.poll(() => open, { timeout: 30_000 }).toBe(4);
    control.abort(new Error('cancelled'));
    await expect(heights).rejects.toThrow('cancelled');
    await expect.poll(() => open, { timeout: 30_000 }).toBe(0);
    expect(requests).toHaveLength(4);
  });

  test('is not hung up on while another still waits for the tile', async () => {
    const held = new Promise<ServerResponse>((resolve) => {
      answer = resolve;
    });
    const [terrain, control] = [terrarium(template), new AbortController()];
    const [first, second] = [heightAt(terrain, ...SPOT, {}, control.signal), heightAt(terrain, ...SPOT)];
    const response = await held;
    control.abort();
    await expect(first).rejects.toThrow();
    response.end(LEVEL);
    expect([await second, requests.length]).toEqual([300, 1]);
  });

  test('is not asked again before its Retry-After', async () => {
    let welcomeMs: number;
    answer = (response) => {
      welcomeMs ??= Date.now() + 2000;
      if (Date.now() >= welcomeMs) response.end(LEVEL);
      else response.writeHead(429, { 'Retry-After': '2' }).end();
    };
    expect([await heightAt(terrarium(template), ...SPOT), requests.length]).toEqual([300, 2]);
  });

  test.each(['3600', new Date(Date.now() + 3.6e6).toUTCString()])(
    'is not waited for if that is far off: %#',
    async (wait) => {
      answer = (response) => response.writeHead(503, { 'Retry-After': wait }).end();
      const failed = vi.fn();
      await heightAt(terrarium(template), ...SPOT, { failed });
      expect([failed.mock.calls, requests.length]).toEqual([[[expect.stringMatching(/a wait of (59|60) min/)]], 1]);
    },
  );
});

test('a stored tile is used, and one that does not decode is dropped and fetched again', async () => {
  const kept = new Map<string, Uint8Array>();
  const store: TileStore = {
    get: async (url) => kept.get(url),
    put: async (url, bytes) => void kept.set(url, bytes),
    drop: async (url) => void kept.delete(url),
  };
  const ask = () => heightAt(terrarium(template, store), ...SPOT);
  const spoil = () => kept.set(server.origin + requests[0], LEVEL.subarray(0, 90));
  expect([await ask(), await ask(), requests.length]).toEqual([300, 300, 1]);
  spoil();
  expect([await ask(), await ask(), requests.length]).toEqual([300, 300, 2]);
  spoil();
  serve('not a tile');
  expect([await ask(), kept.size]).toEqual([UNKNOWN, 0]);
});

test('the credit names the service, and never its key', () => {
  expect(creditFor(TERRARIUM_URL).text).toContain('USGS');
  expect(creditFor('https://tiles.mapterhorn.com/{z}/{x}/{y}.webp').text).toContain('Mapterhorn');
  expect(creditFor('https://me:pw@dem.example/{z}/{x}/{y}?key=1')).toEqual({ text: 'dem.example' });
});
