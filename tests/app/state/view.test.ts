import { expect, test } from 'vitest';
import { begin, edit, undo } from '../../../src/app/state/history.ts';
import { select, selectedNames, ship, showAll, toggleSelected, wantedView } from '../../../src/app/state/view.ts';
import { planFromGeoJson } from '../../../src/plan/from-geojson.ts';
import { collection, point } from '../../helpers/data.ts';
import { planOf } from './page.ts';

test('the selection holds only what the plan does, and comes back with an undo', () => {
  begin(planOf('a', 'b'));
  select(['b']);
  edit(() => planOf('a'));
  expect(selectedNames.value).toEqual([]);
  undo();
  expect(selectedNames.value).toEqual(['b']);
});

test('a path needs exactly one station selected', () => {
  begin(planOf('a', 'b'));
  select(['a']);
  ship.value = [-40, 31];
  toggleSelected('b');
  expect([selectedNames.value, ship.value]).toEqual([['a', 'b'], undefined]);
  toggleSelected('a');
  expect(selectedNames.value).toEqual(['b']);
});

test('a plan is shown the short way round the date line', () => {
  showAll(planFromGeoJson(collection(point([179, -17]), point([-178, -16]))));
  const [west, , east] = wantedView.value.bounds;
  expect([Math.ceil(west), Math.floor(east)]).toEqual([179, 182]);
});
