import type { LonLat } from '../../geo/shape.ts';
import type { Sentence } from './sentence.ts';

export interface GpsReport {
  /** Absent where the receiver says that it has no fix. */
  readonly position?: LonLat;
  readonly timeOfDayMs?: number;
  /** The midnight before, which only RMC and ZDA state. */
  readonly dateMs?: number;
}

type Fields = Sentence['fields'];

/** From degrees and minutes run together, and a hemisphere. NaN if they are no such angle. */
function angleDeg(text: string, hemisphere: string, [plus, minus]: string, maxDeg: number): number {
  const sign = hemisphere === plus ? 1 : hemisphere === minus ? -1 : Number.NaN;
  const packed = /^\d+(\.\d*)?$/.test(text) ? Number(text) : Number.NaN;
  const deg = Math.floor(packed / 100) + (packed % 100) / 60;
  // Some receivers round 59.99996′ up to 60.
  return packed % 100 <= 60 && deg <= maxDeg ? sign * deg : Number.NaN;
}

function positionAt(fields: Fields, at: number, hasFix: boolean): LonLat | undefined {
  const latDeg = angleDeg(fields[at], fields[at + 1], 'NS', 90);
  const lonDeg = angleDeg(fields[at + 2], fields[at + 3], 'EW', 180);
  return hasFix && Math.abs(lonDeg) + Math.abs(latDeg) > 0 ? [lonDeg, latDeg] : undefined;
}

function timeOfDayMs(text = ''): number | undefined {
  const [, hours, minutes, seconds] = /^([01]\d|2[0-3])([0-5]\d)([0-6]\d(?:\.\d*)?)$/.exec(text) ?? [];
  return hours ? Math.round(1000 * (3600 * Number(hours) + 60 * Number(minutes) + Number(seconds))) : undefined;
}

/** From day, month and year run together. GPS began in 1980, which settles a short year's century. */
function dateMs(text = ''): number | undefined {
  const [, day, month, year] = (/^([0-3]\d)([01]\d)(\d\d|\d{4})$/.exec(text) ?? []).map(Number);
  if (!day || !month) return;
  return Date.UTC(year < 80 ? 2000 + year : year, month - 1, day);
}

/** What a receiver's sentence says of place and time. Undefined for the sentences that say neither. */
export function decodeGps({ talker, type, fields }: Sentence): GpsReport | undefined {
  if (talker === 'P') return;
  switch (type) {
    case 'RMC': {
      const position = positionAt(fields, 2, fields[1] === 'A' && fields[11] !== 'N');
      // With no fix, the date may be the one that the receiver starts up with.
      return { position, timeOfDayMs: timeOfDayMs(fields[0]), dateMs: position && dateMs(fields[8]) };
    }
    case 'GGA':
      return { position: positionAt(fields, 1, Number(fields[5]) > 0), timeOfDayMs: timeOfDayMs(fields[0]) };
    case 'GNS':
      return { position: positionAt(fields, 1, /[^N]/.test(fields[5] ?? '')), timeOfDayMs: timeOfDayMs(fields[0]) };
    case 'GLL':
      return {
        position: positionAt(fields, 0, fields[5] !== 'V' && fields[6] !== 'N'),
        timeOfDayMs: timeOfDayMs(fields[4]),
      };
    case 'ZDA':
      return { timeOfDayMs: timeOfDayMs(fields[0]), dateMs: dateMs(fields.slice(1, 4).join('')) };
  }
}
