import { computed, effect, signal } from '@preact/signals';
import type { LayerSpecification, StyleSpecification } from 'maplibre-gl';
import { say } from '../state/notices.ts';
import { prefer, preferences } from '../state/preferences.ts';
import { FONTS } from './style.ts';

/** Optional layers from online services. The built-in chart stays under them, so their failure costs nothing. */

type Part = Pick<StyleSpecification, 'sources' | 'layers'>;

export const ONLINE_PREFIX = 'online-';
const STREETS_URL = 'https://tiles.openfreemap.org/styles/positron';
const SEAMARKS: Part = {
  sources: {
    [`${ONLINE_PREFIX}seamarks`]: {
      type: 'raster',
      tiles: ['https://tiles.openseamap.org/seamark/{z}/{x}/{y}.png'],
      tileSize: 256,
      maxzoom: 18,
    },
  },
  layers: [{ id: `${ONLINE_PREFIX}seamarks`, type: 'raster', source: `${ONLINE_PREFIX}seamarks` }],
};

/** Another style's vector layers, renamed, and without what would need its background, icons or fonts. */
function borrowed({ sources, layers }: Part): Part {
  const kept = layers.flatMap((layer): LayerSpecification[] => {
    if (layer.type !== 'fill' && layer.type !== 'line' && layer.type !== 'symbol') return [];
    const own = { ...layer, id: ONLINE_PREFIX + layer.id, source: ONLINE_PREFIX + layer.source };
    if (own.type !== 'symbol') return /-pattern"/.test(JSON.stringify(own.paint ?? {})) ? [] : [own];
    const { 'icon-image': _, ...layout } = own.layout ?? {};
    return [{ ...own, layout: { ...layout, 'text-font': FONTS } }];
  });
  const entries = Object.entries(sources).map(([id, source]) => [ONLINE_PREFIX + id, source]);
  return { sources: Object.fromEntries(entries), layers: kept };
}

export function onlineFailed(): void {
  say({
    topic: 'online',
    tone: 'note',
    text: 'An online layer could not be loaded. The built-in chart is unaffected.',
  });
}

const streets = signal<Part | undefined>(undefined);
const wantsStreets = computed(() => preferences.value.streets);

effect(() => {
  if (!wantsStreets.value || streets.peek()) return;
  fetch(STREETS_URL)
    .then(async (response) => {
      streets.value = borrowed(await response.json());
    })
    .catch(() => {
      prefer({ streets: false });
      onlineFailed();
    });
});

export const onlineParts = computed((): Part[] => [
  ...(wantsStreets.value && streets.value ? [streets.value] : []),
  ...(preferences.value.seamarks ? [SEAMARKS] : []),
]);
