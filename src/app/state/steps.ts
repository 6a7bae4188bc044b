/** Work that pauses at each `yield`, so that it can be spread over many turns of the page or done in one. */
export type Steps<T> = Generator<void, T>;

const TURN_MS = 8;

export function atOnce<T>(steps: Steps<T>): T {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Short work is finished before this returns. Once `isWanted` fails, the rest is left undone. */
export function inTurns<T>(steps: Steps<T>, onDone: (value: T) => void, isWanted: () => boolean): void {
  if (!isWanted()) return;
  const endMs = performance.now() + TURN_MS;
  let step = steps.next();
  while (!step.done && performance.now() < endMs) step = steps.next();
  if (step.done) onDone(step.value);
  else setTimeout(() => inTurns(steps, onDone, isWanted));
}
