import { computed, effect } from '@preact/signals';
import { addProtocol, type MapLibreMap, type SourceSpecification } from 'maplibre-gl';
import { isDragging } from '../state/history.ts';
import { reliability } from '../state/inquiries.ts';
import { base, job } from '../state/jobs.ts';
import { say } from '../state/notices.ts';
import { preferences } from '../state/preferences.ts';
import { summary, terrainInUse } from '../state/results.ts';
import { focusedStations, selectedTarget } from '../state/view.ts';
import type { TileId } from '../worker/cut.ts';

/** The map's tiles are all made in the app's own workers. */

const signalLayer = computed(() => preferences.value.signalLayer);
/** The names of what the page draws itself, as text, which stays equal while they do. */
const focus = computed(() =>
  JSON.stringify((selectedTarget.value ? [selectedTarget.value] : focusedStations.value).map(({ name }) => name)),
);
const terrainFailed = computed(() => summary.value.retryable);

function bordersFailed(): ArrayBuffer {
  say({ topic: 'borders', tone: 'warning', text: 'The borders cannot be fetched now. Reload the page to try again.' });
  return new ArrayBuffer(0);
}

const MAKERS = {
  base: (id: TileId) => base.tile(id),
  borders: (id: TileId) => base.borderTile(id).catch(bordersFailed),
  results: (id: TileId) => job('resultTile', [id, JSON.parse(focus.peek())]),
  hills: (id: TileId, signal: AbortSignal) => job('hillTile', [id], { signal }),
  signal(id: TileId, signal: AbortSignal) {
    const layer = signalLayer.peek();
    return job('signalTile', [id, layer === 'none' || layer === 'reliability' ? 'level' : layer], { signal });
  },
};
type Name = keyof typeof MAKERS;

addProtocol('offing', async ({ url }, { signal }) => {
  const [name, zoom, x, y] = url.slice('offing://'.length).split('/');
  return { data: await MAKERS[name as Name]([Number(zoom), Number(x), Number(y)], signal) };
});

const tiles = (name: Name): string[] => [`offing://${name}/{z}/{x}/{y}`];

export const TILE_SOURCES: Record<Name, SourceSpecification> = {
  base: { type: 'vector', tiles: tiles('base'), maxzoom: 14 },
  borders: { type: 'vector', tiles: tiles('borders'), maxzoom: 12 },
  results: { type: 'vector', tiles: tiles('results'), maxzoom: 14 },
  hills: { type: 'raster', tiles: tiles('hills'), tileSize: 256, minzoom: 7, maxzoom: 11 },
  signal: { type: 'raster', tiles: tiles('signal'), tileSize: 256, maxzoom: 14 },
};

/** During a drag, a redraw is followed by a rest this many times as long, so slow graphics leave time for the rings. */
const REST = 4;

/** Redraws a source when what `watch` reads changes. While it is still loading, changes wait and count as one. */
function redrawWith(map: MapLibreMap, name: Name, watch: () => unknown): void {
  let [due, startMs, restedMs] = [false, 0, 0];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const redraw = (): void => {
    clearTimeout(timer);
    if (!map.getSource(name) || !map.isSourceLoaded(name)) return;
    const nowMs = performance.now();
    if (startMs > 0) [restedMs, startMs] = [nowMs + REST * (nowMs - startMs), 0];
    if (!due) return;
    if (isDragging.peek() && nowMs < restedMs) {
      timer = setTimeout(redraw, restedMs - nowMs);
      return;
    }
    [due, startMs] = [false, nowMs];
    map.refreshTiles(name);
    map.triggerRepaint();
  };
  map.on('render', redraw);
  map.on('error', () => map.triggerRepaint());
  effect(() => {
    watch();
    due = true;
    queueMicrotask(redraw);
  });
  isDragging.subscribe(() => queueMicrotask(redraw));
}

export function keepTilesCurrent(map: MapLibreMap): void {
  redrawWith(map, 'results', () => [summary.value, reliability.value, focus.value]);
  redrawWith(map, 'signal', () => signalLayer.value !== 'none' && summary.value);
  redrawWith(map, 'hills', () => [terrainInUse.value, terrainFailed.value]);
  addEventListener('online', () => map.getSource('base') && map.refreshTiles('base'));
}
