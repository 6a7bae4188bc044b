import type { LonLat } from '../../geo/shape.ts';

// Bit offsets are those of ITU-R M.1371-5, annex 8.

export interface AisReport {
  /** 1 to 3 are from class A ships, 18 and 19 from class B, and 27 is a long-range report. */
  readonly messageType: number;
  /** Nine digits. */
  readonly mmsi: string;
  /** How often it was relayed. If at all, it was not heard from the position that it gives. */
  readonly repeats: number;
  /** False for base stations, aircraft and aids to navigation. */
  readonly isShip: boolean;
  /** Absent where the message has no position, or says that none is available. */
  readonly position?: LonLat;
  readonly name?: string;
}

const POSITION_AT: Record<number, number> = { 1: 61, 2: 61, 3: 61, 4: 79, 9: 61, 18: 57, 19: 57, 21: 164, 27: 44 };
const NAME_AT: Record<number, number> = { 5: 112, 19: 143, 21: 43, 24: 40 };
const NOT_SHIPS = [4, 9, 21];
const HEADER_BITS = 38;
const NAME_LETTERS = 20;
/** The longitude's bits, one more than the latitude's, and the steps in a degree. */
const FINE = { bits: 28, perDeg: 600_000 };
const COARSE = { bits: 18, perDeg: 600 };

function unsigned(payload: string, start: number, bits: number): number {
  let value = 0;
  for (let bit = start; bit < start + bits; bit++) {
    const code = payload.charCodeAt(Math.floor(bit / 6)) - 48;
    value = (value << 1) | (((code > 40 ? code - 8 : code) >> (5 - (bit % 6))) & 1);
  }
  return value;
}

const signed = (payload: string, start: number, bits: number): number =>
  (unsigned(payload, start, bits) << (32 - bits)) >> (32 - bits);

function positionOf(payload: string, messageType: number): LonLat | undefined {
  const start = POSITION_AT[messageType];
  const { bits, perDeg } = messageType === 27 ? COARSE : FINE;
  if (start === undefined || 6 * payload.length < start + 2 * bits - 1) return;
  const [lonDeg, latDeg] = [signed(payload, start, bits) / perDeg, signed(payload, start + bits, bits - 1) / perDeg];
  // 181 and 91 mean that there is no position, and some sets send zeros for it.
  return Math.abs(lonDeg) > 180 || Math.abs(latDeg) > 90 || (lonDeg === 0 && latDeg === 0)
    ? undefined
    : [lonDeg, latDeg];
}

function nameOf(payload: string, messageType: number): string | undefined {
  const start = NAME_AT[messageType];
  if (start === undefined || 6 * payload.length < start + 6 * NAME_LETTERS) return;
  // Only part A of message 24 holds the name.
  if (messageType === 24 && unsigned(payload, HEADER_BITS, 2) !== 0) return;
  const codes = Array.from({ length: NAME_LETTERS }, (_, i) => unsigned(payload, start + 6 * i, 6));
  const letters = String.fromCharCode(...codes.map((code) => (code < 32 ? code + 64 : code)));
  return letters.split('@')[0].trim() || undefined;
}

/** Decodes a whole message's six-bit payload. Undefined if it is not one. */
export function decodeAis(payload: string): AisReport | undefined {
  if (6 * payload.length < HEADER_BITS || /[^0-W`-w]/.test(payload)) return;
  const messageType = unsigned(payload, 0, 6);
  return {
    messageType,
    mmsi: String(unsigned(payload, 8, 30)).padStart(9, '0'),
    repeats: unsigned(payload, 6, 2),
    isShip: !NOT_SHIPS.includes(messageType),
    position: positionOf(payload, messageType),
    name: nameOf(payload, messageType),
  };
}
