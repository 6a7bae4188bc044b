import { graticuleStep, meridianText, multiplesOver, parallelText } from '../../geo/graticule.ts';
import { type Markup, markup } from '../markup.ts';
import type { Frame } from './frame.ts';
import { INK } from './style.ts';

const LEAST_APART = 85;
const BAR = 3;

interface Axis {
  readonly lines: readonly { readonly at: number; readonly minutes: number }[];
  readonly bars: readonly (readonly [number, number])[];
}

function axisOf(fromDeg: number, toDeg: number, place: (deg: number) => number, length: number): Axis {
  const perMinute = length / (60 * (toDeg - fromDeg));
  const [step, parts] = graticuleStep(LEAST_APART / perMinute);
  const multiples = (minutes: number): number[] => multiplesOver(fromDeg, toDeg, minutes);
  const within = (minutes: number): number => Math.max(0, Math.min(length, place(minutes / 60)));
  return {
    lines: multiples(step)
      .map((minutes) => ({ at: within(minutes), minutes }))
      .filter(({ at }) => at > 0 && at < length),
    bars: multiples((2 * step) / parts).map((minutes) => [within(minutes), within(minutes + step / parts)]),
  };
}

/** Meridians and parallels, and a chart's graduated border with their names outside it. */
export function graticule(frame: Frame): { lines: Markup; border: Markup } {
  const { width, height } = frame;
  const across = axisOf(frame.westDeg, frame.eastDeg, frame.x, width);
  const down = axisOf(frame.latDegAt(height), frame.latDegAt(0), frame.y, height);
  const named = ({ lines }: Axis, length: number): Axis['lines'] =>
    lines.filter(({ at }) => at > 20 && at < length - 20);
  const lines = [
    across.lines.map(({ at }) => markup`M${at} 0V${height}`),
    down.lines.map(({ at }) => markup`M0 ${at}H${width}`),
  ];
  const bars = [
    across.bars.map(([from, to]) => [-BAR / 2, height + BAR / 2].map((y) => markup`M${from} ${y}H${to}`)),
    down.bars.map(([from, to]) => [-BAR / 2, width + BAR / 2].map((x) => markup`M${x} ${from}V${to}`)),
  ];
  const meridians = named(across, width).map(({ at, minutes }) =>
    [-7, height + 14].map((y) => markup`<text x="${at}" y="${y}">${meridianText(minutes)}</text>`),
  );
  const parallels = named(down, height).map(({ at, minutes }) =>
    [-7, width + 14].map(
      (x) => markup`<text transform="translate(${x} ${at}) rotate(-90)">${parallelText(minutes)}</text>`,
    ),
  );
  return {
    lines: markup`<path d="${lines}" fill="none" stroke="${INK.text}" stroke-opacity=".28" stroke-width=".4"/>`,
    border: markup`<g fill="none" stroke="${INK.text}">
      <path d="M0 0H${width}V${height}H0zM${-BAR} ${-BAR}H${width + BAR}V${height + BAR}H${-BAR}z" stroke-width=".6"/>
      <path d="${bars}" stroke-width="${BAR}" stroke-opacity=".7"/></g>
      <g class="graticule" font-size="9" text-anchor="middle" fill="${INK.faint}">${meridians}${parallels}</g>`,
  };
}
