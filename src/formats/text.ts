import { InputError } from '../base/input-error.ts';
import { shown } from '../base/shown.ts';

export interface Decoded {
  readonly text: string;
  /** Says what was guessed, if the bytes did not tell. */
  readonly note?: string;
}

type Decoder = typeof TextDecoder;

function tryDecode(decoder: Decoder, encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new decoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.max(even, odd) <= head.length / 8) return;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** The share of a text's non-ASCII characters that look like the language: Western text read as Asian gives strays. */
function likeness(text: string | undefined, words: RegExp): number {
  const sample = text?.slice(0, 100_000) ?? '';
  const foreign = sample.replace(/\p{ASCII}/gu, '').length;
  return foreign && (sample.match(words) ?? []).join('').length / foreign;
}

/** For UTF-8 into which a little Western text was pasted. `western` has one character for each byte. */
function withUtf8Restored(western: string, bytes: Uint8Array): string | undefined {
  let [restored, strays] = [0, 0];
  const text = western.replace(/\P{ASCII}+/gu, (run, at: number) => {
    const decoded = tryDecode(TextDecoder, 'utf-8', bytes.subarray(at, at + run.length));
    if (decoded === undefined) strays++;
    else restored++;
    return decoded ?? run;
  });
  return restored >= strays ? text : undefined;
}

function guess(decoder: Decoder, bytes: Uint8Array): Decoded {
  const [korean, japanese] = ['euc-kr', 'shift_jis'].map((encoding) => tryDecode(decoder, encoding, bytes));
  // Shift-JIS often decodes as CP949 too, but then to the rare syllables that have low bytes.
  const high = bytes.subarray(0, 100_000).filter((byte) => byte > 0x7f);
  const usualKorean = high.filter((byte) => byte > 0xa0).length / high.length > 0.85;
  const koreanShare = usualKorean ? likeness(korean, /[가-힣]{2,}|(?<![a-z])[가-힣](?![a-z])|[°′″]/gi) : 0;
  const japaneseShare = likeness(japanese, /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]{2,}|(?<=\d)[度分秒]|[°′″]/g);
  const read = (text: string | undefined, name: string): Decoded => ({
    text: text ?? '',
    note: `The text is not UTF-8; read it as ${name}`,
  });
  if (koreanShare > 0.6 && koreanShare >= japaneseShare) return read(korean, 'CP949 (Korean)');
  if (japaneseShare > 0.6) return read(japanese, 'Shift-JIS (Japanese)');
  const western = tryDecode(decoder, 'windows-1252', bytes) ?? '';
  const mended = withUtf8Restored(western, bytes);
  return mended ? read(mended, 'UTF-8 mixed with Windows-1252') : read(western, 'Windows-1252 (Western)');
}

async function decodeAny(bytes: Uint8Array, stated: string | undefined): Promise<Decoded> {
  const marked = utf16Order(bytes);
  const declared = /^<\?xml[^>]+encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  const plain = stated ? undefined : tryDecode(TextDecoder, marked ?? 'utf-8', bytes);
  if (plain !== undefined) return { text: plain };
  // Node's own decoder lacks much of CP949, and takes Windows-1252 for Latin-1.
  const decoder = (await import('@exodus/bytes/encoding.js')).TextDecoder as Decoder;
  const encoding = stated ?? marked ?? (/^utf/i.test(declared ?? 'utf') ? undefined : declared);
  if (!encoding) return guess(decoder, bytes);
  const text = tryDecode(decoder, { cp949: 'euc-kr', cp932: 'shift_jis' }[encoding.toLowerCase()] ?? encoding, bytes);
  if (text === undefined) throw new InputError(`the text cannot be read as ${shown(encoding)}`);
  return { text };
}

/** The one place where bytes become text. Line ends come out as \n. */
export async function decodeText(bytes: Uint8Array, encoding?: string): Promise<Decoded> {
  const { text, note } = await decodeAny(bytes, encoding);
  let end = text.length;
  // DOS's end-of-file mark, and padding.
  while (text[end - 1] === '\x1a' || text[end - 1] === '\0') end--;
  if (text.slice(0, end).includes('\0')) throw new InputError('this is not a text file');
  return {
    text: text
      .slice(0, end)
      .replace(/^\ufeff+/, '')
      .replace(/\r+\n?/g, (ends) => (ends.endsWith('\n') ? '\n' : '\n'.repeat(ends.length))),
    note,
  };
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}
