import { InputError } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import { likeliestReading, looksCentralEuropean } from './code-pages.ts';

export interface Decoded {
  readonly text: string;
  /** Says what was guessed, if the bytes did not tell. */
  readonly note?: Message;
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
  const decode = (encoding: string): string | undefined => tryDecode(decoder, encoding, bytes);
  const read = (text: string, name: string): Decoded => ({ text, note: message('encoding_guessed', { name }) });
  const eastern = likeliestReading(bytes, decode);
  if (eastern) return read(eastern.text, eastern.name);
  const western = decode('windows-1252') ?? '';
  const mended = withUtf8Restored(western, bytes);
  if (mended) return read(mended, 'UTF-8 mixed with Windows-1252');
  const central = looksCentralEuropean(western) && decode('windows-1250');
  return central ? read(central, 'Windows-1250 (Central European)') : read(western, 'Windows-1252 (Western)');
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
  if (text === undefined) throw new InputError(message('not_in_encoding', { encoding }));
  return { text };
}

/** The one place where bytes become text. Line ends come out as \n. */
export async function decodeText(bytes: Uint8Array, encoding?: string): Promise<Decoded> {
  const { text, note } = await decodeAny(bytes, encoding);
  let end = text.length;
  // DOS's end-of-file mark, and padding.
  while (text[end - 1] === '\x1a' || text[end - 1] === '\0') end--;
  if (text.slice(0, end).includes('\0')) throw new InputError(message('not_text_file'));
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
