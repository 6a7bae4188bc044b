import type { Catalogue } from './voice.ts';

export const PLAN = {
  only_results: () => 'It holds only results, and no station, route or area to work them out from',
} satisfies Catalogue;
