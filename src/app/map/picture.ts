import type { MapLibreMap } from 'maplibre-gl';
import { NOTICE } from '../../plan/plan.ts';
import { credits, legend } from '../legend.ts';
import { scaleBars } from '../scale.ts';
import { palette } from '../state/preferences.ts';
import { viewport } from '../state/view.ts';
import { drawSelection } from './overlay.ts';
import { Screen } from './screen.ts';
import { FONTS } from './style.ts';

type Pen = CanvasRenderingContext2D;

const ROW = 18;
const MARGIN = 12;
const LONGEST_WAIT_MS = 10_000;

function drawLegend(pen: Pen, bottom: number): void {
  const [entries, colours] = [legend.peek(), palette.peek()];
  const bars = scaleBars(viewport.peek()?.kmPerPixel ?? 1);
  const width = Math.max(170, ...entries.map(({ label }) => Math.min(260, pen.measureText(label).width) + 52));
  let y = bottom - ROW * (entries.length + bars.length) - MARGIN;
  pen.fillStyle = `${colours.halo}e8`;
  pen.fillRect(MARGIN, y, width, bottom - y);
  y -= MARGIN / 4;
  const row = (label: string, swatchPixels: number, drawSwatch: (x: number) => void): void => {
    y += ROW;
    pen.save();
    drawSwatch(MARGIN + 10);
    pen.restore();
    pen.fillStyle = colours.ink;
    pen.fillText(label, MARGIN + 18 + swatchPixels, y, 260);
  };
  for (const { label, colour, opacity, dashes } of entries) {
    row(label, 24, (x) => {
      Object.assign(pen, { fillStyle: colour, strokeStyle: colour, globalAlpha: opacity, lineWidth: 2 });
      if (!dashes) return pen.fillRect(x, y - 6, 24, 12);
      pen.setLineDash(dashes.map((length) => 2 * length));
      pen.stroke(new Path2D(`M${x} ${y}h24`));
    });
  }
  for (const { label, pixels } of bars) {
    row(label, pixels, (x) => {
      pen.strokeStyle = colours.ink;
      pen.stroke(new Path2D(`M${x} ${y - 4}v7h${pixels}v-7`));
    });
  }
}

/** The map as it is on the screen, with legend, scale, credits and the notice. */
export async function pictureOf(map: MapLibreMap): Promise<Blob> {
  map.triggerRepaint();
  await Promise.race([map.once('idle'), new Promise((resolve) => setTimeout(resolve, LONGEST_WAIT_MS))]);
  const { width, height } = new Screen(map);
  const ratio = map.getCanvas().width / width;
  const lines = [NOTICE, credits.peek().join(' · ')];
  const canvas = Object.assign(document.createElement('canvas'), {
    width: width * ratio,
    height: (height + ROW * lines.length + MARGIN) * ratio,
  });
  const pen = canvas.getContext('2d') as Pen;
  pen.fillStyle = palette.peek().halo;
  pen.fillRect(0, 0, canvas.width, canvas.height);
  // WebGL's picture can be read only in the turn in which it is drawn.
  map.redraw();
  pen.drawImage(map.getCanvas(), 0, 0);
  pen.scale(ratio, ratio);
  pen.save();
  pen.clip(new Path2D(`M0 0h${width}v${height}H0z`));
  drawSelection(pen, new Screen(map));
  pen.restore();
  Object.assign(pen, { font: `12px ${FONTS}`, textBaseline: 'middle' });
  drawLegend(pen, height - MARGIN);
  lines.forEach((line, i) => void pen.fillText(line, MARGIN, height + ROW * (i + 0.85), width - 2 * MARGIN));
  return new Promise((resolve, reject) =>
    canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error('the browser could not make the picture')))),
  );
}
