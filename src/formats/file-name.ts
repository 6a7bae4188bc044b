import type { Plan } from '../plan/plan.ts';

/** Well within the 255 bytes that file systems allow, in any script. */
const MAX_LETTERS = 60;

/** The plan's name as every file system takes it, or "offing" for a plan with none. */
export function fileStemOf({ name = '' }: Pick<Plan, 'name'>): string {
  const safe = name.replace(/[\\/:*?"<>|\p{Cc}\p{Bidi_Control}\s]+/gu, ' ').replace(/^[ .]+/, '');
  const stem = [...safe]
    .slice(0, MAX_LETTERS)
    .join('')
    .replace(/[ .]+$/, '');
  // Windows keeps these for devices.
  return stem.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, '$1_') || 'offing';
}
