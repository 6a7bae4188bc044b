import type { Course } from '../geo/geodesy.ts';
import { deviation, groupedBy, mean, rms } from './statistics.ts';

/** With fewer, one odd ship or stretch would decide the correction. */
export const LEAST_POINTS = 8;
const LEAST_SHIPS = 5;
const STRETCHES = 5;
const STRETCH_DEG = 30;

export interface Miss extends Course {
  readonly ship: string;
  /** Measured less predicted. */
  readonly errorDb: number;
}

/** Null where there are too few points to say, or the levels have no zero. */
export interface Figures {
  readonly points: number;
  readonly biasDb: number | null;
  readonly sdDb: number | null;
  readonly rmsDb: number | null;
  /** The error once corrected, each part being corrected by the others alone. */
  readonly heldOutRmsDb: number | null;
  readonly heldOut: 'ships' | 'stretches' | null;
}

/** Neighbouring points share their errors, so whole ships are held out or, with few ships, whole stretches of sea. */
function partsOf(misses: readonly Miss[]): { heldOut: 'ships' | 'stretches'; parts: Miss[][] } {
  const ships = [...groupedBy(misses, ({ ship }) => ship).values()];
  if (ships.length >= LEAST_SHIPS) return { heldOut: 'ships', parts: ships };
  const sector = ({ bearingDeg }: Miss): number => Math.floor(bearingDeg / STRETCH_DEG);
  const inOrder = misses.toSorted((a, b) => sector(a) - sector(b) || a.distanceKm - b.distanceKm);
  const cut = (i: number): number => Math.round((i * misses.length) / STRETCHES);
  return {
    heldOut: 'stretches',
    parts: Array.from({ length: STRETCHES }, (_, i) => inOrder.slice(cut(i), cut(i + 1))),
  };
}

function heldOutOf(misses: readonly Miss[]): Pick<Figures, 'heldOut' | 'heldOutRmsDb'> {
  const sumDb = (some: readonly Miss[]): number => some.reduce((sum, { errorDb }) => sum + errorDb, 0);
  const [{ heldOut, parts }, allDb] = [partsOf(misses), sumDb(misses)];
  const leftDb = parts.flatMap((part) => {
    const othersDb = (allDb - sumDb(part)) / (misses.length - part.length);
    return part.map(({ errorDb }) => errorDb - othersDb);
  });
  return { heldOut, heldOutRmsDb: rms(leftDb) };
}

export function figuresOf(misses: readonly Miss[], isRelative: boolean): Figures {
  const errorsDb = misses.map(({ errorDb }) => errorDb);
  const hasZero = !isRelative && misses.length > 0;
  return {
    points: misses.length,
    biasDb: hasZero ? mean(errorsDb) : null,
    sdDb: misses.length > 1 ? deviation(errorsDb) : null,
    rmsDb: hasZero ? rms(errorsDb) : null,
    ...(hasZero && misses.length >= LEAST_POINTS ? heldOutOf(misses) : { heldOut: null, heldOutRmsDb: null }),
  };
}
