import { computed, effect } from '@preact/signals';
import type { MapLibreMap } from 'maplibre-gl';
import { type LimitRing, ringKey, ringsOf } from '../../coverage/rings.ts';
import { geodesicLeg } from '../../geo/legs.ts';
import { type LonLat, UNITS_PER_DEG } from '../../geo/shape.ts';
import { DASHES } from '../palette.ts';
import { cursor } from '../state/inquiries.ts';
import { palette } from '../state/preferences.ts';
import { focusedSignals } from '../state/results.ts';
import { focusedStations, leadStation, routeMark, ship, sketch, tool } from '../state/view.ts';
import { distance, LIMIT_NAMES } from '../words.ts';
import { drawGraticule } from './graticule.ts';
import { handles } from './handles.ts';
import { type LabelSpot, labelSpot } from './label-spot.ts';
import { type Pixel, Screen } from './screen.ts';
import { drawSitingMarks } from './siting-marks.ts';
import { FONTS } from './style.ts';
import { drawWedges } from './wedges.ts';

/** What follows the pointer is drawn here, on a canvas over the map, so that it never waits for a worker. */

type Pen = CanvasRenderingContext2D;

/** Those of the selected station or site, each once. Where a site's stations differ, only those that bind. */
const rings = computed(() => {
  const all = focusedSignals.value
    .filter(({ settings }) => settings.enabled)
    .flatMap((signal) =>
      ringsOf(signal, leadStation.value ? undefined : [signal.limitedBy]).map((ring) => ({ ring, signal })),
    );
  const firsts = new Map(all.toReversed().map((one) => [ringKey(one.signal, one.ring), one]));
  return all.filter((one) => firsts.get(ringKey(one.signal, one.ring)) === one);
});

function stroke(
  pen: Pen,
  pixels: readonly Pixel[],
  colour: string,
  width: number,
  dashes: readonly number[] = [],
): void {
  pen.beginPath();
  for (const [x, y] of pixels) pen.lineTo(x, y);
  pen.setLineDash(dashes.map((length) => length * width));
  Object.assign(pen, { strokeStyle: colour, lineWidth: width, lineJoin: 'round' });
  pen.stroke();
}

function dot(pen: Pen, [x, y]: Pixel, radius: number, fill: string, rim: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  pen.setLineDash([]);
  Object.assign(pen, { fillStyle: fill, strokeStyle: rim, lineWidth: 2 });
  pen.fill();
  pen.stroke();
}

/** A ring's outline, less the edges along which the date line cut it. */
function outlinesOf({ shape }: LimitRing): LonLat[][] {
  return shape.flatMap((ring) => {
    const lines: LonLat[][] = [[]];
    for (let i = 0; i <= ring.length; i += 2) {
      const position: LonLat = [ring[i % ring.length] / UNITS_PER_DEG, ring[(i + 1) % ring.length] / UNITS_PER_DEG];
      if (Math.abs(position[0]) === 180 && lines[lines.length - 1].at(-1)?.[0] === position[0]) lines.push([]);
      lines[lines.length - 1].push(position);
    }
    return lines;
  });
}

function labelRing(pen: Pen, { limit, binding }: LimitRing, text: string, { pixel, turnRad }: LabelSpot): void {
  pen.save();
  pen.translate(...pixel);
  pen.rotate(turnRad);
  Object.assign(pen, { font: `${binding ? 700 : 500} 12px ${FONTS}`, textAlign: 'center', textBaseline: 'middle' });
  const width = pen.measureText(text).width + 12;
  pen.beginPath();
  pen.roundRect(-width / 2, -9, width, 18, 9);
  pen.fillStyle = binding ? palette.value[limit] : palette.value.halo;
  pen.fill();
  pen.fillStyle = binding ? palette.value.halo : palette.value[limit];
  pen.fillText(text, 0, 0.5);
  pen.restore();
}

const along = (from: LonLat, to: LonLat): LonLat[] => {
  const leg = geodesicLeg(from, to);
  return Array.from({ length: 17 }, (_, i) => leg.at(i / 16));
};

