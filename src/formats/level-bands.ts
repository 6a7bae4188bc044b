export interface Band {
  readonly from: number;
  readonly colour: string;
}

/** By level at the ship in dBm, the strongest first: viridis, which keeps its order for the colour-blind. */
export const LEVEL_BANDS: readonly Band[] = [
  { from: -60, colour: '#fde725' },
  { from: -70, colour: '#a0da39' },
  { from: -80, colour: '#4ac16d' },
  { from: -90, colour: '#1fa187' },
  { from: -100, colour: '#277f8e' },
  { from: -110, colour: '#365c8d' },
  { from: -130, colour: '#46327e' },
];

/** From "#rrggbb", opaque. */
export const rgbaOf = (colour: string): number[] =>
  [1, 3, 5].map((i) => Number.parseInt(colour.slice(i, i + 2), 16)).concat(255);
