import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { attempt, notices, say } from '../../../src/app/state/notices.ts';

const texts = () => notices.value.map(({ text }) => text);

beforeEach(() => {
  vi.useFakeTimers();
  notices.value = [];
});
afterEach(() => vi.useRealTimers());

test('a plain note goes by itself, but not the notice that replaced it', () => {
  say({ topic: 'a', tone: 'note', text: 'brief' });
  say({ topic: 'b', tone: 'note', text: 'replaced' });
  say({ topic: 'b', tone: 'warning', text: 'lasting' });
  expect(texts()).toEqual(['brief', 'lasting']);
  vi.runAllTimers();
  expect(texts()).toEqual(['lasting']);
});

test.each([
  [new Error('that is land'), ['That is land']],
  [new Error('sites.csv: no rows'), ['sites.csv: no rows']],
  [new DOMException('stopped', 'AbortError'), []],
])('an action that fails with %s replaces the last error', async (error, shown) => {
  say({ topic: 'error', tone: 'error', text: 'earlier' });
  attempt(() => Promise.reject(error));
  await vi.runAllTimersAsync();
  expect(texts()).toEqual(shown);
});
