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
