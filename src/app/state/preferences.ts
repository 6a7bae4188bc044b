import { signal } from '@preact/signals';
import { PALETTES, type Palette } from '../palette.ts';

const KEY = 'offing.preferences';

export interface Preferences {
  readonly distanceUnit: 'km' | 'NM';
  readonly signalLayer: 'none' | 'bands' | 'level' | 'server' | 'reliability';
  readonly overlap: boolean;
  readonly graticule: boolean;
  readonly borders: boolean;
  /** The 12 NM limit. */
  readonly seaLimit: boolean;
  readonly streets: boolean;
  readonly seamarks: boolean;
  /** The terrain service that the user agreed to contact, or "". */
  readonly allowedTerrainUrl: string;
  /** Whether to fetch it for every plan that would use terrain and names none. */
  readonly fetchTerrain: 'ask' | 'yes' | 'no';
}

const INITIAL: Preferences = {
  distanceUnit: 'km',
  signalLayer: 'none',
  overlap: true,
  graticule: false,
  borders: false,
  seaLimit: false,
  streets: false,
  seamarks: false,
  allowedTerrainUrl: '',
  fetchTerrain: 'ask',
};
const CHOICES: Partial<Record<keyof Preferences, unknown[]>> = {
  distanceUnit: ['km', 'NM'],
  fetchTerrain: ['ask', 'yes', 'no'],
  signalLayer: ['none', 'bands', 'level', 'server', 'reliability'],
};

function stored(): Preferences {
  try {
    const given = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    const keys = (Object.keys(INITIAL) as (keyof Preferences)[]).filter(
      (key) => CHOICES[key]?.includes(given[key]) ?? typeof given[key] === typeof INITIAL[key],
    );
    return { ...INITIAL, ...Object.fromEntries(keys.map((key) => [key, given[key]])) };
  } catch {
    return INITIAL;
  }
}

export const preferences = signal(stored());

export function prefer(changes: Partial<Preferences>): void {
  preferences.value = { ...preferences.peek(), ...changes };
  try {
    localStorage.setItem(KEY, JSON.stringify(preferences.peek()));
  } catch {
    // The autosave reports a store that cannot be written to.
  }
}

const darkQuery = matchMedia('(prefers-color-scheme: dark)');
const systemPalette = (): Palette => PALETTES[darkQuery.matches ? 'dark' : 'light'];
export const palette = signal(systemPalette());
darkQuery.addEventListener('change', () => {
  palette.value = systemPalette();
});