function drawStation(pen: Pen, screen: Screen, position: LonLat): void {
  const colours = palette.value;
  const centre = screen.pixelOf(position);
  const drawn = rings.value.map(({ ring, signal }) => ({
    ring,
    signal,
    lines: outlinesOf(ring).map((line) => screen.pixelsOf(line, centre[0])),
  }));
  for (const { ring, lines } of drawn)
    for (const line of lines) stroke(pen, line, colours[ring.limit], ring.binding ? 3 : 1.6, DASHES[ring.limit]);
  const labelled = new Set<string>();
  for (const { ring, signal, lines } of drawn) {
    const longest = lines.reduce((a, b) => (b.length > a.length ? b : a), []);
    const text = `${LIMIT_NAMES[ring.limit]} ${distance(ring.radiusKm)}`;
    const spot = labelled.has(text) ? undefined : labelSpot(ring.limit, signal.antenna, longest, centre, screen);
    if (!spot) continue;
    labelled.add(text);
    labelRing(pen, ring, text, spot);
  }
  for (const handle of handles.value)
    stroke(pen, screen.pixelsOf(along(position, handle.position)), colours.accent, 1.5, [3, 3]);
  if (ship.value) {
    stroke(pen, screen.pixelsOf(along(position, ship.value)), colours.ink, 1.8);
    dot(pen, screen.pixelOf(ship.value, centre[0]), 5, colours.halo, colours.ink);
  }
  const isOn = focusedStations.value.some(({ settings }) => settings.enabled);
  dot(pen, centre, 8, isOn ? colours.accent : colours.shore, colours.halo);
  dot(pen, centre, 1.5, colours.halo, colours.halo);
}

function drawSketch(pen: Pen, screen: Screen): void {
  const colours = palette.value;
  const points = [...sketch.value, ...(cursor.value ? [cursor.value] : [])];
  const line =
    tool.value === 'area' ? [...points, points[0]] : points.slice(1).flatMap((to, i) => along(points[i], to));
  stroke(pen, screen.pixelsOf(line), colours.target, 2, [3, 2]);
  for (const position of sketch.value) dot(pen, screen.pixelOf(position), 4.5, colours.halo, colours.target);
}

function draw(pen: Pen, screen: Screen): void {
  const colours = palette.value;
  drawGraticule(pen, screen);
  drawSitingMarks(pen, screen);
  drawWedges(pen, screen);
  if (focusedStations.value.length > 0) drawStation(pen, screen, focusedStations.value[0].position);
  if (sketch.value.length > 0) drawSketch(pen, screen);
  for (const { kind, position } of handles.value) {
    const [radius, rim] = kind === 'sector' ? [7, colours.accent] : [kind === 'vertex' ? 5 : 2.5, colours.target];
    dot(pen, screen.pixelOf(position), radius, colours.halo, rim);
  }
  if (routeMark.value) dot(pen, screen.pixelOf(routeMark.value.position), 6.5, colours.ink, colours.halo);
}

export function addOverlay(map: MapLibreMap): void {
  const canvas = Object.assign(document.createElement('canvas'), { className: 'overlay' });
  map.getCanvasContainer().append(canvas);
  const pen = canvas.getContext('2d') as Pen;
  const repaint = (): void => {
    const [screen, { width, height }] = [new Screen(map), map.getCanvas()];
    if (canvas.width !== width || canvas.height !== height) {
      Object.assign(canvas, { width, height });
      canvas.style.cssText = `width: ${screen.width}px; height: ${screen.height}px`;
    }
    pen.setTransform(width / screen.width, 0, 0, height / screen.height, 0, 0);
    pen.clearRect(0, 0, screen.width, screen.height);
    // Chromium can go on showing an old frame of a canvas that was only cleared.
    pen.fillStyle = '#00000001';
    pen.fillRect(0, 0, 1, 1);
    draw(pen, screen);
  };
  map.on('move', repaint);
  map.on('resize', repaint);
  canvas.addEventListener('contextrestored', repaint);
  // Drawing reads all that it depends on, so this runs again when any of it changes.
  effect(repaint);
}
