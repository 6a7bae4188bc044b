import { beforeEach, expect, test, vi } from 'vitest';
import { networkOf, newPage, planOf, stationNames, storage } from './page.ts';

// The real one starts the app's workers.
vi.mock('../../../src/app/state/downloads.ts', () => ({ download() {}, savePlan() {} }));

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));

async function openTab(local?, session?) {
  const tab = {
    ...newPage(local, session),
    ...(await import('../../../src/app/state/autosave.ts')),
    ...(await import('../../../src/app/state/history.ts')),
    ...(await import('../../../src/app/state/notices.ts')),
    names: () => stationNames(tab.plan.value),
    reload: () => openTab(tab.localStorage, tab.sessionStorage),
    change(plan) {
      tab.enter();
      tab.edit(() => plan);
      vi.runAllTimers();
    },
  };
  await tab.keepPlanSaved();
  vi.runAllTimers();
  return tab;
}

const titlesIn = (store) =>
  Object.values(store)
    .map((raw) => JSON.parse(raw).title.split(':')[0])
    .sort();

test('a visit stores nothing until there is an edit, which is there after a reload', async () => {
  const tab = await openTab();
  expect(titlesIn(tab.localStorage)).toEqual([]);
  tab.change(planOf('a'));
  tab.change(planOf('b'));
  const stored = { ...tab.localStorage };
  const again = await tab.reload();
  expect([again.names(), again.canUndo.value, titlesIn(stored)]).toEqual([['b'], false, ['b']]);
  expect({ ...again.localStorage }).toEqual(stored);
});

test('a drag is saved only when it ends', async () => {
  const tab = await openTab();
  [tab.isDragging.value, tab.draft.value] = [true, planOf('moving')];
  vi.runAllTimers();
  expect(titlesIn(tab.localStorage)).toEqual([]);
  tab.isDragging.value = false;
  vi.runAllTimers();
  expect(titlesIn(tab.localStorage)).toEqual(['moving']);
});

test.each(['pagehide', 'visibilitychange'])('on %s a large plan is saved at once, and packed', async (event) => {
  const tab = await openTab();
  tab.edit(() => networkOf(1000));
  tab.document.hidden = true;
  tab.fire(event);
  expect(Object.values(tab.localStorage).map((raw) => 'packed' in JSON.parse(raw))).toEqual([true]);
  expect((await tab.reload()).names()).toHaveLength(1000);
});

test('a slow save never overwrites a later one', async () => {
  const tab = await openTab();
  tab.edit(() => networkOf(3000));
  vi.advanceTimersToNextTimer();
  tab.change(planOf('later'));
  expect(titlesIn(tab.localStorage)).toEqual(['later']);
});

test('two tabs that come to differ each keep their own plan', async () => {
  const first = await openTab();
  first.change(planOf('shared'));
  const second = await openTab(first.localStorage);
  expect(second.names()).toEqual(['shared']);
  second.change(planOf('second'));
  first.change(planOf('first'));
  expect([(await first.reload()).names(), (await second.reload()).names()]).toEqual([['first'], ['second']]);
});

test('a tab whose slot another has changed moves its plan aside', async () => {
  const first = await openTab();
  first.change(planOf('shared'));
  (await openTab(first.localStorage)).change(planOf('second'));
  first.enter();
  first.fire('storage', { key: Object.keys(first.localStorage)[0] });
  expect(titlesIn(first.localStorage)).toEqual(['second', 'shared']);
});

test('an archived plan is among the earlier ones, and later edits leave it alone', async () => {
  const tab = await openTab();
  tab.change(planOf('old'));
  expect(tab.archivePlan()).toBe(true);
  tab.change(planOf('new'));
  expect(titlesIn(tab.earlierSlots().map(({ raw }) => raw))).toEqual(['old']);
});

test('a slot that cannot be read is reported and never written to', async () => {
  const raw = '{"savedAt":1,"title":"unread","plan":{"offing":{"version":99}}}';
  const tab = await openTab(storage({ 'offing.plan.1': raw }));
  tab.change(planOf('new'));
  expect(tab.notices.value.map(({ topic }) => topic)).toEqual(['unreadable']);
  expect([tab.localStorage['offing.plan.1'], titlesIn(tab.localStorage)]).toEqual([raw, ['new', 'unread']]);
});

test('a full store is reported until a save succeeds', async () => {
  const tab = await openTab();
  const full = vi.spyOn(Object.getPrototypeOf(tab.localStorage), 'setItem').mockImplementation(() => {
    throw new DOMException('', 'QuotaExceededError');
  });
  tab.change(planOf('a'));
  const [said, archived] = [tab.notices.value[0]?.text, tab.archivePlan()];
  full.mockRestore();
  expect([said, archived]).toEqual([expect.stringContaining('is full'), false]);
  tab.change(planOf('b'));
  expect([tab.notices.value, titlesIn(tab.localStorage)]).toEqual([[], ['b']]);
});
