import { beforeEach, expect, test } from 'vitest';
import { begin, canRedo, canUndo, draft, edit, plan, redo, settledPlan, undo } from '../../../src/app/state/history.ts';
import { planOf, stationNames } from './page.ts';

const [a, b, c] = ['a', 'b', 'c'].map((name) => planOf(name));
const state = () => [...stationNames(plan.value), canUndo.value, canRedo.value];

beforeEach(() => begin(a));

test('undo and redo walk the edits, and stop at either end', () => {
  edit(() => b);
  edit(() => c);
  const seen = [undo, undo, undo, redo, redo, redo].map((step) => {
    step();
    return state().join();
  });
  expect(seen).toEqual(['b,true,true', 'a,false,true', 'a,false,true', 'b,true,true', 'c,true,false', 'c,true,false']);
});

test('an edit after an undo leaves nothing to redo', () => {
  edit(() => b);
  undo();
  edit(() => c);
  expect(state()).toEqual(['c', true, false]);
});

test('a draft is shown but is no step, and an edit that changes nothing drops it', () => {
  draft.value = b;
  expect([state(), settledPlan.value]).toEqual([['b', false, false], a]);
  edit((current) => current);
  expect(state()).toEqual(['a', false, false]);
});

test('an edit that throws leaves the plan as it was', () => {
  expect(() => edit(() => JSON.parse('{'))).toThrow();
  expect(state()).toEqual(['a', false, false]);
});

test('the last 500 steps are kept', () => {
  const plans = Array.from({ length: 510 }, () => ({ ...b }));
  for (const next of plans) edit(() => next);
  while (canUndo.value) undo();
  expect(plans.indexOf(plan.value)).toBe(9);
});
