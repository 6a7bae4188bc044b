import { signal } from '@preact/signals';
import { messageOf } from '../../base/input-error.ts';
import { APP_VOICE } from '../voice.ts';
import type { Gist } from './gist.ts';

export interface Action {
  readonly label: string;
  run(): unknown;
}

export interface Notice {
  /** A new notice replaces the last one on its topic. */
  readonly topic: string;
  readonly tone: 'note' | 'warning' | 'error';
  readonly text: string;
  /** A few short lines that stay in view, over the folded details. */
  readonly gist?: Gist;
  readonly details?: readonly string[];
  readonly actions?: readonly Action[];
}

const NOTE_MS = 8000;

export const notices = signal<readonly Notice[]>([]);

export function dismiss(topic: string): void {
  if (notices.peek().some((notice) => notice.topic === topic))
    notices.value = notices.peek().filter((notice) => notice.topic !== topic);
}

/** A plain note goes away by itself; anything more stays until it is dismissed. */
export function say(notice: Notice): void {
  dismiss(notice.topic);
  notices.value = [...notices.peek(), notice];
  if (notice.tone === 'note' && !notice.details?.length)
    setTimeout(() => notices.peek().includes(notice) && dismiss(notice.topic), NOTE_MS);
}

export const isCancellation = (error: unknown): boolean => (error as Error | undefined)?.name === 'AbortError';

export function report(error: unknown): void {
  if (isCancellation(error)) return;
  const text = messageOf(error, APP_VOICE);
  // A notice that starts with a file's or a setting's name keeps its spelling.
  say({ topic: 'error', tone: 'error', text: text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase()) });
}

/** Runs what the user asked for, and shows why if it fails. */
export function attempt(action: () => unknown): void {
  dismiss('error');
  try {
    Promise.resolve(action()).catch(report);
  } catch (error) {
    report(error);
  }
}
