import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { inTurns } from '../../../src/app/state/steps.ts';

let nowMs = 0;

/** Each step takes a millisecond by the test's clock. */
function* work(count: number) {
  for (let i = 0; i < count; i++, nowMs++) yield;
  return 'done';
}

beforeEach(() => {
  nowMs = 0;
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  vi.spyOn(performance, 'now').mockImplementation(() => nowMs);
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.useRealTimers();
});

test('short work is done at once, and long work leaves the page its turns', () => {
  const onDone = vi.fn();
  inTurns(work(3), onDone, () => true);
  inTurns(work(200), onDone, () => true);
  expect(onDone.mock.calls).toEqual([['done']]);
  expect(nowMs).toBeLessThan(16);
  vi.runAllTimers();
  expect([onDone.mock.calls.length, nowMs]).toEqual([2, 203]);
});

test('work that is no longer wanted stops', () => {
  const onDone = vi.fn();
  inTurns(work(200), onDone, () => nowMs < 50);
  vi.runAllTimers();
  expect(onDone).not.toHaveBeenCalled();
  expect(nowMs).toBeLessThan(66);
});
