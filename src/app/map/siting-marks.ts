import { computed } from '@preact/signals';
import { palette } from '../state/preferences.ts';
import { offer, pickedSite, pinned, rejected } from '../state/siting.ts';
import { form } from '../state/siting-form.ts';
import { gapMark, tab } from '../state/view.ts';
import type { Pixel, Screen } from './screen.ts';

type Pen = CanvasRenderingContext2D;

const keepIn = computed(() => form.value.keepIn);
const keepOut = computed(() => form.value.keepOut);

function ring(pen: Pen, [x, y]: Pixel, radius: number, colour: string): void {
  pen.beginPath();
  pen.arc(x, y, radius, 0, 2 * Math.PI);
  Object.assign(pen, { strokeStyle: colour, lineWidth: 2 });
  pen.stroke();
}

/** While the Targets tab is open: keep-in and keep-out areas, pinned and rejected sites, and the picked site or gap. */
export function drawSitingMarks(pen: Pen, screen: Screen): void {
  if (tab.value !== 'targets') return;
  const colours = palette.value;
  pen.save();
  for (const [areas, colour] of [
    [keepIn.value, colours.served],
    [keepOut.value, colours.ink],
  ] as const) {
    pen.beginPath();
    for (const line of areas.flatMap(({ polygons }) => polygons.flat())) {
      for (const [i, [x, y]] of screen.pixelsOf(line).entries()) i === 0 ? pen.moveTo(x, y) : pen.lineTo(x, y);
    }
    pen.setLineDash([2, 4]);
    Object.assign(pen, { strokeStyle: colour, fillStyle: colour, lineWidth: 2, globalAlpha: 0.14 });
    pen.fill();
    pen.globalAlpha = 1;
    pen.stroke();
  }
  pen.setLineDash([]);
  for (const { position } of offer.value ? pinned.value : []) ring(pen, screen.pixelOf(position), 9, colours.ink);
  for (const [x, y] of rejected.value.map(({ position }) => screen.pixelOf(position))) {
    Object.assign(pen, { strokeStyle: colours.ink, lineWidth: 2 });
    pen.stroke(new Path2D(`M${x - 5} ${y - 5}l10 10m0 -10l-10 10`));
  }
  const picked = offer.value?.sites.find(([{ position }]) => String(position) === pickedSite.value);
  if (picked) ring(pen, screen.pixelOf(picked[0].position), 13, colours.accent);
  if (gapMark.value) ring(pen, screen.pixelOf(gapMark.value), 9, colours.gap);
  pen.restore();
}
