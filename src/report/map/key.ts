import { type Markup, markup } from '../markup.ts';
import { scaleBars } from '../scale.ts';
import type { Frame } from './frame.ts';
import { INK, textWidth } from './style.ts';

/** A line of the legend. Its sample is drawn about the origin, 22 units wide. */
export interface Key {
  readonly label: string;
  readonly sample: Markup;
}

const ROW = 16;
const SIZE = 10;
const SCALE_WIDTH = 165;

function wrapped(text: string, size: number, width: number): string[] {
  const lines = [''];
  for (const word of text.split(' ')) {
    if (textWidth(lines.at(-1) + word, size) > width) lines.push('');
    lines[lines.length - 1] += `${word} `;
  }
  return lines.map((line) => line.trim());
}

/** What stands under the map: the legend, the scale and the small print. */
export function footOf(
  frame: Frame,
  keys: readonly Key[],
  smallPrint: readonly string[],
): { foot: Markup; height: number } {
  let [x, row] = [0, 0];
  const entries = keys.map(({ label, sample }) => {
    const width = 28 + textWidth(label, SIZE);
    if (x > 0 && x + width > frame.width - SCALE_WIDTH) [x, row] = [0, row + 1];
    const entry = markup`<g transform="translate(${x + 11} ${ROW * row + 6})">${sample}<text x="16" y="3.5">${label}</text></g>`;
    x += width + 10;
    return entry;
  });
  const bars = scaleBars(frame.kmPerUnit).map(
    ({ label, pixels }, i) => markup`<g class="scale" transform="translate(${frame.width} ${ROW * i + 6})">
      <path d="M${-pixels} -3v6H0v-6" fill="none" stroke="${INK.text}"/><text x="${-pixels - 5}" y="3.5" text-anchor="end">${label}</text></g>`,
  );
  const top = ROW * Math.max(2, row + 1) + 10;
  const lines = smallPrint.flatMap((text) => wrapped(text, 8.5, frame.width));
  const print = lines.map((line, i) => markup`<text y="${top + 11 * i}">${line}</text>`);
  return {
    foot: markup`<g class="legend" font-size="${SIZE}">${entries}${bars}</g><g font-size="8.5" fill="${INK.faint}">${print}</g>`,
    height: top + 11 * lines.length - 6,
  };
}
