import { afterEach, vi } from 'vitest';
import { planFromGeoJson } from '../../../src/plan/from-geojson.ts';
import { collection, point } from '../../helpers/data.ts';

/** Like the browser's Storage, whose own properties are its items. */
class FakeStorage {
  getItem(key: string) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }
  setItem(key: string, value: string) {
    this[key] = value;
  }
}

export const storage = (items = {}) => Object.assign(new FakeStorage(), items);

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

/** Gives modules that are imported after this a page of their own. `enter` makes it the present page again. */
export function newPage(localStorage = storage(), sessionStorage = storage()) {
  const events = new EventTarget();
  const addEventListener = events.addEventListener.bind(events);
  const [document, darkQuery] = [
    { hidden: false, addEventListener },
    { matches: false, addEventListener },
  ];
  const globals = { localStorage, sessionStorage, addEventListener, document, matchMedia: () => darkQuery };
  const enter = () => {
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  };
  vi.resetModules();
  enter();
  const fire = (type: string, details = {}) => events.dispatchEvent(Object.assign(new Event(type), details));
  return { localStorage, sessionStorage, document, darkQuery, enter, fire };
}

export const planOf = (...names: string[]) =>
  planFromGeoJson(collection(...names.map((name, i) => point([-40 + i / 1000, 30], { name }))));

export const networkOf = (count: number) => planOf(...Array.from({ length: count }, (_, i) => `Mast ${i} 진도`));

export const stationNames = ({ stations }) => stations.map(({ name }) => name);
