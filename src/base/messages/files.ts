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

const ZIP_FAULTS = {
  no_directory: 'its list of contents is missing, as when a download is cut short',
  bad_directory: 'its list of contents cannot be read',
  overlap: 'its files overlap',
  misplaced: 'is not where its list of contents says',
  checksum: 'fails its checksum',
};
export type ZipFault = keyof typeof ZIP_FAULTS;

function listed(names: readonly string[]): string {
  const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).map(shown).join(', ') + more;
}

const counted = (count: number, one: string, many = `${one}s`): string => `${count} ${count === 1 ? one : many}`;

export const FILES = {
  file_empty: () => 'the file is empty',
  file_too_large: () => 'it is over 100 MB, the limit for a plan file',
  too_many: ({ what, most }: { what: string; most: number }) =>
    `it has more than ${most.toLocaleString('en')} ${what}, the limit`,
  too_many_stations: ({ most }: { most: number }) =>
    `there are more than ${most.toLocaleString('en')} stations, the limit for a plan`,
  format_unknown: ({ format, extensions }: { format: string; extensions: string[] }) =>
    `.${format} is not a format that Offing reads; wanted one of ${extensions.join(', ')}`,
  old_excel: () => 'this is an old or password-protected Excel file; save it as .xlsx or CSV',
  office_unknown: () => 'this is an office document of a kind that Offing cannot read; save it as .xlsx or CSV',

  not_a_zip: () => 'not a readable zip file (it does not start as one)',
  zip_damaged: ({ fault, name }: { fault: ZipFault; name?: string }) =>
    `the zip is damaged: ${name === undefined ? '' : `${shown(name)} `}${ZIP_FAULTS[fault]}`,
  zip_split: () => 'this is one part of a split zip; unpack the whole of it first',
  zip_locked: ({ name }: { name: string }) => `${shown(name)} in the zip needs a password; unpack it first`,
  zip_method_unknown: ({ name }: { name: string }) =>
    `${shown(name)} in the zip is packed in a way that Offing cannot undo; unpack it first`,
  zips_too_deep: ({ most }: { most: number }) => `zips lie within zips more than ${most} deep`,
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
  only_links: () => 'it holds only links to other files; save their content itself as KML',
  pictures_not_read: ({ count }: Counted) => `Did not read ${counted(count, 'picture')}`,
  links_not_followed: ({ names }: Named) => `Did not follow the links to other files: ${listed(names)}`,
  elevation_kept: () => "Kept a waypoint's elevation, but did not take it for the antenna's height",
  legs_taken_for_rhumb: () => 'Took legs of no stated geometry for rhumb lines',
  leg_unknown: ({ type }: { type: string }) => `a leg's geometry is ${shown(type)}; wanted Loxodrome or Orthodrome`,
  qth_too_short: ({ count }: Counted) =>
    `it has ${counted(count, 'line')}; wanted a name, a latitude, a longitude and a mast height`,
  longitude_west: () => 'Read the longitude as positive west, as SPLAT! does',
  mast_in_feet: () => 'Read the mast height as feet, as SPLAT! does',

  not_a_shapefile: () => 'this is not a shapefile',
  shapefile_damaged: () => 'the shapefile is damaged or cut short',
  multipatch: () => 'it holds 3D solids (multipatches); wanted points, lines or polygons',
  dbf_damaged: () => 'its .dbf file is damaged or cut short',
  dbf_mismatched: ({ count }: Counted) => `its .dbf file has not one row for each of its ${count} shapes`,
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
  outside_layer_crs: ({ x, y, name }: { x: number; y: number; name: string }) =>
    `the position ${x}, ${y} lies outside ${name}`,
  not_a_geopackage: () => 'this is an SQLite database, but no GeoPackage',
  geopackage_damaged: ({ cause }: { cause: string }) => `the GeoPackage is damaged (${cause})`,
  layer_without_geometry: ({ name }: { name: string }) => `the layer ${shown(name)} lacks its column of geometry`,
  geometry_damaged: () => 'its geometry is damaged',
  geometry_curved: () => 'its geometry is made of curves; convert them to straight segments first',
  layers_read: ({ names }: Named) => `Read the layers ${listed(names)}`,
  layers_not_read: ({ names }: Named) => `Did not read the pictures, views or plain tables ${listed(names)}`,
  no_feature_layer: ({ names }: Named) =>
    `it holds only pictures, views or plain tables (${listed(names)}); wanted a layer of points, lines or polygons`,
  still_open: () => 'Another program may have had it open. If the latest edits are missing, close it there first',

  log_without_fix: ({ damaged }: { damaged: number }) =>
    `the log holds no ship's position${damaged > 0 ? `, and ${counted(damaged, 'damaged sentence')}` : ''}`,
  sentences_damaged: ({ count }: Counted) => `Left out ${counted(count, 'damaged sentence')}`,
  fixes_strayed: ({ count }: Counted) =>
    `Left out ${counted(count, 'position')} that the ship could not have reached in the time`,
  tracks_parted: ({ count }: Counted) =>
    `Parted the track of ${counted(count, 'ship')} where it leaps further than a ship could go, as when two share an MMSI`,
  not_ships: ({ count }: Counted) =>
    `Left out ${counted(count, 'sender that is no ship', 'senders that are no ships')}, such as base stations and aids to navigation`,

  output_unknown: ({ name, extensions }: { name: string; extensions: string[] }) =>
    `the output ${shown(name)} has no known extension; wanted one of ${extensions.join(', ')}`,
  levels_need_station: () => 'a map of levels needs at least one station',
  geopackage_too_wide: ({ count, most }: Counted & { most: number }) =>
    `there are ${count} properties, and a GeoPackage's layer holds ${most}`,
  geopackage_too_large: ({ maxBytes }: { maxBytes: number }) =>
    `the GeoPackage would be over ${maxBytes / 1e6} MB, the limit; choose fewer layers, or write GeoJSON`,
  too_large_to_open: ({ name, bytes }: { name: string; bytes: number }) =>
    `${name} has ${Math.round(bytes / 1e6)} MB, too big for Offing to open again (the limit is 100 MB). Choose fewer layers, and keep the plan itself too`,
} satisfies Catalogue;
