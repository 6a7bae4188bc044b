import type { Catalogue } from './voice.ts';

type Named = { name: string };

export const TERRAIN_FILES = {
  terrain_folder_empty: ({ path }: { path: string }) =>
    `${path}: the folder holds no .hgt, GeoTIFF or ASCII grid, zipped or not`,
  terrain_path_missing: ({ path }: { path: string }) => `${path}: there is no such terrain file or folder`,
  hgt_name_wrong: ({ name }: Named) => `${name}: the name does not say where it lies; wanted one like N34E126.hgt`,
  hgt_size_wrong: ({ name, bytes }: { name: string; bytes: number }) =>
    `${name}: it has ${bytes} bytes; wanted a square of 16-bit heights, such as 1201 × 1201 (2,884,802 bytes)`,
  terrain_zip_unreadable: ({ name, cause }: { name: string; cause: string }) =>
    `${name}: not a readable zip file (${cause})`,
  terrain_cut_short: ({ name }: Named) => `${name}: it is cut short`,
  terrain_zip_locked: ({ name }: Named) => `${name}: it has a password or an unusual compression; unzip it first`,
  terrain_unpack_failed: ({ name, cause }: { name: string; cause: string }) =>
    `${name}: it cannot be unpacked (${cause})`,
  terrain_unpacks_badly: ({ name }: Named) => `${name}: it is cut short, or over 1 GB once unpacked; unpack it first`,
  terrain_cells_unplaced: ({ name }: Named) => `${name}: its cells have no size or no place`,
  terrain_outside_crs: ({ name, crs }: { name: string; crs: string }) =>
    `${name}: its coordinates do not fit the system that it names, ${crs}`,
  terrain_scale_wrong: ({ name }: Named) => `${name}: its scale or offset is not a number`,
  geotiff_unsupported: ({ name, cause }: { name: string; cause: string }) =>
    `${name}: ${cause}; save it again with gdal_translate -of COG -co COMPRESS=DEFLATE`,
  geotiff_unreadable: ({ name, cause }: { name: string; cause: string }) =>
    `${name}: not a readable GeoTIFF (${cause})`,
  geotiff_unplaced: ({ name }: Named) =>
    `${name}: it does not say where it lies; wanted a GeoTIFF, or a .tfw file with it`,
  grid_count_wrong: ({ name, wanted, found }: { name: string; wanted: number; found: string | number }) =>
    `${name}: its header promises ${wanted} heights, and it holds ${found}`,
  grid_not_height: ({ name, found }: { name: string; found: string }) => `${name}: ${found} is not a height`,
  grid_header_wrong: ({ name, key, found }: { name: string; key: string; found: string }) =>
    `${name}: not a readable ASCII grid (its header's ${key} is ${found})`,
  grid_too_short: ({ name, columns, rows }: { name: string; columns: number; rows: number }) =>
    `${name}: it is too short for ${columns} × ${rows} heights`,
  grid_rows_too_long: ({ name }: Named) => `${name}: its rows are too long`,
  not_terrain: ({ name, wanted }: { name: string; wanted: string }) =>
    `${name}: not a terrain file; wanted ${wanted}, zipped or not`,
  no_terrain_in_zip: ({ name, wanted }: { name: string; wanted: string }) => `${name}: there is no ${wanted} in it`,
  no_terrain_beside: ({ name, wanted }: { name: string; wanted: string }) => `${name}: there is no ${wanted} with it`,
  terrain_named_other: ({ name }: Named) => `${name}: by its name this is shading or a quality layer, and not heights`,
  terrain_is_levels: ({ name }: Named) => `${name}: this is a map of signal levels that Offing wrote, and not terrain`,
  terrain_is_picture: ({ name }: Named) =>
    `${name}: this is a picture, and not heights; wanted an elevation model (DEM)`,
  terrain_unit_wrong: ({ name, unit }: Named & { unit: string }) =>
    `${name}: its values are in ${unit}, so they are not heights`,
} satisfies Catalogue;
