/** One sentence of NMEA 0183, with whatever the logger put around it. */
export interface Sentence {
  /** Such as "GP" or "AI"; "P" for a maker's own sentence. */
  readonly talker: string;
  /** Such as "RMC", "VDM" or "VSI". */
  readonly type: string;
  /** The fields after the address, without the checksum. */
  readonly fields: readonly string[];
  /** The tag block by its letters, such as `s` for the receiver and `c` for the time. */
  readonly tags: Readonly<Record<string, string>>;
  /** The fields after the checksum, such as the US Coast Guard's "d-098". */
  readonly trailing: readonly string[];
  /** When it was logged, from the tag block or from what precedes or follows it. A time with no zone counts as UTC. */
  readonly loggedMs?: number;
}

const SENTENCE = /[$!]([A-Z][A-Z\d]{2,7},[^*$!\\]*)(?:\*([\dA-Fa-f]{0,2}))?/g;
const TAG_BLOCK = /\\([a-z]:[^\\*]*)(?:\*[\dA-Fa-f]{2})?\\/g;
const DATE_TIME = /(\d{4})[-/.]?(\d\d)[-/.]?(\d\d)[T _,;-]?(\d\d):?(\d\d):?(\d\d(?:\.\d+)?) ?(?:([+-]\d\d):?(\d\d))?/;
const UNIX_TIME = /(?<![\w.])(\d{9,10}(?:\.\d+)?|\d{12,13})(?!\w)/;
const NO_TAGS = {};

function checksumOf(body: string): number {
  let sum = 0;
  for (let i = 0; i < body.length; i++) sum ^= body.charCodeAt(i);
  return sum;
}

/** Seconds or milliseconds since 1970, told apart by their size. */
function unixMs(text: string | undefined): number | undefined {
  const count = Number(UNIX_TIME.exec(text ?? '')?.[1]);
  return count > 1e11 ? count : Math.round(1000 * count) || undefined;
}

/** Only a date that starts with its year is read, since 01/02 may be in either month. */
function stampMs(text: string): number | undefined {
  const parts = DATE_TIME.exec(text);
  if (!parts) return unixMs(text);
  const [year, month, day, hours, minutes, seconds] = parts.slice(1, 7).map(Number);
  if (month > 12 || day > 31 || hours > 24 || minutes > 59) return;
  const zoneMinutes = parts[7] ? 60 * Number(parts[7]) + Number(parts[7][0] + parts[8]) : 0;
  return Date.UTC(year, month - 1, day, hours, minutes - zoneMinutes) + Math.round(1000 * seconds);
}

function tagsOf(prefix: string): Record<string, string> {
  const tags: Record<string, string> = {};
  for (const [, block] of prefix.matchAll(TAG_BLOCK))
    for (const tag of block.split(',')) if (tag[1] === ':') tags[tag[0]] = tag.slice(2);
  return tags;
}

/** The sentence on a line, if there is one. It is "damaged" if it has a checksum and fails it. */
export function parseSentence(line: string): Sentence | 'damaged' | undefined {
  SENTENCE.lastIndex = 0;
  const match = SENTENCE.exec(line);
  if (!match) return;
  const [whole, body, checksum] = match;
  const [prefix, suffix] = [line.slice(0, match.index), line.slice(match.index + whole.length).trim()];
  // With no checksum, whatever follows is another sentence that broke in.
  if (checksum === undefined ? suffix : Number.parseInt(checksum, 16) !== checksumOf(body)) return 'damaged';
  const [address, ...fields] = body.trimEnd().split(',');
  const talker = address.slice(0, address[0] === 'P' ? 1 : 2);
  const tags: Sentence['tags'] = prefix.includes('\\') ? tagsOf(prefix) : NO_TAGS;
  const trailing = suffix ? suffix.split(/[,;\t]/).flatMap((field) => field.trim() || []) : [];
  const loggedMs =
    (tags.c ? unixMs(tags.c) : undefined) ??
    (prefix ? stampMs(tags === NO_TAGS ? prefix : prefix.replace(TAG_BLOCK, '')) : undefined) ??
    (suffix ? stampMs(trailing.findLast((field) => /^\d/.test(field)) ?? '') : undefined);
  return { talker, type: address.slice(talker.length), fields, tags, trailing, loggedMs };
}
