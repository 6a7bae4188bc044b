import { expect, test } from 'vitest';
import { PALETTES } from '../../../src/app/palette.ts';
import { newPage, storage } from './page.ts';

async function open(store) {
  const page = newPage(store);
  return { page, ...(await import('../../../src/app/state/preferences.ts')) };
}
const holding = (text: string) => storage({ 'offing.preferences': text });

test('a choice is there at the next visit', async () => {
  const store = storage();
  (await open(store)).prefer({ distanceUnit: 'NM' });
  expect((await open(store)).preferences.value).toMatchObject({ distanceUnit: 'NM', overlap: true });
});

test('a value that is not allowed is dropped, and the rest are kept', async () => {
  const { preferences } = await open(holding('{"distanceUnit":"mi","overlap":"no","seamarks":true,"other":1}'));
  expect(preferences.value).toMatchObject({ distanceUnit: 'km', overlap: true, seamarks: true });
  expect(preferences.value).not.toHaveProperty('other');
});

test.each(['{"distanceUn', 'null', '7'])('%s gives the defaults, which use no network', async (text) => {
  expect((await open(holding(text))).preferences.value).toMatchObject({ streets: false, seamarks: false });
});

test('with a blocked store, a choice lasts for the visit', async () => {
  const { prefer, preferences } = await open(null);
  prefer({ distanceUnit: 'NM' });
  expect(preferences.value.distanceUnit).toBe('NM');
});

test('the palette follows the system', async () => {
  const { page, palette } = await open(storage());
  expect(palette.value).toEqual(PALETTES.light);
  page.darkQuery.matches = true;
  page.fire('change');
  expect(palette.value).toEqual(PALETTES.dark);
});
