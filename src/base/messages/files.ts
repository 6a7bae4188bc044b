import type { Catalogue } from './voice.ts';

export const FILES = {} satisfies Catalogue;
