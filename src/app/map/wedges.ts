import { computed } from '@preact/signals';
import { oncePer } from '../../base/once.ts';
import { antennaOf } from '../../coverage/antenna.ts';
import { RAD_PER_DEG } from '../../geo/geodesy.ts';
import { signedDeg } from '../../model/antenna-pattern.ts';
import type { Plan, Station } from '../../plan/plan.ts';
import { palette } from '../state/preferences.ts';
import { shownPlan } from '../state/siting.ts';
import { selectedNames } from '../state/view.ts';
import type { Pixel, Screen } from './screen.ts';

/** The wedges round a site's marker, one for each sector. */

interface Wedge {
  readonly station: Station;
  readonly azimuthDeg: number;
  readonly halfDeg: number;
}

/** A little narrower than its beam, so that neighbours stay apart, and never too thin to see or too wide to point. */
const wedgeOf = oncePer((station: Station): Wedge[] => {
  if (station.settings.azimuth_deg === null && !station.pattern) return [];
  const { azimuthDeg, beamwidthDeg } = antennaOf(station);
  const halfDeg = Math.min(60, Math.max(9, 0.4 * beamwidthDeg));
  return azimuthDeg === undefined || beamwidthDeg >= 360 ? [] : [{ station, azimuthDeg, halfDeg }];
});

export const hasWedge = (station: Station): boolean => wedgeOf(station).length > 0;

const wedges = computed(() => shownPlan.value.stations.flatMap(wedgeOf));

/** From the rim of the marker outwards. They shrink with it as the map zooms out. */
function radiiOf({ zoom }: Screen): [inner: number, outer: number] {
  const share = Math.min(1, Math.max(0, (zoom - 3) / 4));
  return [3.5 + 3.5 * share, 7 + 17 * share];
}

export function drawWedges(pen: CanvasRenderingContext2D, screen: Screen): void {
  const [colours, selected] = [palette.value, new Set(selectedNames.value)];
  const [inner, outer] = radiiOf(screen);
  pen.save();
  pen.setLineDash([]);
  Object.assign(pen, { lineWidth: 1.3, lineJoin: 'round' });
  for (const { station, azimuthDeg, halfDeg } of wedges.value) {
    const [x, y] = screen.pixelOf(station.position);
    if (!screen.shows([x, y], -outer)) continue;
    const [from, to] = [-halfDeg, halfDeg].map((offDeg) => (azimuthDeg + offDeg - 90) * RAD_PER_DEG);
    const { enabled } = station.settings;
    pen.beginPath();
    pen.arc(x, y, outer, from, to);
    pen.arc(x, y, inner, to, from, true);
    pen.closePath();
    pen.fillStyle = enabled ? colours.accent : colours.halo;
    pen.globalAlpha = selected.has(station.name) ? 1 : 0.6;
    pen.fill();
    pen.strokeStyle = enabled ? colours.halo : colours.shore;
    pen.globalAlpha = 1;
    pen.stroke();
  }
  pen.restore();
}

/** The sector whose wedge is under a pixel. The middle of a marker belongs to the whole site. */
export function sectorAt(screen: Screen, [x, y]: Pixel, { stations }: Plan): Station | undefined {
  const [inner, outer] = radiiOf(screen);
  let [best, leastDeg]: [Station | undefined, number] = [undefined, Infinity];
  for (const { station, azimuthDeg, halfDeg } of stations.flatMap(wedgeOf)) {
    const [atX, atY] = screen.pixelOf(station.position, x);
    const pixels = Math.hypot(x - atX, y - atY);
    if (pixels < inner + 4 || pixels > outer + 2) continue;
    const offDeg = Math.abs(signedDeg(Math.atan2(x - atX, atY - y) / RAD_PER_DEG - azimuthDeg));
    if (offDeg <= halfDeg + 4 && offDeg < leastDeg) [best, leastDeg] = [station, offDeg];
  }
  return best;
}
