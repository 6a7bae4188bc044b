import { oncePer } from '../base/once.ts';

/** Losses below the peak at rising angles. Between two angles the loss is a straight line in dB. */
export interface Cut {
  readonly anglesDeg: readonly number[];
  readonly lossDb: readonly number[];
}

/** What a pattern file says, whatever its format. Each cut's least loss is 0. */
export interface PatternData {
  readonly gainDbi: number | null;
  readonly frequencyMhz: number | null;
  /** From 0° up to 360°, clockwise seen from above. Null if the file has none. */
  readonly horizontal: Cut | null;
  /** From −90° to 90° through the main lobe; down is positive. */
  readonly vertical: Cut | null;
  /** A mechanical tilt that the file itself states, and the angle of the horizontal cut that it dips towards. */
  readonly lean: { readonly tiltDeg: number; readonly towardsDeg: number } | null;
  /** The file's vertical angles were taken as counted from straight up, against its format's rule. */
  readonly isTurned: boolean;
}

/** Plain data, shared by all the stations that use it. */
export interface Pattern extends PatternData {
  readonly name: string;
  /** A hash of the data: two patterns with one id behave alike, whatever their names. */
  readonly id: string;
}

/** A null is no deeper than this. */
export const MAX_PATTERN_LOSS_DB = 100;
export const MAX_CUT_POINTS = 7201;
const HALF_POWER_DB = 3;
const STEPS_PER_DEG = 20;

export function patternOf(name: string, data: PatternData): Pattern {
  const { gainDbi, frequencyMhz, horizontal, vertical, lean, isTurned } = data;
  const own = { gainDbi, frequencyMhz, horizontal, vertical, lean, isTurned };
  const text = JSON.stringify(own);
  const hash = (factor: number): string => {
    let sum = text.length;
    for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ (sum >>> 15) ^ text.charCodeAt(i), factor);
    return (sum >>> 0).toString(36);
  };
  return { name, id: `${hash(0x9e3779b1)}-${hash(0x85ebca6b)}`, ...own };
}

export const wrapDeg = (deg: number): number => deg - 360 * Math.floor(deg / 360);
/** From −180° up to 180°. */
export const signedDeg = (deg: number): number => wrapDeg(deg + 180) - 180;

/** A cut as a quick function of the angle. A cut that is not `isRound` is held at its ends. */
function lookUp({ anglesDeg, lossDb }: Cut, isRound: boolean): (deg: number) => number {
  const last = anglesDeg.length - 1;
  const angles = isRound ? [anglesDeg[last] - 360, ...anglesDeg, anglesDeg[0] + 360] : [-91, ...anglesDeg, 91];
  const losses = [lossDb[isRound ? last : 0], ...lossDb, lossDb[isRound ? 0 : last]];
  const fromDeg = isRound ? 0 : -90;
  let row = 0;
  const table = Float64Array.from({ length: (isRound ? 360 : 180) * STEPS_PER_DEG + 2 }, (_, i) => {
    const deg = fromDeg + i / STEPS_PER_DEG;
    while (row < angles.length - 2 && angles[row + 1] < deg) row++;
    return losses[row] + ((losses[row + 1] - losses[row]) * (deg - angles[row])) / (angles[row + 1] - angles[row]);
  });
  return (deg) => {
    const at = STEPS_PER_DEG * (isRound ? wrapDeg(deg) : Math.max(-90, Math.min(90, deg)) + 90);
    const i = at | 0;
    return table[i] + (table[i + 1] - table[i]) * (at - i);
  };
}

export interface Beam {
  readonly lossDb: (deg: number) => number;
  /** Of the least loss; among equals, the nearest to 0°. */
  readonly peakDeg: number;
  /** Between the half-power points. Null if the loss never reaches 3 dB. */
  readonly widthDeg: number | null;
  /** Midway between those points. */
  readonly centreDeg: number;
}

function beamOf(cut: Cut, isRound: boolean): Beam {
  const lossDb = lookUp(cut, isRound);
  const peaksDeg = cut.anglesDeg.filter((_, i) => cut.lossDb[i] === 0).map(signedDeg);
  const peakDeg = lossDb(0) === 0 ? 0 : peaksDeg.reduce((a, b) => (Math.abs(b) < Math.abs(a) ? b : a));
  if (cut.lossDb.every((db) => db <= HALF_POWER_DB)) return { lossDb, peakDeg, widthDeg: null, centreDeg: peakDeg };
  const [fromDeg, toDeg] = [-1, 1].map((way) => {
    const stepDeg = way / STEPS_PER_DEG;
    const isInside = (deg: number): boolean => (isRound ? Math.abs(deg - peakDeg) < 360 : Math.abs(deg) < 90);
    let deg = peakDeg;
    while (isInside(deg + stepDeg) && lossDb(deg + stepDeg) <= HALF_POWER_DB) deg += stepDeg;
    const [inDb, outDb] = [lossDb(deg), lossDb(deg + stepDeg)];
    return deg + stepDeg * (outDb > HALF_POWER_DB ? (HALF_POWER_DB - inDb) / (outDb - inDb) : 1);
  });
  return { lossDb, peakDeg, widthDeg: Math.min(360, toDeg - fromDeg), centreDeg: (fromDeg + toDeg) / 2 };
}

const EVEN: Beam = { lossDb: () => 0, peakDeg: 0, widthDeg: null, centreDeg: 0 };

/** The main lobe in each cut. A cut that is missing loses nothing. */
export const beamsOf = oncePer(({ horizontal, vertical }: PatternData): { across: Beam; down: Beam } => ({
  across: horizontal ? beamOf(horizontal, true) : EVEN,
  down: vertical ? beamOf(vertical, false) : EVEN,
}));
