import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { atOnce } from '../../../src/app/state/steps.ts';
import { planFromGeoJson } from '../../../src/plan/from-geojson.ts';
import { networkOf, newPage, planOf, storage } from './page.ts';

newPage();
const { planIn, rawOf, storedSlots, textIn } = await import('../../../src/app/state/slots.ts');

const fixture = (name: string) => JSON.parse(readFileSync(`tests/fixtures/version-1/${name}`, 'utf8'));

function slotsIn(items: object) {
  newPage(storage(items));
  return storedSlots();
}

test.each([
  ['small', planOf('Jindo', 'Udo'), /: 2 stations$/, 'plan'],
  ['large', networkOf(1000), /: 1,000 stations$/, 'packed'],
])('a %s plan comes back as it was', async (_, plan, title, member) => {
  const [slot] = slotsIn({ 'offing.plan.1': atOnce(rawOf(plan)) });
  expect(Object.keys(slot.envelope)).toEqual(['savedAt', 'title', member]);
  expect(slot.envelope.title).toMatch(title);
  expect(await planIn(slot)).toEqual(plan);
});

test.each(['storage.json', 'packed-storage.json'])("version 1's %s opens whole", async (name) => {
  expect(await planIn(slotsIn(fixture(name))[0])).toEqual(planFromGeoJson(fixture('plan.geojson')));
});

test('slots are listed newest first and damaged last, and other keys are not slots', () => {
  const slots = slotsIn({
    'offing.plan.old': '{"savedAt":1,"title":""}',
    'offing.plan.bad': 'null',
    'offing.plan.new': '{"savedAt":2,"title":""}',
    'offing.preferences': '{}',
  });
  expect(slots.map(({ key }) => key.split('.')[2])).toEqual(['new', 'old', 'bad']);
});

test.each(['{"savedAt":1,"ti', '{"savedAt":1,"title":"","packed":"%"}'])('%s can be had as it is', async (raw) => {
  const [slot] = slotsIn({ 'offing.plan.1': raw });
  await expect(planIn(slot)).rejects.toThrow('damaged');
  expect(await textIn(slot)).toBe(raw);
});
