import { computed } from '@preact/signals';
import type { FeatureCollection } from 'geojson';
import { serverColours } from '../../coverage/server-colours.ts';
import type { LonLat } from '../../geo/shape.ts';
import { siteName, sitesOf } from '../../plan/sites.ts';
import { isDragging, settledPlan } from '../state/history.ts';
import { preferences } from '../state/preferences.ts';
import { summary } from '../state/results.ts';
import { offer, shownPlan } from '../state/siting.ts';
import { selectedNames } from '../state/view.ts';
import { hasWedge } from './wedges.ts';

/** One marker for each site. */

interface Placed {
  readonly name: string;
  readonly position: LonLat;
  readonly enabled: boolean;
  readonly wedged: boolean;
}

let placed: readonly Placed[] = [];
/** The stations as of the last change that a marker shows, so that most changes of settings redraw no dot. */
const placedStations = computed(() => {
  // A site being dragged is drawn by the overlay alone, so the dots are not rebuilt on every frame.
  const { stations } = isDragging.value ? settledPlan.value : shownPlan.value;
  const now = stations.map((station) => {
    const { name, position, settings } = station;
    return { name, position, enabled: settings.enabled, wedged: hasWedge(station) };
  });
  const isAsBefore = (one: Placed, i: number): boolean =>
    (['name', 'position', 'enabled', 'wedged'] as const).every((key) => one[key] === placed[i][key]);
  if (now.length !== placed.length || !now.every(isAsBefore)) placed = now;
  return placed;
});
const proposedFrom = computed(() => (offer.value ? settledPlan.value.stations.length : Infinity));
/** As text, which stays equal when an edit makes a new list of the same names. */
const selection = computed(() => JSON.stringify(selectedNames.value));

/** Under the best-server layer, the dot of a site with one station has the colour of its sea. */
const dotColours = computed(() => {
  if (preferences.value.signalLayer !== 'server') return;
  const { stations } = summary.value;
  return new Map(serverColours(stations).map((colour, i) => [stations[i].name, colour]));
});

export const points = computed((): FeatureCollection => {
  const dragging = isDragging.value;
  const selected = new Set<string>(JSON.parse(selection.value));
  const proposed = new Set(placedStations.value.slice(proposedFrom.value));
  return {
    type: 'FeatureCollection',
    features: sitesOf(placedStations.value)
      .map((site) => ({
        type: 'Feature' as const,
        geometry: { type: 'Point' as const, coordinates: [...site[0].position] },
        properties: {
          name: siteName(site),
          colour: site.length === 1 ? dotColours.value?.get(site[0].name) : undefined,
          selected: site.some(({ name }) => selected.has(name)),
          proposed: proposed.has(site[0]),
          off: !site.some(({ enabled }) => enabled),
          wedged: site.some(({ wedged }) => wedged),
        },
      }))
      .filter(({ properties }) => !(dragging && properties.selected)),
  };
});
