import type { MapLibreMap } from 'maplibre-gl';
import { course } from '../../geo/geodesy.ts';
import type { LonLat } from '../../geo/shape.ts';
import { namesOf } from '../../plan/site-edits.ts';
import { siteWith } from '../../plan/sites.ts';
import { edit, plan } from '../state/history.ts';
import { cursor, routeSamples } from '../state/inquiries.ts';
import { job } from '../state/jobs.ts';
import { attempt } from '../state/notices.ts';
import { focusedSignals } from '../state/results.ts';
import { offer, pickedSite } from '../state/siting.ts';
import { clickSites, closeSpot, isStationAsked, siteAt, spot } from '../state/spot.ts';
import { showPathTo, showSite, showStation } from '../state/stations.ts';
import { extendSketch, finishSketch, showTarget } from '../state/targets.ts';
import { isDrawing, routeMark, sketch, tab, toggleSelected, tool } from '../state/view.ts';
import { reachPixels } from './dragging.ts';
import { handles } from './handles.ts';
import { type Pixel, positionAt, Screen } from './screen.ts';
import { sectorAt } from './wedges.ts';

function targetAt(map: MapLibreMap, [x, y]: Pixel): string | undefined {
  const box: [[number, number], [number, number]] = [
    [x - 3, y - 3],
    [x + 3, y + 3],
  ];
  return map.getLayer('route') && map.queryRenderedFeatures(box, { layers: ['route', 'area'] })[0]?.properties.name;
}

/** Under a model that sees terrain, a click on the sea inside the selected station's rings asks about the path there. */
async function asksForPath(position: LonLat): Promise<boolean> {
  const inRings = focusedSignals
    .peek()
    .some(
      (signal) =>
        signal.model.alongRadial &&
        course(signal.position, position).distanceKm <= Math.max(signal.rangeKm, signal.limitsKm.horizon),
    );
  return inRings && (await job('probe', [position])).isSea;
}

function sketchAt(screen: Screen, pixel: Pixel, position: LonLat): void {
  const points = sketch.peek();
  const ends = [...(tool.peek() === 'area' ? points.slice(0, 1) : []), ...points.slice(-1)];
  const closing = screen.nearest(
    ends.map((end) => ({ position: end })),
    pixel,
    reachPixels(),
  );
  if (closing) finishSketch();
  else extendSketch(position);
}

async function clickAt(map: MapLibreMap, pixel: Pixel, adding: boolean): Promise<void> {
  const [screen, position] = [new Screen(map), positionAt(map, pixel)];
  closeSpot();
  if (isDrawing.peek()) return sketchAt(screen, pixel, position);
  if (screen.nearest(handles.peek(), pixel, reachPixels())) return;
  const sector = sectorAt(screen, pixel, plan.peek());
  if (sector) return adding ? toggleSelected(sector.name) : showStation(sector.name);
  const station = screen.nearest(plan.peek().stations, pixel, reachPixels());
  if (station) return adding ? toggleSelected(...namesOf(siteWith(plan.peek(), station.name))) : showSite(station.name);
  const proposed = screen.nearest(offer.peek()?.sites.map(([first]) => first) ?? [], pixel, reachPixels());
  if (proposed) {
    pickedSite.value = String(proposed.position);
    tab.value = 'targets';
    return;
  }
  if (tool.peek() === 'path') return showPathTo(position);
  if (isStationAsked.peek()) return siteAt(position);
  const target = targetAt(map, pixel);
  if (target) return showTarget(target);
  if (clickSites.peek()) return siteAt(position);
  if (await asksForPath(position)) return showPathTo(position);
  spot.value = { position, pixel };
}

function hoverAt(map: MapLibreMap, pixel: Pixel): void {
  const screen = new Screen(map);
  const grips = isDrawing.peek() ? [] : [...handles.peek(), ...plan.peek().stations];
  const isOnWedge = !isDrawing.peek() && sectorAt(screen, pixel, plan.peek());
  map.getCanvas().style.cursor = isOnWedge ? 'pointer' : screen.nearest(grips, pixel, reachPixels()) ? 'move' : '';
  cursor.value = positionAt(map, pixel);
  routeMark.value = screen.nearest(routeSamples.peek() ?? [], pixel, 24) ?? routeMark.peek();
}

/** The pointer's clicks, and the keyboard's: Enter clicks at the middle of the map, which the arrow keys move. */
export function allowClicks(map: MapLibreMap): void {
  const canvas = map.getCanvas();
  const middle = (): Pixel => [canvas.clientWidth / 2, canvas.clientHeight / 2];
  let byKeys = false;
  const aimByKeys = (on: boolean): void => {
    byKeys = on;
    map.getContainer().classList.toggle('by-keys', on);
  };
  map.on('click', ({ point, originalEvent: { shiftKey, ctrlKey, metaKey } }) =>
    attempt(() => clickAt(map, [point.x, point.y], shiftKey || ctrlKey || metaKey)),
  );
  map.on('contextmenu', ({ point }) => {
    const handle = new Screen(map).nearest(handles.peek(), [point.x, point.y], reachPixels());
    if (handle?.removed) attempt(() => edit(handle.removed as NonNullable<typeof handle.removed>));
  });
  canvas.addEventListener('pointermove', ({ pointerType, offsetX, offsetY }) => {
    aimByKeys(false);
    if (pointerType !== 'touch') hoverAt(map, [offsetX, offsetY]);
  });
  canvas.addEventListener('keyup', ({ key }) => key === 'Tab' && aimByKeys(true));
  canvas.addEventListener('blur', () => aimByKeys(false));
  map.on('movestart', closeSpot);
  map.on('mouseout', () => {
    cursor.value = undefined;
  });
  map.on('move', () => byKeys && hoverAt(map, middle()));
  canvas.addEventListener('keydown', ({ key, shiftKey }) => {
    if (key.startsWith('Arrow')) aimByKeys(true);
    if (key !== 'Enter') return;
    // After a sketch made with the pointer, Enter ends it. Otherwise it clicks only once the crosshair shows where.
    if (byKeys) attempt(() => clickAt(map, middle(), shiftKey));
    else if (sketch.peek().length > 1) attempt(finishSketch);
    else aimByKeys(true);
  });
  tool.subscribe(() => {
    closeSpot();
    if (!isDrawing.peek()) return;
    const wasByKeys = document.activeElement?.matches('button:focus-visible') ?? false;
    canvas.focus({ preventScroll: true });
    aimByKeys(wasByKeys);
  });
}
