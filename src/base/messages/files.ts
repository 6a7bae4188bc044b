import { shown } from '../shown.ts';
import type { Catalogue } from './voice.ts';

type Named = { names: readonly string[] };
type Counted = { count: number };

const MOST_NAMED = 5;
const PARTS = {
  point: 'a point with no position',
  line: 'a line of under two points',
  ring: 'a ring that encloses nothing',
};

function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).map(shown).join(', ') + more;
}

const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

export const FILES = {
  zip_damaged: ({ cause }: { cause: string }) => `the zip is damaged: ${cause}`,
  zip_too_large: ({ maxBytes }: { maxBytes: number }) =>
    `it is over ${Math.round(maxBytes / 1e6)} MB once unpacked, the limit for such a file`,
  zip_holds_nothing: ({ names }: Named) =>
    names.length > 0 ? `the zip holds no file that Offing reads, only ${listed(names)}` : 'the zip is empty',
  zip_holds_terrain: (_: undefined, voice) =>
    `the zip holds terrain, and no station, route or area; ${voice.advice({
      app: 'open it on its own, as a .zip',
      command: 'give it with --terrain',
      library: 'give it as the option terrain',
    })}`,
  files_read: ({ names }: Named) => `Read ${listed(names)}`,
  files_not_read: ({ names }: Named) => `Did not read ${listed(names)}`,

  empty_part: ({ part }: { part: keyof typeof PARTS }) => `Left out ${PARTS[part]}`,
  no_line: ({ place }: { place: string }) => `Left out ${place}, which has under two points`,
  only_pictures: ({ count }: Counted) =>
    `it holds only ${count === 1 ? 'a picture' : 'pictures'}, and no station, route or area`,
  pictures_not_read: ({ count }: Counted) => `Did not read ${counted(count, 'picture')}`,
  links_not_followed: ({ names }: Named) => `Did not follow the links to other files: ${listed(names)}`,
  elevation_kept: () => "Kept a waypoint's elevation, but did not take it for the antenna's height",
  legs_taken_for_rhumb: () => 'Took legs of no stated geometry for rhumb lines',
  longitude_west: () => 'Read the longitude as positive west, as SPLAT! does',
  mast_in_feet: () => 'Read the mast height as feet, as SPLAT! does',

  part_alone: (_: undefined, voice) =>
    `this is one part of a shapefile; ${voice.advice({
      app: 'open it together with the .shp file and the other parts',
      command: 'name the .shp file, and its parts are found',
      library: 'give it together with the .shp file and the other parts',
    })}`,
  no_dbf: (_: undefined, voice) =>
    `Read the shapes without names or settings, since there is no .dbf file ${voice.advice({
      app: 'with it. Open all the parts together',
      command: 'beside it',
      library: 'with it',
    })}`,
  layer_converted: ({ name }: { name: string }) => `Converted the positions from ${name}`,
  crs_assumed: () => 'Took the positions for WGS 84 degrees, since no coordinate system is stated',
  crs_missing: (_: undefined, voice) =>
    `the positions are not in degrees, and no coordinate system is stated; ${voice.advice({
      app: 'open a shapefile together with its .prj file, or set the system in a GIS',
      command: "put a shapefile's .prj file beside it, or name the system, as in --crs EPSG:5179",
      library: "give a shapefile's .prj file too, or name the system in the option crs",
    })}`,
  crs_mislabelled: ({ name, inDegrees }: { name: string; inDegrees: boolean }) =>
    `its coordinate system is said to be ${name}, but its positions ${inDegrees ? 'look like' : 'are not in'} degrees; set the true system in a GIS`,
  layers_read: ({ names }: Named) => `Read the layers ${listed(names)}`,
  layers_not_read: ({ names }: Named) => `Did not read the pictures, views or plain tables ${listed(names)}`,
  no_feature_layer: ({ names }: Named) =>
    `it holds only pictures, views or plain tables (${listed(names)}); wanted a layer of points, lines or polygons`,
  still_open: () => 'Another program may have had it open. If the latest edits are missing, close it there first',

  log_without_fix: ({ damaged }: { damaged: number }) =>
    `the log holds no ship's position${damaged > 0 ? `, and ${counted(damaged, 'damaged sentence')}` : ''}`,
  sentences_damaged: ({ count }: Counted) => `Left out ${counted(count, 'damaged sentence')}`,
  not_ships: ({ count }: Counted) =>
    `Left out ${counted(count, 'sender that is no ship', 'senders that are no ships')}, such as base stations and aids to navigation`,
} satisfies Catalogue;
