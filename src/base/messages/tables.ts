import { shown } from '../shown.ts';
import type { Catalogue } from './voice.ts';

export const TABLES = {
  track_sorted: () => "Put a track's points in the order of time",
  no_fix: ({ count }: { count: number }) => `Left out ${count} of the reports, for having no position`,
  heard_once: ({ ships, count }: { ships: string[]; count: number }) =>
    `Left out ${count} of the ships, for being heard once or in one place only: ${ships.map(shown).join(', ')}`,
  name_the_columns: ({ cause }: { cause: string }) =>
    `${cause}. Name the columns with a flag such as --columns lat=2,lon=3`,
} satisfies Catalogue;
