import { computed } from '@preact/signals';
import { MAX_DRAWN_KM, type Signal } from '../../coverage/signal.ts';
import { course, destination } from '../../geo/geodesy.ts';
import { geodesicLeg } from '../../geo/legs.ts';
import { type LonLat, wrapLonDeg } from '../../geo/shape.ts';
import { changeStations } from '../../plan/edits.ts';
import type { Plan, Station } from '../../plan/plan.ts';
import { isArea, pathsOf, type Target, withPath, withTarget } from '../../plan/reshape.ts';
import { moveSite } from '../../plan/site-edits.ts';
import { siteWith } from '../../plan/sites.ts';
import { focusedSignals } from '../state/results.ts';
import { focusedStations, selectedTarget, viewport } from '../state/view.ts';

/** Something on the map that can be dragged. */
export interface Handle {
  readonly kind: 'station' | 'sector' | 'vertex' | 'midpoint';
  readonly position: LonLat;
  moved(plan: Plan, to: LonLat): Plan;
  removed?(plan: Plan): Plan;
}

/** With more points than this in view, a shape is edited only once zoomed in on. */
const MAX_POINTS = 120;
/** Nearer to its marker than this, a sector's handle would be caught by a drag that was meant for the site. */
const LEAST_HANDLE_PIXELS = 34;

/** Any of a site's stations drags them all. */
export function siteHandle(from: Plan, { name }: Station): Handle {
  return { kind: 'station', position: siteWith(from, name)[0].position, moved: (plan, to) => moveSite(plan, name, to) };
}

function sectorHandle(station: Station, signal: Signal): Handle[] {
  if (signal.antenna.azimuthDeg === undefined || !station.settings.enabled) return [];
  if (signal.rangeKm < LEAST_HANDLE_PIXELS * (viewport.value?.kmPerPixel ?? 0)) return [];
  // A pattern's main lobe need not lie on its 0°.
  const offDeg = signal.antenna.azimuthDeg - (station.settings.azimuth_deg ?? 0);
  const azimuthTo = (to: LonLat): number => Math.round(course(station.position, to).bearingDeg - offDeg + 720) % 360;
  return [
    {
      kind: 'sector',
      position: destination(station.position, signal.antenna.azimuthDeg, Math.min(signal.rangeKm, MAX_DRAWN_KM)),
      moved: (plan, to) => changeStations(plan, [station.name], { azimuth_deg: azimuthTo(to) }),
    },
  ];
}

const sectorHandles = (): Handle[] =>
  focusedStations.value.flatMap((station, i) => sectorHandle(station, focusedSignals.value[i]));

function shapeHandles(target: Target): Handle[] {
  const [west, south, east, north] = viewport.value?.bounds ?? [0, 0, 0, 0];
  const inView = ([lonDeg, latDeg]: LonLat): boolean =>
    latDeg >= south && latDeg <= north && Math.abs(wrapLonDeg(lonDeg - (west + east) / 2)) <= (east - west) / 2;
  const paths = pathsOf(target);
  if (paths.flat().filter(inView).length > MAX_POINTS) return [];
  return paths.flatMap((points, path) => {
    const reshaped = (plan: Plan, next: LonLat[]): Plan => withTarget(plan, withPath(target, path, next));
    return points.flatMap((position, i): Handle[] => {
      const next = points[i + 1] ?? (isArea(target) ? points[0] : undefined);
      if (!inView(position) && !(next && inView(next))) return [];
      const vertex: Handle = {
        kind: 'vertex',
        position,
        moved: (plan, to) => reshaped(plan, points.with(i, to)),
        removed: (plan) => reshaped(plan, points.toSpliced(i, 1)),
      };
      if (!next) return [vertex];
      const middle: LonLat = isArea(target)
        ? [(position[0] + next[0]) / 2, (position[1] + next[1]) / 2]
        : geodesicLeg(position, next).at(0.5);
      return [
        { kind: 'midpoint', position: middle, moved: (plan, to) => reshaped(plan, points.toSpliced(i + 1, 0, to)) },
        vertex,
      ];
    });
  });
}

/** Those of the selection. Stations, which can always be dragged, are not among them. */
export const handles = computed(() => (selectedTarget.value ? shapeHandles(selectedTarget.value) : sectorHandles()));
