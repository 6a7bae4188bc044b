import { COLOURS } from '../../plan/properties.ts';

/** The map is always on white paper, whatever the screen's colours. */
export const INK = {
  ...COLOURS,
  sea: '#dcecf5',
  land: '#f2e6c2',
  shore: '#55503f',
  text: '#1b2733',
  faint: '#556472',
  place: '#4f4a3a',
};

export const FONTS = "Inter, 'Helvetica Neue', Arial, 'Liberation Sans', sans-serif";

/** A generous guess, since there is no font to measure. East Asian letters are square. */
export function textWidth(text: string, size: number): number {
  const widthOf = (letter: string): number =>
    letter >= '\u2e80' || /[MW@%]/.test(letter)
      ? 1
      : /[\p{Lu}mw]/u.test(letter)
        ? 0.74
        : /[ ilt.,:'’]/.test(letter)
          ? 0.32
          : 0.58;
  return size * [...text].reduce((sum, letter) => sum + widthOf(letter), 0);
}

/** Cut short with an ellipsis, if it is too wide. */
export function fitted(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  const letters = [...text].slice(0, Math.ceil(width / (0.3 * size)));
  while (letters.length > 0 && textWidth(`${letters.join('')}…`, size) > width) letters.pop();
  return `${letters.join('')}…`;
}
