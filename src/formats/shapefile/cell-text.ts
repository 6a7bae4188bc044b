import { InputError } from '../../base/input-error.ts';
import { type Decoded, decodeText } from '../text.ts';

/** Text in a column of fixed width. A writer cuts what is too long, even in the middle of a character. */
export interface Cell {
  readonly bytes: Uint8Array;
  readonly isFull: boolean;
}

const SEPARATOR = 0x1f;
const CODE_PAGES: Record<string, string> = {
  65001: 'utf-8',
  866: 'ibm866',
  874: 'windows-874',
  932: 'shift_jis',
  936: 'gbk',
  949: 'euc-kr',
  950: 'big5',
};
/** By the header's language driver. Western ones are left out, since programs write them whatever the text is. */
const DRIVERS: Record<number, number> = {
  19: 932,
  38: 866,
  77: 936,
  78: 949,
  79: 950,
  80: 874,
  101: 866,
  120: 950,
  121: 949,
  122: 936,
  123: 932,
  124: 874,
  200: 1250,
  201: 1251,
  202: 1254,
  203: 1253,
  204: 1257,
};

/** The encoding that a .cpg file names, in any of its spellings, or else the table's header. */
export function statedEncoding(cpg: Uint8Array | undefined, driver: number): string | undefined {
  const text = new TextDecoder().decode(cpg?.subarray(0, 40)).trim() || String(DRIVERS[driver] ?? '');
  const page = /^(?:ANSI|OEM|CP|MS|(?:x-)?windows)?[ _-]?(\d+)$/i.exec(text)?.[1];
  if (!page) return text || undefined;
  return CODE_PAGES[page] ?? (page.startsWith('8859') ? `iso-8859-${page.slice(4)}` : `windows-${page}`);
}

function asUtf8(cells: readonly Cell[]): string[] | undefined {
  const decoder = (): TextDecoder => new TextDecoder('utf-8', { fatal: true });
  const whole = decoder();
  try {
    const texts = cells.map(({ bytes, isFull }) =>
      isFull ? decoder().decode(bytes, { stream: true }) : whole.decode(bytes),
    );
    // Otherwise the only foreign letters were last in their cells, and only looked like cut UTF-8.
    return texts.some((text) => /\P{ASCII}/u.test(text)) ? texts : undefined;
  } catch {
    return undefined;
  }
}

/** Without a last byte that would be half a character in an encoding of two bytes to each. */
function wholePairs({ bytes, isFull }: Cell): Uint8Array {
  let at = 0;
  while (at < bytes.length) at += bytes[at] > 0x80 ? 2 : 1;
  return isFull && at > bytes.length ? bytes.subarray(0, -1) : bytes;
}

function joined(cells: readonly Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(cells.reduce((sum, cell) => sum + cell.length + 1, 0)).fill(SEPARATOR);
  let at = 0;
  for (const cell of cells) {
    for (const byte of cell) bytes[at++] = byte === SEPARATOR ? 0x20 : byte;
    at++;
  }
  return bytes;
}

async function asLegacy(cells: readonly Cell[], encoding?: string): Promise<Decoded> {
  const cut = joined(cells.map(wholePairs));
  const paired = await decodeText(cut, encoding).catch(() => undefined);
  if (paired && paired.text.replaceAll('\n', '').length < cut.filter((byte) => byte !== 10 && byte !== 13).length)
    return paired;
  return decodeText(joined(cells.map(({ bytes }) => bytes)), encoding);
}

/**
 * Decodes a table's cells that are not ASCII, together, since one is too short to guess from. The user's word is final.
 * The file's is tried after UTF-8, which no other encoding resembles, and before a guess.
 */
export async function decodeCells(
  cells: readonly Cell[],
  { given, stated }: { given?: string; stated?: string },
): Promise<{ texts: string[]; note?: Decoded['note'] }> {
  const texts = cells.length === 0 ? [] : /^utf-?8$/i.test(given ?? 'utf8') ? asUtf8(cells) : undefined;
  if (texts) return { texts };
  const { text, note } = await asLegacy(cells, given ?? stated).catch((error: unknown) => {
    if (given || !(error instanceof InputError)) throw error;
    return asLegacy(cells);
  });
  return { texts: text.split(String.fromCharCode(SEPARATOR)), note };
}
