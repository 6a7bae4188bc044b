import { batch, computed, signal } from '@preact/signals';
import { EMPTY_PLAN, type Plan } from '../../plan/plan.ts';

const MAX_STEPS = 500;

const past = signal<readonly Plan[]>([]);
const future = signal<readonly Plan[]>([]);
const present = signal(EMPTY_PLAN);

/** An edit still under way, such as a drag or a number being typed. It is shown, but is no undo step yet. */
export const draft = signal<Plan | undefined>(undefined);
export const isDragging = signal(false);

/** As of the last finished edit. */
export const settledPlan = computed(() => present.value);
export const plan = computed(() => draft.value ?? present.value);
/** The present plan, and all that undo could bring back. */
export const plansSoFar = computed(() => [...past.value, present.value]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

function moveTo(next: Plan, before: readonly Plan[], after: readonly Plan[]): void {
  batch(() => {
    draft.value = undefined;
    present.value = next;
    past.value = before;
    future.value = after;
  });
}

/** Starts from a plan, with nothing to undo. */
export function begin(first: Plan): void {
  moveTo(first, [], []);
}

/** One undo step. If `change` throws, the plan is as it was. */
export function edit(change: (current: Plan) => Plan): void {
  const next = change(present.peek());
  if (next === present.peek()) draft.value = undefined;
  else moveTo(next, [...past.peek(), present.peek()].slice(-MAX_STEPS), []);
}

export function undo(): void {
  const previous = past.peek().at(-1);
  if (previous) moveTo(previous, past.peek().slice(0, -1), [present.peek(), ...future.peek()]);
}

export function redo(): void {
  const [next, ...later] = future.peek();
  if (next) moveTo(next, [...past.peek(), present.peek()], later);
}
