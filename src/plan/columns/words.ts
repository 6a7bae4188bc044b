import { isUnit, tidy } from '../values.ts';
import { type Idea, plain, VOCABULARY } from './vocabulary.ts';

/** A header, taken apart. */
export interface Phrase {
  /** In the order written, each with its word's place in the vocabulary. */
  readonly ideas: ReadonlyMap<Idea, number>;
  /** As written, since mW is not MW. */
  readonly units: readonly string[];
  /** Words that mean nothing to us, outside brackets and inside. */
  readonly strangers: number;
  readonly remarks: readonly string[];
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Katakana}\p{sc=Hiragana}]/u;
const TOKEN =
  /[\p{sc=Han}\p{sc=Hangul}\p{sc=Katakana}\p{sc=Hiragana}ー]+|[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{M}]+|\p{L}+|[°%'′"″]/gu;
const HUMP = /dB[mWid]?(?!\p{Ll})|[kMG]Hz|[mk]W$|\p{Lu}+(?!\p{Ll})|\p{Lu}?\P{Lu}+/gu;
const SHORT_PARTS = new Set(['tx', 'rx', 'id', 'ht', 'x', 'y', 'd']);
/** A shapefile cuts its names off here. */
const CUT_LENGTH = 10;

/** A compound as the known words that make up all of it, perhaps with a linking letter: Antennen-höhe. */
function compound(word: string, depth = 0): string[] | undefined {
  if (VOCABULARY.has(word) && (word.length > 2 || SHORT_PARTS.has(word))) return [word];
  if (depth > 0 && isUnit(word) && word !== 'w') return [word];
  for (let end = word.length - 1; end > 0 && depth < 3; end--) {
    const head = word.slice(0, end);
    if (!VOCABULARY.has(head) || (end < 3 && !SHORT_PARTS.has(head))) continue;
    const linked = end > 4 && 'sn'.includes(word[end]);
    const rest = compound(word.slice(end), depth + 1) ?? (linked && compound(word.slice(end + 1), depth + 1));
    if (rest) return [head, ...rest];
  }
}

/** Text with no spaces as its longest known words, and what lies between them. */
function segments(text: string): string[] {
  const found: string[] = [];
  for (let at = 0; at < text.length; ) {
    let end = Math.min(text.length, at + 6);
    while (end > at + 1 && !VOCABULARY.has(text.slice(at, end)) && !isUnit(text.slice(at, end))) end--;
    found.push(text.slice(at, end));
    at = end;
  }
  return found;
}

function wordsOf(token: string): string[] {
  if (isUnit(token) || VOCABULARY.has(plain(token))) return [token];
  if (UNSPACED.test(token)) return segments(token);
  const humps = token.match(HUMP) ?? [];
  return humps.length > 1 ? humps.flatMap(wordsOf) : (compound(plain(token)) ?? [token]);
}

function completed(stump: string): string {
  const words = stump.length > 1 ? [...VOCABULARY.keys()].filter((word) => word.startsWith(plain(stump))) : [];
  return words[0] ?? stump;
}

export function phraseOf(header: string): Phrase {
  const text = tidy(header.slice(0, 100).replace('º', '°').normalize('NFKC'))
    .replace(/(?<=\p{Ll})(dB[mWid]?|kHz|[mk]W)(?!\p{Ll})/gu, ' $1')
    // A.S.L. and e.r.p.
    .replace(/(?<!\p{L})\p{L}(\.\p{L}){2,3}(?!\p{L})/gu, (letters) => letters.replaceAll('.', ''))
    .replace(/(?<!\p{L})ü\.? ?(?=N|M|G)/u, 'über ');
  const bracket = text.search(/(?<=.)[([]/);
  const ideas = new Map<Idea, number>();
  const [units, remarks]: string[][] = [[], []];
  let strangers = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const words = wordsOf(token);
    const isCut = text.length === CUT_LENGTH && index > 0 && index + token.length === CUT_LENGTH;
    for (const word of words) {
      const known = VOCABULARY.get(plain(word)) ?? (isCut ? VOCABULARY.get(completed(word)) : undefined);
      if (isUnit(word) || word === '"') units.push(word);
      else if (known) ideas.set(known.idea, ideas.get(known.idea) ?? known.rank);
      else if (bracket >= 0 && index > bracket) remarks.push(word);
      else strangers++;
    }
  }
  ideas.delete('filler');
  if (ideas.has('asl')) ideas.set('sea', 0);
  return { ideas, units, strangers, remarks };
}
