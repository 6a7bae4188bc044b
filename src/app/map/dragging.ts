import { batch } from '@preact/signals';
import type { MapLibreMap, MapMouseEvent, MapTouchEvent } from 'maplibre-gl';
import { InputError } from '../../base/input-error.ts';
import { draft, edit, isDragging, plan, settledPlan } from '../state/history.ts';
import { showSite } from '../state/stations.ts';
import { isDrawing } from '../state/view.ts';
import { type Handle, handles, siteHandle } from './handles.ts';
import { type Pixel, positionAt, Screen } from './screen.ts';
import { sectorAt } from './wedges.ts';

/** A pointer that moves less than this is clicking. */
export const CLICK_PIXELS = 4;
export const reachPixels = (): number => (matchMedia('(pointer: coarse)').matches ? 20 : 11);

function drag(map: MapLibreMap, handle: Handle, start: Pixel, onStart: () => void): void {
  const { left, top } = map.getCanvas().getBoundingClientRect();
  const held = new Screen(map).pixelOf(handle.position, start[0]);
  const over = new AbortController();
  const follow = ({ clientX, clientY }: PointerEvent): void => {
    const [dx, dy] = [clientX - left - start[0], clientY - top - start[1]];
    if (!isDragging.peek() && Math.hypot(dx, dy) < CLICK_PIXELS) return;
    batch(() => {
      if (!isDragging.peek()) onStart();
      isDragging.value = true;
      try {
        draft.value = handle.moved(settledPlan.peek(), positionAt(map, [held[0] + dx, held[1] + dy]));
      } catch (error) {
        // Past a limit, the handle stays at the last place that was allowed.
        if (!(error instanceof InputError)) throw error;
      }
    });
  };
  const end = (keep: boolean): void => {
    over.abort();
    const dragged = isDragging.peek() && keep ? draft.peek() : undefined;
    batch(() => {
      if (isDragging.peek()) edit((current) => dragged ?? current);
      isDragging.value = false;
    });
  };
  const onKey = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    end(false);
  };
  const options = { signal: over.signal, capture: true };
  addEventListener('pointermove', follow, options);
  addEventListener('pointerup', () => end(true), options);
  addEventListener('pointercancel', () => end(false), options);
  addEventListener('keydown', onKey, options);
}

export function allowDragging(map: MapLibreMap): void {
  const press = (event: MapMouseEvent | MapTouchEvent): void => {
    const isPlain = 'points' in event ? event.points.length === 1 : event.originalEvent.button === 0;
    if (!isPlain || isDrawing.peek()) return;
    // A value still being typed is settled first, so that it is an undo step of its own.
    map.getCanvas().focus({ preventScroll: true });
    const [screen, pixel]: [Screen, Pixel] = [new Screen(map), [event.point.x, event.point.y]];
    const own = screen.nearest(handles.peek(), pixel, reachPixels());
    const station = own
      ? undefined
      : (screen.nearest(plan.peek().stations, pixel, reachPixels()) ?? sectorAt(screen, pixel, plan.peek()));
    const handle = own ?? (station && siteHandle(plan.peek(), station));
    if (!handle) return;
    event.preventDefault();
    drag(map, handle, pixel, () => station && showSite(station.name));
  };
  map.on('mousedown', press);
  map.on('touchstart', press);
}
