import { LEVEL_BANDS, rgbaOf } from '../level-bands.ts';
import type { Picture } from '../png.ts';

/** The command has no fonts, so the few signs needed are drawn here: seven rows of five dots, each row a base-32 digit. */
const GLYPHS: Record<string, string> = {
  0: 'ehhhhhe',
  1: '4c4444e',
  2: 'eh1248v',
  3: 'eh161he',
  4: '26aiv22',
  5: 'vgu11he',
  6: '68guhhe',
  7: 'v124888',
  8: 'ehhehhe',
  9: 'ehhf12c',
  '-': '000v000',
  '≥': 'o616o0v',
  d: '11fhhhf',
  B: 'uhhuhhu',
  m: '00qllll',
};
const PIXELS_A_DOT = 2;
/** In dots. */
const [MARGIN, LINE, SWATCH, TEXT_AT, LETTER] = [4, 11, 14, 18, 6];
const [PAPER, INK] = [rgbaOf('#ffffff'), rgbaOf('#1b2733')];

const LINES = LEVEL_BANDS.map(({ from, colour }) => ({
  text: `≥${String(from).padStart(5)} dBm`,
  rgba: rgbaOf(colour),
}));

function isInked(text: string, x: number, y: number): boolean {
  const dots = Number.parseInt(GLYPHS[text[Math.floor(x / LETTER)]]?.[y] ?? '0', 32);
  return ((dots << 1) & (32 >> (x % LETTER))) !== 0;
}

/** A swatch and its least level for each band. */
export const LEGEND: Picture = {
  width: PIXELS_A_DOT * (2 * MARGIN + TEXT_AT + LETTER * LINES[0].text.length),
  height: PIXELS_A_DOT * (2 * MARGIN + LINE * LINES.length),
  colourAt(column, row) {
    const [x, y] = [column, row].map((pixel) => Math.floor(pixel / PIXELS_A_DOT) - MARGIN);
    const line = LINES[Math.floor(y / LINE)];
    if (!line || x < 0) return PAPER;
    if (x < SWATCH) return line.rgba;
    return isInked(line.text, x - TEXT_AT, (y % LINE) - 2) ? INK : PAPER;
  },
};
