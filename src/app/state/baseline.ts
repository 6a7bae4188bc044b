import { batch, computed, signal } from '@preact/signals';
import { messageOf } from '../../base/input-error.ts';
import { identityOf } from '../../base/memo.ts';
import type { Plan } from '../../plan/plan.ts';
import { settledPlan } from './history.ts';
import { dismiss, say } from './notices.ts';
import { acceptOffer, offer } from './siting.ts';
import { planIn, rawOf, slotOf } from './slots.ts';
import { atOnce } from './steps.ts';

/**
 * The plan that the present one is compared with. It is stored twice: in sessionStorage, so that each tab finds its own
 * after a reload, and in localStorage, so that a new tab carries on with the last one.
 */

const KEY = 'offing.baseline';

interface Kept {
  readonly plan: Plan;
  /** The user did not ask for it: it is the plan as it was before a proposal was accepted. */
  readonly beforeSiting?: boolean;
}

export const keptBaseline = signal<Kept | undefined>(undefined);

/** With none kept, a proposal is compared with the plan that it adds to. */
const baselinePlan = computed(
  () =>
    keptBaseline.value?.plan ?? (offer.value && settledPlan.value.stations.length > 0 ? settledPlan.value : undefined),
);
export const baseline = computed(
  () => baselinePlan.value && { id: identityOf(baselinePlan.value), plan: baselinePlan.value },
);

function store(kept: Kept | undefined): void {
  const raw = kept ? `{"beforeSiting":${Boolean(kept.beforeSiting)},${atOnce(rawOf(kept.plan)).slice(1)}` : '';
  try {
    // Emptied first, so that a full store cannot bring an older baseline back.
    for (const text of ['', raw]) for (const storage of [sessionStorage, localStorage]) storage.setItem(KEY, text);
  } catch {
    const text = "The browser's storage is full or blocked, so the baseline may not be here after a reload.";
    if (kept) say({ topic: 'baseline', tone: 'warning', text });
  }
}

export function setBaseline(kept: Kept | undefined): void {
  dismiss('baseline');
  keptBaseline.value = kept;
  store(kept);
}

/** Another plan is about to take the present one's place. A baseline that the user chose outlasts all but a new plan. */
export function leaveBaseline(forNewPlan: boolean): void {
  const kept = keptBaseline.peek();
  if (kept && (forNewPlan || kept.beforeSiting)) setBaseline(undefined);
}

/** Accepts the proposal and goes on comparing, so that the report can say what is new. */
export function acceptAndCompare(): void {
  const plan = baselinePlan.peek();
  batch(() => {
    if (plan && !keptBaseline.peek()) setBaseline({ plan, beforeSiting: true });
    acceptOffer();
  });
}

function storedText(): string | null {
  try {
    const raw = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY) ?? '';
    sessionStorage.setItem(KEY, raw);
    return raw;
  } catch {
    // The autosave reports a store that is blocked.
    return null;
  }
}

export async function restoreBaseline(): Promise<void> {
  const raw = storedText();
  if (!raw) return;
  try {
    keptBaseline.value = { plan: await planIn(slotOf(KEY, raw)), beforeSiting: JSON.parse(raw).beforeSiting === true };
  } catch (error) {
    say({ topic: 'baseline', tone: 'warning', text: `The stored baseline cannot be read: ${messageOf(error)}.` });
  }
}
