import { computed } from '@preact/signals';
import { countryName } from '../../base/country-name.ts';
import { wrapLonDeg } from '../../geo/shape.ts';
import { settledPlan } from './history.ts';
import { inquiry } from './inquiries.ts';
import { job } from './jobs.ts';
import { tab, viewport } from './view.ts';

/** Every country's code, those of the plan's stations, and that of the middle of the map. Their data loads with the tab. */
export const countries = inquiry(
  computed(() => {
    if (tab.value !== 'targets') return;
    const [west, south, east, north] = viewport.value?.bounds ?? [0, 0, 0, 0];
    return {
      stations: settledPlan.value.stations,
      middle: [wrapLonDeg((west + east) / 2), (south + north) / 2] as const,
    };
  }),
  ({ stations, middle }) => job('countries', [stations.map(({ position }) => position), middle]),
);

const codes = computed(() => countries.value?.all.join() ?? '');

export const countryOptions = computed(() =>
  (codes.value ? codes.value.split(',') : [])
    .map((code) => [code, countryName(code)] as const)
    .sort((a, b) => a[1].localeCompare(b[1], 'en')),
);
