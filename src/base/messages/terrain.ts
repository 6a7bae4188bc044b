import type { Catalogue } from './voice.ts';

export const TERRAIN = {} satisfies Catalogue;
