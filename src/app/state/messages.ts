import { signal } from '@preact/signals';
import { messageOf } from '../../model/input-error.ts';

export interface Action {
  readonly label: string;
  run(): unknown;
}

export interface Message {
  /** A new message replaces the last one on its topic. */
  readonly topic: string;
  readonly tone: 'note' | 'warning' | 'error';
  readonly text: string;
  readonly details?: readonly string[];
  readonly actions?: readonly Action[];
}

const NOTE_MS = 8000;

export const messages = signal<readonly Message[]>([]);

export function dismiss(topic: string): void {
  if (messages.peek().some((message) => message.topic === topic))
    messages.value = messages.peek().filter((message) => message.topic !== topic);
}

/** A plain note goes away by itself; anything more stays until it is dismissed. */
export function say(message: Message): void {
  dismiss(message.topic);
  messages.value = [...messages.peek(), message];
  if (message.tone === 'note' && !message.details?.length)
    setTimeout(() => messages.peek().includes(message) && dismiss(message.topic), NOTE_MS);
}

export const isCancellation = (error: unknown): boolean => (error as Error | undefined)?.name === 'AbortError';

export function report(error: unknown): void {
  if (isCancellation(error)) return;
  const text = messageOf(error);
  // A message that starts with a file's or a setting's name keeps its spelling.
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
