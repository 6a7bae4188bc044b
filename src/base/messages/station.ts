import type { Catalogue } from './voice.ts';

export const STATION = {} satisfies Catalogue;
