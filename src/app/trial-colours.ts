import { computed } from '@preact/signals';
import { type Band, LEVEL_BANDS } from '../formats/level-bands.ts';
import type { Mark } from '../trial/trail.ts';
import type { LegendEntry } from './legend.ts';
import { palette } from './state/preferences.ts';
import { colourBy, logs, trial } from './state/trial.ts';
import { figure } from './words.ts';

/** By measured less predicted in dB: blue to red through a pale middle, which the colour-blind can tell apart. */
const ERROR_BANDS: readonly (Band & { readonly label: string })[] = [
  { from: 15, colour: '#2155a8', label: 'Over 15 dB stronger' },
  { from: 5, colour: '#74add1', label: '5 to 15 dB stronger' },
  { from: -5, colour: '#f7f7ee', label: 'As predicted, ±5 dB' },
  { from: -15, colour: '#fdae61', label: '5 to 15 dB weaker' },
  { from: -Infinity, colour: '#c2301f', label: 'Over 15 dB weaker' },
];

const bandColour = (bands: readonly Band[], value: number): string =>
  (bands.find(({ from }) => value >= from) ?? bands[bands.length - 1]).colour;

/** What the readings' colours can show. Relative levels have no place on the scale of dBm. */
export const colourings = computed((): ('error' | 'level')[] => {
  const { trail = [], isRelative = false } = logs.value?.glance ?? {};
  const hasErrors = trial.value?.stations.some(({ tells }) => tells !== 'places');
  const hasLevels = !isRelative && trail.some(({ levelDb }) => !Number.isNaN(levelDb));
  return [...(hasErrors ? (['error'] as const) : []), ...(hasLevels ? (['level'] as const) : [])];
});

export const colouring = computed(() => colourings.value.find((one) => one === colourBy.value) ?? colourings.value[0]);

export function colourOf({ levelDb, errorDb, isServed }: Mark & { readonly isServed?: boolean }): string {
  if (!colouring.value || Number.isNaN(levelDb)) return isServed === false ? palette.value.gap : palette.value.horizon;
  return colouring.value === 'error' ? bandColour(ERROR_BANDS, errorDb) : bandColour(LEVEL_BANDS, levelDb);
}

export const trialKeys = computed((): LegendEntry[] => {
  const key = (label: string, colour: string): LegendEntry => ({ label, colour, opacity: 1, isDot: true });
  if (colouring.value === 'error') return ERROR_BANDS.map(({ label, colour }) => key(label, colour));
  if (colouring.value === 'level')
    return LEVEL_BANDS.map(({ from, colour }, i, { length }) =>
      key(i < length - 1 ? `Read ≥ ${figure(from)} dBm` : 'Read weaker', colour),
    );
  const beyond = trial.value ? [key('Heard, yet not served', palette.value.gap)] : [];
  return logs.value ? [key('Heard', palette.value.horizon), ...beyond] : [];
});
