import type { Geometry, Position } from 'geojson';
import { type Item, itemsOf } from '../coverage/features.ts';
import { NOTICE } from '../plan/plan.ts';
import { type Properties, STYLES } from '../plan/properties.ts';
import { escaped } from './escape.ts';
import type { WriteJob } from './format.ts';

const STYLE_KEYS = ['stroke', 'stroke-width', 'fill', 'fill-opacity', 'marker-color'];

const tag = (name: string, content: string): string => `<${name}>${content}</${name}>`;
const coordinates = (line: Position[]): string => tag('coordinates', line.join(' '));
const lineString = (line: Position[]): string => tag('LineString', tag('tessellate', '1') + coordinates(line));
const polygon = (rings: Position[][]): string =>
  tag(
    'Polygon',
    tag('tessellate', '1') +
      rings
        .map((ring, i) => tag(i ? 'innerBoundaryIs' : 'outerBoundaryIs', tag('LinearRing', coordinates(ring))))
        .join(''),
  );

function geometryKml(geometry: Geometry): string {
  if (geometry.type === 'Point') return tag('Point', coordinates([geometry.coordinates]));
  if (geometry.type === 'LineString') return lineString(geometry.coordinates);
  if (geometry.type === 'Polygon') return polygon(geometry.coordinates);
  if (geometry.type === 'MultiLineString') return tag('MultiGeometry', geometry.coordinates.map(lineString).join(''));
  if (geometry.type === 'MultiPolygon') return tag('MultiGeometry', geometry.coordinates.map(polygon).join(''));
  throw new Error(`Offing makes no ${geometry.type}`);
}

/** KML orders a colour as alpha, blue, green, red. */
function colour(css: unknown, opacity: unknown = 1): string {
  const [, red = '80', green = '80', blue = '80'] = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(String(css)) ?? [];
  const alpha = Math.round(255 * Math.max(0, Math.min(1, Number(opacity) || 0)));
  return tag('color', alpha.toString(16).padStart(2, '0') + blue + green + red);
}

function styleKml(properties: Properties): string {
  if (properties.kind === 'station') return tag('Style', tag('IconStyle', colour(properties['marker-color'])));
  const width = Number(properties['stroke-width']) || 0;
  const line = tag('LineStyle', colour(properties.stroke, width > 0 ? 1 : 0) + tag('width', String(width)));
  return tag('Style', line + tag('PolyStyle', colour(properties.fill, properties['fill-opacity'] ?? 0)));
}

function titleOf({ kind, name, limit, radius_km: radiusKm, of }: Properties): unknown {
  if (kind === 'ring') return `${limit} ${Number(radiusKm).toFixed(1)} km`;
  if (kind === 'gap') return `Gap in ${of}`;
  return name ?? { served: 'Sea served', network: 'Network', overlap: 'Served twice or more' }[kind as 'served'];
}

function placemark({ properties, geometry }: Item): string {
  // A colour of the user's own is data too, so that it reads back.
  const isOurStyle = (key: string, value: unknown): boolean =>
    STYLE_KEYS.includes(key) && (properties.kind === 'ring' || STYLES[properties.kind][key] === value);
  const data = Object.entries(properties)
    .filter(([key, value]) => value !== null && key !== 'name' && !isOurStyle(key, value))
    .map(
      ([key, value]) =>
        `<Data name="${escaped(key)}">${tag('value', escaped(typeof value === 'object' ? JSON.stringify(value) : value))}</Data>`,
    );
  return `${tag('Placemark', tag('name', escaped(titleOf(properties))) + styleKml(properties) + tag('ExtendedData', data.join('')) + geometryKml(geometry()))}\n`;
}

function folderOf({ kind, name, station }: Properties): string {
  if (kind === 'station' || kind === 'ring' || kind === 'served')
    return `station ${kind === 'station' ? name : station}`;
  return kind === 'network' || kind === 'overlap' ? 'all Network' : 'all Areas and routes';
}

/** Styled KML, with a folder for each station. */
export function* writeKml(job: WriteJob): Generator<string> {
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n';
  yield `${tag('name', 'Offing coverage')}${tag('description', NOTICE)}\n`;
  let open: string | undefined;
  for (const item of itemsOf(job, job.layers)) {
    const folder = folderOf(item.properties);
    if (folder !== open)
      yield `${open ? '</Folder>\n' : ''}<Folder>${tag('name', escaped(folder.replace(/^\w+ /, '')))}\n`;
    open = folder;
    yield placemark(item);
  }
  yield `${open ? '</Folder>\n' : ''}</Document></kml>\n`;
}
