import type { Band } from '../formats/level-bands.ts';
import { COLOURS } from '../plan/properties.ts';

const LIGHT = {
  ...COLOURS,
  sea: '#dcecf5',
  land: '#f2e6c2',
  shore: '#55503f',
  ink: '#1b2733',
  place: '#4f4a3a',
  border: '#7a6a86',
  halo: '#ffffff',
};

export type Palette = Record<keyof typeof LIGHT, string>;

export const PALETTES: Record<'light' | 'dark', Palette> = {
  light: LIGHT,
  dark: {
    accent: '#ff8cc8',
    served: '#35c9c4',
    overlap: '#9db8ff',
    timing: '#ff8cc8',
    horizon: '#86b9ff',
    power: '#f3b062',
    target: '#c3b3ff',
    gap: '#ff7a6b',
    gained: '#6ea8ff',
    lost: '#ffb340',
    a1: '#9ad67f',
    sea: '#0f2131',
    land: '#3b3a2e',
    shore: '#a39e84',
    ink: '#e8eef3',
    place: '#d9d4bd',
    border: '#b4a6c2',
    halo: '#111a22',
  },
};

/** In line widths, so that rings differ without colour too. */
export const DASHES = { timing: [], horizon: [4, 2], power: [1, 1.5] } as const;

export const SEA_LIMIT_DASHES = [7, 2.5, 1.5, 2.5];

/** The shade of the sea served for each mapped share of the time, the least first. */
export const RELIABILITY_OPACITY = [0.14, 0.3, 0.48, 0.68];

/** With more stations than this, only the selected one shows all three rings. */
export const FEW_STATIONS = 2;

/** By spare signal in dB, the strongest first. */
export const MARGIN_BANDS: readonly Band[] = [
  { from: 20, colour: '#0b5d6b' },
  { from: 10, colour: '#2a9d9a' },
  { from: 0, colour: '#8fd6c3' },
];

/** For the curve of the model at this place in the list. */
export function modelColour(colours: Palette, index: number): string {
  return [colours.ink, colours.served, colours.target, colours.gap][index % 4];
}
