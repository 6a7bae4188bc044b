import { InputError } from '../base/input-error.ts';
import { MAX_FILE_BYTES } from '../plan/plan.ts';

export function checkFileSize(size: number): void {
  if (size > MAX_FILE_BYTES) throw new InputError('it is over 100 MB, the limit for a plan file');
}

/** A warning, if a file just written is too large to be opened again. */
export function sizeWarning(name: string, size: number): string | undefined {
  if (size <= MAX_FILE_BYTES || /\.tiff?$/i.test(name)) return;
  return `${name} has ${Math.round(size / 1e6)} MB, too big for Offing to open again (the limit is 100 MB). Choose fewer layers, and keep the plan itself too.`;
}

/** The most of each that a GIS file or a log may hold. */
const LIMITS = {
  features: 500_000,
  positions: 500_000,
  fields: 10_000_000,
  points: 2_000_000,
  bytes: 2 * MAX_FILE_BYTES,
};

/** Counts what a file holds before room is made for it. */
export class Tally {
  private readonly counts = { features: 0, positions: 0, fields: 0, points: 0, bytes: 0 };

  add(what: keyof typeof LIMITS, count: number): void {
    this.counts[what] += count;
    if (this.counts[what] > LIMITS[what])
      throw new InputError(`it has more than ${LIMITS[what].toLocaleString('en')} ${what}, the limit`);
  }
}
