import type { LonLat } from '../../geo/shape.ts';
import { type AisReport, decodeAis } from './ais.ts';
import { decodeGps, type GpsReport } from './gps.ts';
import { parseSentence, type Sentence } from './sentence.ts';

export interface NmeaFix {
  readonly position: LonLat;
  /** The MMSI, or "" for the logger's own GPS. */
  readonly ship: string;
  /** A GPS's own time, which counts from 1 January 1970 until a sentence gives the date; for AIS, the logger's. */
  readonly timeMs?: number;
  readonly ais?: AisReport;
  /** The sentence that gave it, or the first of several, with its tag block and trailing fields. */
  readonly sentence: Sentence;
}

export interface Decoded {
  readonly sentence: Sentence;
  /** Present on the line that completes a report with a position. A GPS gives one moment in several sentences. */
  readonly fix?: NmeaFix;
}

interface Unfinished {
  readonly first: Sentence;
  readonly payloads: string[];
}

export const DAY_MS = 86_400_000;
const MAX_UNFINISHED = 1000;
const MAX_LINE_LENGTH = 2000;
const SLICE_BYTES = 1 << 16;

/** A log's lines, with no copy of the whole. Serial noise and UTF-16 do no harm, since sentences are ASCII. */
export function* linesOf(bytes: Uint8Array): Generator<string> {
  const decoder = new TextDecoder();
  let rest = '';
  for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
    const text = decoder.decode(bytes.subarray(at, at + SLICE_BYTES)).replaceAll('\0', '');
    const lines = (rest + text).split(/\r?\n|\r(?!$)/);
    rest = (lines.pop() ?? '').slice(-MAX_LINE_LENGTH);
    for (const line of lines) yield line.slice(-MAX_LINE_LENGTH);
  }
  if (rest) yield rest;
}

/** Decodes a log of GPS and AIS, given line by line in order. It keeps no fix, so a log may be of any length. */
export class NmeaDecoder {
  /** By MMSI, as far as the log has told them. */
  readonly shipNames = new Map<string, string>();
  /** Sentences that fail their checksum or cannot be decoded. */
  damaged = 0;
  private readonly unfinished = new Map<string, Unfinished>();
  private clockMs: number | undefined;

  /** Undefined for a line with no sound sentence. */
  read(line: string): Decoded | undefined {
    const sentence = parseSentence(line);
    if (sentence === 'damaged') this.damaged++;
    if (typeof sentence !== 'object') return;
    const isAis = sentence.type === 'VDM' || sentence.type === 'VDO';
    return { sentence, fix: isAis ? this.aisFix(sentence) : this.gpsFix(sentence) };
  }

  /** The whole message, once its last part has come. */
  private assemble(sentence: Sentence): Unfinished | undefined {
    const [count, part, sequence, channel, payload = ''] = sentence.fields;
    if (count === '1') return { first: sentence, payloads: [payload] };
    const key = `${sentence.talker}${sentence.type} ${count} ${sequence} ${channel}`;
    if (this.unfinished.size > MAX_UNFINISHED) this.unfinished.clear();
    const begun = part === '1' ? { first: sentence, payloads: [] } : this.unfinished.get(key);
    this.unfinished.delete(key);
    if (!begun || String(begun.payloads.push(payload)) !== part) return;
    if (part === count) return begun;
    this.unfinished.set(key, begun);
  }

  private aisFix(last: Sentence): NmeaFix | undefined {
    const whole = this.assemble(last);
    if (!whole) return;
    const ais = decodeAis(whole.payloads.join(''));
    if (!ais) this.damaged++;
    if (ais?.name) this.shipNames.set(ais.mmsi, ais.name);
    if (!ais?.position) return;
    const timeMs = whole.first.loggedMs ?? last.loggedMs;
    return { position: ais.position, ship: ais.mmsi, timeMs, ais, sentence: whole.first };
  }

  /** A time of day with no date is taken for the one nearest to the last, which carries it over midnight. */
  private tick({ timeOfDayMs, dateMs }: GpsReport): number | undefined {
    if (timeOfDayMs === undefined) return;
    const nearestDateMs = DAY_MS * Math.round(((this.clockMs ?? timeOfDayMs) - timeOfDayMs) / DAY_MS);
    this.clockMs = (dateMs ?? nearestDateMs) + timeOfDayMs;
    return this.clockMs;
  }

  private gpsFix(sentence: Sentence): NmeaFix | undefined {
    const report = decodeGps(sentence);
    if (!report?.position && report?.dateMs === undefined) return;
    const timeMs = this.tick(report);
    return report.position && { position: report.position, ship: '', timeMs, sentence };
  }
}
