import { effect } from '@preact/signals';
import { messageOf } from '../../base/input-error.ts';
import { EMPTY_PLAN, type Plan } from '../../plan/plan.ts';
import { download, savePlan } from './downloads.ts';
import { begin, draft, isDragging } from './history.ts';
import { keptPlan } from './kept-plan.ts';
import { dismiss, say } from './notices.ts';
import { newSlotKey, planIn, rawOf, type Slot, storedSlots, textIn } from './slots.ts';
import { atOnce, inTurns } from './steps.ts';

/**
 * Saves the plan after every edit, so that no tab ever loses another's work.
 *
 * Each tab has a slot in localStorage, and keeps the slot's key in sessionStorage to find it after a reload. A new tab
 * carries on in the newest slot, so two tabs may share one. A tab writes there only if the slot still holds what it
 * last saw. If another tab has changed or deleted it, this tab moves its plan to a new slot.
 *
 * A save is spread over short turns and gives way to a newer one. A page that is hidden or closing may get no further
 * turn, so it saves at once. A slot that cannot be read is never written to.
 */

const TAB_KEY = 'offing.slot';
const DRAFT_DELAY_MS = 300;

let ownKey = newSlotKey();
/** What this tab last saw in its slot, and the plan that it stands for. */
let held: { raw: string | null; plan: Plan } = { raw: null, plan: EMPTY_PLAN };
let lastSave = 0;

function moveTo(key: string): void {
  ownKey = key;
  sessionStorage.setItem(TAB_KEY, key);
}

function unsaved(error: unknown): void {
  const cause = (error as Error).name === 'QuotaExceededError' ? 'is full' : 'is blocked';
  say({
    topic: 'store',
    tone: 'warning',
    text: `The browser's storage ${cause}, so the plan will not be here after a reload. Save it as a file.`,
    actions: [{ label: 'Save plan', run: savePlan }],
  });
}

function write(raw: string, saved: Plan): void {
  try {
    moveTo(localStorage.getItem(ownKey) === held.raw ? ownKey : newSlotKey());
    localStorage.setItem(ownKey, raw);
    held = { raw, plan: saved };
    dismiss('store');
  } catch (error) {
    unsaved(error);
  }
}

function save(): void {
  const [current, turn] = [keptPlan.peek(), ++lastSave];
  // A plan that was just restored is in the store already. It is gone through all the same, so the next save is quick.
  const store = (raw: string): unknown => current === held.plan || write(raw, current);
  inTurns(rawOf(current), store, () => turn === lastSave);
}

function saveNow(): void {
  const current = keptPlan.peek();
  lastSave++;
  if (current !== held.plan) write(atOnce(rawOf(current)), current);
}

/** Stores the present plan among the earlier plans, in a slot that no tab writes to. False if it could not be. */
export function archivePlan(): boolean {
  const current = keptPlan.peek();
  try {
    localStorage.setItem(newSlotKey(), current === held.plan && held.raw ? held.raw : atOnce(rawOf(current)));
    return true;
  } catch {
    return false;
  }
}

/** All but this tab's own. It throws if the store is blocked. */
export const earlierSlots = (): Slot[] => storedSlots().filter(({ key }) => key !== ownKey);

export async function downloadSlot(slot: Slot): Promise<void> {
  download('stored-plan.geojson', new Blob([await textIn(slot)]));
}

function unreadable(slot: Slot, error: unknown): void {
  say({
    topic: 'unreadable',
    tone: 'warning',
    text: `A plan stored in this browser cannot be read: ${messageOf(error)}. It is kept as it is, under File, Earlier plans.`,
    actions: [{ label: 'Download it', run: () => downloadSlot(slot) }],
  });
}

async function restore(): Promise<void> {
  const slots = storedSlots();
  const slot = slots.find(({ key }) => key === sessionStorage.getItem(TAB_KEY)) ?? slots[0];
  const damaged = slots.find(({ envelope }) => !envelope);
  if (damaged) unreadable(damaged, 'it is damaged');
  const restored = slot && (await planIn(slot).catch((error: unknown) => unreadable(slot, error)));
  if (!restored) return;
  moveTo(slot.key);
  held = { raw: slot.raw, plan: restored };
  begin(restored);
}

/** Brings back this tab's plan, and saves it from then on. */
export async function keepPlanSaved(): Promise<void> {
  await restore().catch(unsaved);
  effect(() => {
    keptPlan.value;
    if (isDragging.value) return;
    const timer = setTimeout(save, draft.peek() ? DRAFT_DELAY_MS : 0);
    return () => clearTimeout(timer);
  });
  addEventListener('pagehide', saveNow);
  document.addEventListener('visibilitychange', () => document.hidden && !isDragging.peek() && saveNow());
  addEventListener('storage', ({ key }) => {
    if (held.raw === null || (key !== null && key !== ownKey)) return;
    write(held.raw, held.plan);
  });
}
