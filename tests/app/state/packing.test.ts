import { deflateRawSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PACKED_END, packed, packedPiece, unpacked } from '../../../src/app/state/packing.ts';
import { atOnce } from '../../../src/app/state/steps.ts';
import { seeded } from '../../helpers/data.ts';

const byZlib = (code: string) => String(inflateRawSync(Buffer.from(code, 'base64url')));
const joined = (texts: string[]) => texts.map((text) => atOnce(packedPiece(text))).join('') + PACKED_END;
const TEXT = '{"name":"진도 ⚓ ???>>>"}'.repeat(50);

test('packed text is raw deflate in URL-safe base 64', async () => {
  const code = await packed(TEXT);
  expect(code).toMatch(/^[\w-]+$/);
  expect([byZlib(code), await unpacked(deflateRawSync(TEXT).toString('base64url'))]).toEqual([TEXT, TEXT]);
});

test('pieces join into one stream', () => {
  const text = fc.tuple(fc.string({ unit: 'grapheme', size: 'medium' }), fc.nat(40)).map(([one, n]) => one.repeat(n));
  fc.assert(fc.property(fc.array(text, { maxLength: 5 }), (texts) => byZlib(joined(texts)) === texts.join('')));
});

test('a long piece is packed in steps, which may split a character', async () => {
  const random = seeded(1);
  const text = Array.from({ length: 100_000 }, () => String.fromCharCode(0xac00 + 11_000 * random())).join('');
  expect([...packedPiece(text)]).toHaveLength(5);
  expect((await unpacked(joined([text, TEXT]))) === text + TEXT).toBe(true);
});

test('text that is cut short or is not base 64 is refused', async () => {
  for (const code of [(await packed(TEXT)).slice(0, -8), '%%%'])
    await expect(unpacked(code)).rejects.toThrow('damaged or cut short');
});

test('unpacking stops at the limit for a plan', async () => {
  const megabyte = atOnce(packedPiece(' '.repeat(1e6)));
  await expect(unpacked(megabyte.repeat(101) + PACKED_END)).rejects.toThrow('over 100 MB');
});
