import type { Catalogue } from './voice.ts';

const CRS_FAULTS = {
  unknown: 'is not one that Offing knows',
  projection: 'has a projection that Offing cannot convert',
  local: 'does not say where on Earth it lies',
};

type Named = { name: string };

export type CrsFault = keyof typeof CRS_FAULTS;

export const TERRAIN = {
  crs_refused: ({ name, fault }: { name: string; fault: CrsFault }) =>
    `the coordinate system "${name}" ${CRS_FAULTS[fault]}; convert the file to WGS 84 (EPSG:4326) in a GIS`,
  datum_unshifted: ({ name }: Named) =>
    `No shift to WGS 84 is known for the datum of "${name}", so positions may be several hundred metres off`,
  terrain_unplaced: ({ name }: Named, voice) =>
    `${name}: its coordinate system is not stated; ${voice.advice({ app: 'drop its .prj file together with it', command: 'put its .prj file beside it' })}`,
  terrain_is_shading: ({ name }: Named) =>
    `${name}: this looks like hill shading or a grey picture, and not heights; if it does hold heights, give it a unit with gdal_edit.py -units m`,
  terrain_in_degrees: ({ name }: Named) => `${name} states no coordinate system, and was taken to be in WGS 84 degrees`,
  terrain_in_bytes: ({ name }: Named) => `${name} can hold only 0 to 255, which was taken as heights in metres`,
  terrain_unit_guessed: ({ name }: Named) =>
    `${name} has a grid in feet but no unit for its heights, which were taken as metres; if they are feet, say so with gdal_edit.py -units ft`,
  terrain_left_out: ({ name }: Named) => `${name} was left out of the terrain, since it does not hold heights`,
  terrain_url_wrong: ({ found }: { found: string }) =>
    `the terrain URL is ${found}; wanted a template with {z}, {x} and {y}`,
  service_not_terrain: ({ service, cause }: { service: string; cause: string }) =>
    `${service} does not serve terrain: ${cause}; wanted heights as Terrarium or Terrain-RGB tiles`,
  terrain_url_and_files: () => 'terrain comes either from one URL or from files, not both',
} satisfies Catalogue;
