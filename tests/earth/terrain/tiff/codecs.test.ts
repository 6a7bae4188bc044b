import { deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CODECS } from '../../../../src/earth/terrain/tiff/codecs.ts';

const DEFLATE = CODECS[8];

test("zlib's data is read back, padded or not, and never with a byte changed", () =>
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1 }), fc.integer({ min: 1, max: 900 }), fc.nat(), (part, times, at) => {
      const bytes = new Uint8Array(part.length * times).map((_, i) => part[i % part.length]);
      const isReadBack = (packed: Uint8Array) =>
        Buffer.compare(DEFLATE(packed, bytes.length) as Uint8Array, bytes) === 0;
      const stored = deflateSync(bytes, { level: 0 });
      expect([stored, Buffer.concat([deflateSync(bytes), Buffer.alloc(at % 4)])].map(isReadBack)).toEqual([true, true]);
      stored[7 + (at % bytes.length)] ^= 16;
      expect(() => isReadBack(stored)).toThrow('checksum');
    }),
    { seed: 1 },
  ));
