import type { Catalogue } from './voice.ts';

type Named = { name: string };

export const APP = {
  link_too_large: () => 'it unpacks to over 100 MB, the limit for a plan',
  link_damaged: () => 'it is damaged or cut short',
  stored_plan_damaged: () => 'it is damaged',
  not_a_pattern: () => 'that is no antenna pattern; wanted MSI, NSMA, Radio Mobile or SPLAT!',
  path_ends_on_land: () => 'that is land, and a path ends at a ship, so choose a spot at sea',
  path_needs_station: () => 'a path starts at a station, so site one first',
  no_hill_nearby: ({ within }: { within: string }) => `the terrain shows no hill within ${within}.`,
  link_unreadable: ({ cause }: { cause: string }) => `the link cannot be opened: ${cause}.`,
  stored_plan_unreadable: ({ cause }: { cause: string }) =>
    `that plan cannot be read: ${cause}. It can still be downloaded.`,
  place_unknown: ({ asked }: { asked: string }) =>
    `no place is called ${asked}; try a larger town nearby, or a position`,
  baseline_empty: ({ name }: Named) => `${name}: there is no station in it to compare with`,
  distances_reversed: () => 'the nearest must be less than the furthest',
  folder_not_terrain: ({ name }: Named) =>
    `${name}: this folder holds no terrain. To open other files, drop the files themselves.`,
  folder_repeats_name: ({ name, repeated }: { name: string; repeated: string }) =>
    `${name}: several files in it are named ${repeated}. Zip it, and drop the zip.`,
} satisfies Catalogue;
