import type { Progress } from '../base/work.ts';

const CLEAR_LINE = process.stderr.isTTY ? '\r\x1b[K' : '';
/** In a log, progress is a line at most this often. */
const LOG_INTERVAL_MS = 5000;
let lastLoggedMs = 0;

/** Control characters in users' text would be commands to a terminal, so they are replaced. */
export const harmless = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Writes a line to stderr. */
export function say(text: string): void {
  process.stderr.write(`${CLEAR_LINE}${harmless(text)}\n`);
}

export function showProgress({ stage, done, total }: Progress): void {
  if (process.stderr.isTTY) {
    process.stderr.write(`${CLEAR_LINE}${stage}: ${done} of ${total}`);
  } else if (performance.now() - lastLoggedMs > LOG_INTERVAL_MS) {
    lastLoggedMs = performance.now();
    say(`${stage}: ${done} of ${total}`);
  }
}
