import { shown } from '../shown.ts';
import type { Catalogue } from './voice.ts';

/** As `shown` gives it. */
type Found = { found: string };

const WANTED = {
  object: 'a GeoJSON object',
  feature: 'a Feature',
  top: '"FeatureCollection", "Feature" or a geometry',
  properties: 'an object',
  array: 'an array',
  geometry: 'a point, a line or a polygon',
  type: 'one of Point, MultiPoint, LineString, MultiLineString, Polygon, MultiPolygon, GeometryCollection',
};

/** The syntax of JSON and XML, and the geometry that any format may hold. */
export const STRUCTURE = {
  nested_too_deep: ({ syntax, most }: { syntax: 'JSON' | 'XML'; most: number }) =>
    `the ${syntax} is nested more than ${most} deep`,
  json_invalid: ({ cause }: { cause: string }) => `not valid JSON (${cause})`,
  xml_invalid: ({ cause }: { cause: string }) => `not well-formed XML (${cause})`,
  xml_without_root: () => 'it has no root element',
  xml_root_wrong: ({ found, wanted }: Found & { wanted: string }) => `the root element is ${found}; wanted "${wanted}"`,

  member_wrong: ({ member, found, wanted }: Found & { member?: string; wanted: keyof typeof WANTED }) =>
    `${member ? `"${member}" is` : 'found'} ${found}; wanted ${WANTED[wanted]}`,
  position_wrong: ({ found }: Found) => `a position is ${found}; wanted two numbers, [longitude, latitude]`,
  coordinates_wrong: ({ found }: Found) => `found ${found} in "coordinates" where an array was wanted`,
  collections_too_deep: () => 'geometry collections are nested too deeply',
  header_wrong: ({ found, version }: Found & { version: number }) =>
    `"offing" is ${found}; wanted {"version": ${version}}`,
  plan_too_new: ({ version, newest }: { version: number; newest: number }) =>
    `the plan is of version ${version}, from a newer Offing; this one reads up to version ${newest}`,
  pattern_repeated: ({ name }: { name: string }) => `an earlier pattern has the name ${shown(name)}`,

  ring_too_short: ({ count }: { count: number }) => `a ring has ${count} distinct points; wanted at least 3`,
  polygon_empty: () => 'the polygon encloses nothing',
  ring_closed: () => 'Closed a ring that was left open',
  ring_rewound: () => 'Corrected the winding of a ring',
  area_cut: () => 'Took an area to cross the date line, and cut it there',
  area_untangled: () => 'Mended an area whose outline crosses itself or overlaps',
} satisfies Catalogue;
