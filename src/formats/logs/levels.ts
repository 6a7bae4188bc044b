import type { Sentence } from '../nmea/sentence.ts';

export interface Level {
  readonly levelDb?: number;
  readonly source?: string;
  readonly isRelative?: boolean;
}

/** No receiver measures outside this. Loggers write 0, −200, −999 or 2147483647 for a level that they lack. */
export const isLevelDbm = (dbm: number): boolean => dbm > -180 && dbm < 0;

function numberOf(text: string | undefined): number {
  return text ? Number(text) : Number.NaN;
}

/** From `$--VSI,name,link id,time,slot,dBm,SNR`. */
export function vsiLevel({ fields }: Sentence): Level {
  const dbm = numberOf(fields[4]);
  return { levelDb: isLevelDbm(dbm) ? dbm : undefined, source: fields[0] };
}

/** From what follows a sentence: the US Coast Guard's "d-098" and "r003669973", or AIS-catcher's "signalpower: -44". */
export function trailingLevel({ trailing, tags }: Sentence): Level {
  if (trailing.length === 0) return { source: tags.s };
  const find = (pattern: RegExp): string | undefined => trailing.map((field) => pattern.exec(field)?.[1]).find(Boolean);
  const source = find(/^(?:rb?|b)([\w-]+)$/) ?? tags.s;
  const [dbm, relativeDb] = [find(/^d(-\d+(?:\.\d+)?)$/), find(/signalpower: *(-?\d+(?:\.\d+)?)/)].map(numberOf);
  if (isLevelDbm(dbm)) return { levelDb: dbm, source };
  return Math.abs(relativeDb) < 200 ? { levelDb: relativeDb, source, isRelative: true } : { source };
}

/** Link ids come round again after ten messages, so a half that has waited this many sentences has lost its mate. */
const PATIENCE = 8;

interface Half<Held> {
  readonly key: string;
  readonly count: number;
  message?: Held;
  level?: Level;
}

/** Pairs each AIS message with the VSI of its link id, which may come before it, between its parts or after it. */
export class VsiPairs<Held> {
  private readonly waiting: Half<Held>[] = [];
  private count = 0;

  /** `give` gets every message in order, once its wait is over. */
  constructor(private readonly give: (message: Held, level: Level | undefined) => void) {}

  private half(key: string, lacks: 'message' | 'level'): Half<Held> {
    this.count++;
    while (this.waiting[0]?.count < this.count - PATIENCE) this.release();
    const open = this.waiting.findLast((half) => half.key === key && half[lacks] === undefined);
    if (open) return open;
    const made = { key, count: this.count };
    this.waiting.push(made);
    return made;
  }

  private release(): void {
    const { message, level } = this.waiting.shift() as Half<Held>;
    if (message !== undefined) this.give(message, level);
  }

  /** Call at a message's first part. A message with no position must come too, or another would take its level. */
  message(key: string, message: Held): void {
    this.half(key, 'message').message = message;
  }

  level(key: string, level: Level): void {
    this.half(key, 'level').level = level;
  }

  finish(): void {
    while (this.waiting.length > 0) this.release();
  }
}
