import type { Catalogue } from './voice.ts';

export const TABLES = {} satisfies Catalogue;
