import { InputError } from '../base/input-error.ts';
import { message, worded } from '../base/messages/message.ts';
import { MAX_FILE_BYTES } from '../plan/plan.ts';

export function checkFileSize(size: number): void {
  if (size > MAX_FILE_BYTES) throw new InputError(message('file_too_large'));
}

/** A warning, if a file just written is too large to be opened again. */
export function sizeWarning(name: string, size: number): string | undefined {
  if (size <= MAX_FILE_BYTES || /\.tiff?$/i.test(name)) return;
  return worded(message('too_large_to_open', { name, bytes: size }));
}

/** The most of each that a file may hold. */
const LIMITS = {
  features: 500_000,
  positions: 500_000,
  fields: 10_000_000,
  points: 2_000_000,
  bytes: 2 * MAX_FILE_BYTES,
  // Of JSON. The largest export that can be opened again has fewer.
  objects: 2_000_000,
  lists: 6_000_000,
  values: 15_000_000,
};

/** Counts what a file holds before room is made for it. */
export class Tally {
  private readonly counts = {
    features: 0,
    positions: 0,
    fields: 0,
    points: 0,
    bytes: 0,
    objects: 0,
    lists: 0,
    values: 0,
  };

  add(what: keyof typeof LIMITS, count: number): void {
    this.counts[what] += count;
    if (this.counts[what] > LIMITS[what]) throw new InputError(message('too_many', { what, most: LIMITS[what] }));
  }
}

/** Only reading them tells whether points are stations or the fixes of tracks, of which there may be far more. */
export const FIRST_FEATURES = 30_000;

/** Refuses a long file whose first features are already too many stations. Other faults wait for the whole of it. */
export async function checkFirstFeatures(readFirst: () => unknown): Promise<void> {
  try {
    await readFirst();
  } catch (error) {
    if (!(error instanceof InputError) || error.said.code === 'too_many_stations') throw error;
  }
}
