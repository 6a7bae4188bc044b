import { computed, effect, signal } from '@preact/signals';
import type { FeatureCollection } from 'geojson';
import { type GeoJSONSource, MapLibreMap, NavigationControl, type StyleSpecification, setWorkerUrl } from 'maplibre-gl';
import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';
import 'maplibre-gl/dist/maplibre-gl.css';
import { kmPerDegAt } from '../../geo/geodesy.ts';
import { dismiss, type Notice, say } from '../state/notices.ts';
import { palette, preferences } from '../state/preferences.ts';
import { terrainInUse } from '../state/results.ts';
import { viewport, wantedView } from '../state/view.ts';
import { allowClicks } from './clicks.ts';
import { allowDragging, CLICK_PIXELS } from './dragging.ts';
import { points } from './markers.ts';
import { ONLINE_PREFIX, onlineFailed, onlineParts } from './online.ts';
import { addOverlay } from './overlay.ts';
import { readings } from './readings.ts';
import { Screen } from './screen.ts';
import { layersOf } from './style.ts';
import { keepTilesCurrent, TILE_SOURCES } from './tiles.ts';

/** South-west Korea, the sea of the paper. */
const HOME: [number, number, number, number] = [125.25, 33.65, 127.4, 35.3];
const REFIT_MS = 1000;
const LOST_MS = 3000;
const LOST: Notice = {
  topic: 'graphics',
  tone: 'warning',
  text: "The browser has stopped the map's graphics. The panel and the downloads still work. If the map does not come back, reload the page.",
};

const hasTerrain = computed(() => terrainInUse.value !== undefined);
const NO_POINTS: FeatureCollection = { type: 'FeatureCollection', features: [] };

const style = computed((): StyleSpecification => {
  const online = onlineParts.value;
  return {
    version: 8,
    sources: Object.assign(
      {
        ...TILE_SOURCES,
        stations: { type: 'geojson', data: NO_POINTS },
        readings: { type: 'geojson', data: NO_POINTS },
      },
      ...online.map(({ sources }) => sources),
    ),
    layers: layersOf({
      colours: palette.value,
      preferences: preferences.value,
      hasTerrain: hasTerrain.value,
      online: online.flatMap(({ layers }) => layers),
    }),
  };
});

const wholeStyle = (): StyleSpecification => ({
  ...style.value,
  sources: {
    ...style.value.sources,
    stations: { type: 'geojson', data: points.peek() },
    readings: { type: 'geojson', data: readings.peek() },
  },
});

/** The map has no style while WebGL's context is lost, as when a phone sleeps. It catches up when that is over. */
function followPlan(map: MapLibreMap): void {
  const hasStyle = signal(false);
  let timer: ReturnType<typeof setTimeout> | undefined;
  map.on('style.load', () => {
    hasStyle.value = true;
  });
  map.on('webglcontextlost', () => {
    hasStyle.value = false;
    timer = setTimeout(say, LOST_MS, LOST);
  });
  map.on('webglcontextrestored', () => {
    clearTimeout(timer);
    dismiss(LOST.topic);
    map.setStyle(wholeStyle(), { diff: false });
  });
  effect(() => void (hasStyle.value && map.setStyle(wholeStyle())));
  effect(() => void (hasStyle.value && map.getSource<GeoJSONSource>('stations')?.setData(points.value)));
  effect(() => void (hasStyle.value && map.getSource<GeoJSONSource>('readings')?.setData(readings.value)));
  map.once('style.load', () => keepTilesCurrent(map));
}

function followView(map: MapLibreMap): void {
  const publish = (): void => {
    const [[west, south], [east, north]] = map.getBounds().toArray();
    const kmPerPixel = (360 * kmPerDegAt(map.getCenter().lat)[0]) / (512 * 2 ** map.getZoom());
    viewport.value = { bounds: [west, south, east, north], kmPerPixel };
  };
  map.on('moveend', publish);
  publish();
  let askedMs = 0;
  const showWanted = (): void => {
    const [wanted, screen] = [wantedView.peek(), new Screen(map)];
    if (!wanted) return;
    // On a narrow map the tools and a notice lie across the whole of the top.
    const top = screen.width < 500 ? Math.max(40, Math.min(92, 0.3 * screen.height)) : 40;
    const padding = { top, right: 40, bottom: 40, left: 40 };
    if ('bounds' in wanted) map.fitBounds([...wanted.bounds], { padding, maxZoom: 12, animate: false });
    else if (map.getZoom() < 5 || !screen.shows(screen.pixelOf(wanted.reveal), 60))
      map.jumpTo({ center: [...wanted.reveal], zoom: Math.max(7, map.getZoom()) });
  };
  wantedView.subscribe(() => {
    askedMs = performance.now();
    queueMicrotask(showWanted);
  });
  // What was asked for may bring a chart with it, which takes room from the map a moment later.
  map.on('resize', () => performance.now() - askedMs < REFIT_MS && showWanted());
}

/** Shows the map and keeps it true to the plan. It throws where there is no WebGL 2. */
export function showMap(container: HTMLElement): void {
  setWorkerUrl(workerUrl);
  const map = new MapLibreMap({
    container,
    style: style.peek(),
    bounds: HOME,
    maxZoom: 16,
    maxPitch: 0,
    dragRotate: false,
    boxZoom: false,
    doubleClickZoom: false,
    clickTolerance: CLICK_PIXELS,
    attributionControl: false,
    fadeDuration: 0,
    locale: { 'Map.Title': 'Map. The arrow keys move it, and Enter clicks at its centre.' },
  });
  map.touchZoomRotate.disableRotation();
  map.keyboard.disableRotation();
  map.addControl(new NavigationControl({ showCompass: false }));
  map.on('error', (event) => {
    if ('sourceId' in event && String(event.sourceId).startsWith(ONLINE_PREFIX)) onlineFailed();
    else console.warn(event.error);
  });
  followPlan(map);
  addOverlay(map);
  followView(map);
  allowDragging(map);
  allowClicks(map);
  // Says, to assistive software and to tests, whether what is drawn is complete.
  map.on('dataloading', () => container.setAttribute('aria-busy', 'true'));
  map.on('idle', () => container.setAttribute('aria-busy', 'false'));
}
