import { shown } from '../shown.ts';
import type { Catalogue } from './voice.ts';

export const PLAN = {
  only_results: () => 'It holds only results, and no station, route or area to work them out from',
  no_geometry: ({ place }: { place: string }) => `Left out ${place}, which has no geometry`,
  crs_member: ({ name }: { name: string }) => `Read an old "crs" member, which names ${shown(name)}`,
  crs_unnamed: ({ found }: { found: string }) => `"crs" is ${found}; wanted one that names a system, such as EPSG:5179`,
  property_renamed: ({ from, to }: { from: string; to: string }) =>
    `Renamed the property ${shown(from)} to ${shown(to)}, since Offing has one of that name`,
  nothing_read: () => 'there is no station, route or area in it',
  every_row_bad: ({ cause, more }: { cause: string; more: number }) =>
    `${cause}${more > 0 ? ` (and ${more} more)` : ''}. Nothing else in the file can be read`,
  bad_rows: ({ cause, more }: { cause: string; more: number }, voice) =>
    `${cause}${more > 0 ? ` (and ${more} more)` : ''}. ${voice.advice({
      app: 'The rest can be taken',
      command: 'Give --skip-bad-rows to take the rest',
      library: 'Set skipBadRows to take the rest',
    })}`,
  names_numbered: ({ count }: { count: number }) => `Numbered ${count} of the names, which an earlier file had taken`,
  hills_merged: ({ heightsM }: { heightsM: number[] }) =>
    `The files have estimated hills of ${heightsM.join(' m and ')} m. The plan keeps the first`,
  set_for_all: ({ changes }: { changes: [string, unknown][] }, voice) =>
    `${voice.advice({ app: 'Gave', command: '--set then gave', library: 'Gave' })} every station ${changes
      .map(([key, value]) =>
        key === 'eirpDbm'
          ? `an EIRP of ${Number(value).toFixed(2)} dBm`
          : `${voice.setting(key)} ${value === null ? 'its default' : voice.value(key, value)}`,
      )
      .join(', ')}`,
  preamble_format_unknown: ({ found, last, system }: { found: string; last: number; system: string }) =>
    `preamble_format is ${found}; wanted 0 to ${last} for ${system}`,
  route_too_few_points: () => 'a route needs at least 2 points',
  name_blank: () => 'a name cannot be blank',
  area_too_few_points: () => 'an area needs at least 3 points',
} satisfies Catalogue;
