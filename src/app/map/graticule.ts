import { graticuleStep, meridianText, multiplesOver, parallelText } from '../../geo/graticule.ts';
import { palette, preferences } from '../state/preferences.ts';
import type { Screen } from './screen.ts';
import { FONTS } from './style.ts';

const LEAST_APART_PIXELS = 110;
/** The zoom buttons lie over the top of the right edge. */
const BUTTONS_PIXELS = 92;

/** Meridians named along the top edge, and parallels along the right. */
export function drawGraticule(pen: CanvasRenderingContext2D, screen: Screen): void {
  if (!preferences.value.graticule) return;
  const { width, height } = screen;
  const [[westDeg, northDeg], [eastDeg, southDeg]] = [screen.lonLatAt([0, 0]), screen.lonLatAt([width, height])];
  const linesOver = (fromDeg: number, toDeg: number, pixels: number): number[] =>
    multiplesOver(fromDeg, toDeg, graticuleStep((60 * (toDeg - fromDeg) * LEAST_APART_PIXELS) / pixels)[0]);
  const { ink, halo } = palette.value;
  const rule = (path: string): void => {
    Object.assign(pen, { strokeStyle: ink, lineWidth: 1, globalAlpha: 0.2 });
    pen.stroke(new Path2D(path));
  };
  const name = (text: string, x: number, y: number, textAlign: CanvasTextAlign): void => {
    Object.assign(pen, { strokeStyle: halo, fillStyle: ink, lineWidth: 3, globalAlpha: 0.85, textAlign });
    pen.strokeText(text, x, y);
    pen.fillText(text, x, y);
  };
  pen.save();
  pen.setLineDash([]);
  Object.assign(pen, { font: `10.5px ${FONTS}`, textBaseline: 'alphabetic', lineJoin: 'round' });
  for (const minutes of linesOver(westDeg, eastDeg, width)) {
    const x = (width * (minutes / 60 - westDeg)) / (eastDeg - westDeg);
    rule(`M${x} 0V${height}`);
    if (x >= 0) name(meridianText(minutes), x + 3, 10, 'left');
  }
  for (const minutes of linesOver(southDeg, northDeg, height)) {
    const [, y] = screen.pixelOf([0, minutes / 60]);
    rule(`M0 ${y}H${width}`);
    if (y > BUTTONS_PIXELS && y <= height) name(parallelText(minutes), width - 4, y - 3, 'right');
  }
  pen.restore();
}
