import { shown } from '../shown.ts';
import type { Catalogue } from './voice.ts';

export const COMPARE = {
  target_redrawn: ({ name }: { name: string }) =>
    `The two plans draw ${shown(name)} differently. Both are judged on the later plan's`,
  target_only_before: ({ name }: { name: string }) =>
    `Only the earlier plan has ${shown(name)}. It is added to the later one, and both are judged on it`,
  hills_unlike: ({ beforeM, afterM, usedM }: { beforeM: number; afterM: number; usedM: number }) =>
    `The earlier plan has estimated hills of ${beforeM} m, and the later of ${afterM} m. Both are judged with ${usedM} m`,
} satisfies Catalogue;
