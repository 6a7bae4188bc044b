import type { Band } from '../formats/level-bands.ts';
import { COLOURS } from '../plan/properties.ts';

const LIGHT = {
  ...COLOURS,
  sea: '#dcecf5',
  land: '#f2e6c2',
  shore: '#55503f',
  ink: '#1b2733',
  place: '#4f4a3a',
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
    halo: '#111a22',
  },
};

/** In line widths, so that rings differ without colour too. */
export const DASHES = { timing: [], horizon: [4, 2], power: [1, 1.5] } as const;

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

const SERVER_COLOURS = '#0072b2 #e69f00 #009e73 #cc79a7 #56b4e9 #d55e00 #8a6fd1 #9a9a1f #8c564b #17becf'.split(' ');

export const serverColour = (index: number): string => SERVER_COLOURS[index % SERVER_COLOURS.length];

/** For the curve of the model at this place in the list. */
export function modelColour(colours: Palette, index: number): string {
  return [colours.ink, colours.served, colours.target, colours.gap][index % 4];
}
