import type { Catalogue } from './voice.ts';

export const SITING = {} satisfies Catalogue;
