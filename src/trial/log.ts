import { InputError } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import { type LonLat, wrapLonDeg } from '../geo/shape.ts';

export const DIRECTIONS = ['uplink', 'downlink'] as const;
/** An uplink's level is measured at the station, a downlink's at the ship. */
export type Direction = (typeof DIRECTIONS)[number];

/** `rsrp` is one subcarrier of a carrier 10 MHz wide, `snr` is worked out from the noise, and `relative` has no zero. */
export type Scale = 'dbm' | 'rsrp' | 'snr' | 'relative';

/** What is known of a report, as bits. */
export const FLAG = { relayed: 1, lowPower: 2, saturated: 4 } as const;

export interface Report {
  /** The ship's or, in a log of both ends, the sender's. */
  readonly position: LonLat | undefined;
  readonly receiver?: LonLat;
  readonly levelDb?: number;
  readonly ship?: string;
  /** What the log calls the station. */
  readonly source?: string;
  readonly flags?: number;
}

const MAX_REPORTS = 2_000_000;

/** Numbers each text as it first comes. */
class Numbering {
  readonly texts: string[] = [];
  private readonly numbers = new Map<string, number>();

  of(text = ''): number {
    if (!this.numbers.has(text)) this.numbers.set(text, this.texts.push(text) - 1);
    return this.numbers.get(text) as number;
  }
}

/** Loggers write zeros, or AIS's 91 and 181, while they have no fix. */
const isFix = (position: LonLat | undefined): position is LonLat =>
  position !== undefined &&
  Math.abs(position[0]) <= 360 &&
  position[0] !== 181 &&
  Math.abs(position[1]) <= 90 &&
  (position[0] !== 0 || position[1] !== 0);

/** The reports of one file, column by column, since a million objects would take four times the room. NaN means none. */
export class Log {
  scale: Scale = 'dbm';
  /** Where the form settles it. */
  direction: Direction | undefined;
  /** The band that the form implies. */
  bandMhz: readonly [number, number] | undefined;
  /** Each report gives the sender and the receiver, and either may be the station. */
  hasBothEnds = false;
  /** A table that is a log beyond doubt, and no list of stations with a column called Level. */
  isMeasured = false;
  /** Reports with no position on the Earth. */
  unplaced = 0;
  readonly notes: Message[] = [];
  readonly shipNames = new Map<string, string>();
  readonly ships = new Numbering();
  readonly sources = new Numbering();
  readonly levelsDb: number[] = [];
  readonly shipAt: number[] = [];
  readonly sourceAt: number[] = [];
  readonly flags: number[] = [];
  private readonly degrees: number[] = [];
  private readonly receiverDegrees: number[] = [];

  constructor(readonly name: string) {}

  get length(): number {
    return this.flags.length;
  }

  /** False if the report has no position, and so is only counted. */
  add({ position, receiver, levelDb = Number.NaN, ship, source, flags = 0 }: Report): boolean {
    if (!isFix(position) && !isFix(receiver)) {
      this.unplaced++;
      return false;
    }
    if (this.length === MAX_REPORTS) throw new InputError(message('log_too_long', { most: MAX_REPORTS }));
    const put = (column: number[], end: LonLat | undefined): number =>
      isFix(end) ? column.push(wrapLonDeg(end[0]), end[1]) : column.push(Number.NaN, Number.NaN);
    put(this.degrees, position);
    if (this.hasBothEnds) put(this.receiverDegrees, receiver);
    this.levelsDb.push(levelDb);
    this.shipAt.push(this.ships.of(ship));
    this.sourceAt.push(this.sources.of(source));
    this.flags.push(flags);
    return true;
  }

  position(row: number, end: 'sender' | 'receiver' = 'sender'): LonLat {
    const column = end === 'sender' ? this.degrees : this.receiverDegrees;
    return [column[2 * row], column[2 * row + 1]];
  }
}
