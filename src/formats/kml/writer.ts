import type { Geometry, Position } from 'geojson';
import { checkpoint } from '../../base/work.ts';
import { type Item, itemsOf } from '../../coverage/features.ts';
import { NOTICE } from '../../plan/plan.ts';
import { collectionHead, type Properties, STYLES } from '../../plan/properties.ts';
import { escaped, tag } from '../escape.ts';
import type { WriteJob } from '../format.ts';

import { isTooLarge, piecesOf } from './split.ts';

const CHUNK_LENGTH = 65_536;
const STYLE_KEYS = ['stroke', 'stroke-width', 'fill', 'fill-opacity', 'marker-color'];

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

function polygonsIn(geometry: Geometry): Position[][][] {
  if (geometry.type === 'Polygon') return [geometry.coordinates];
  return geometry.type === 'MultiPolygon' ? geometry.coordinates : [];
}

function* geometryKml(geometry: Geometry, isCut: boolean): Generator<string> {
  const isMulti = isCut || geometry.type.startsWith('Multi');
  if (isMulti) yield '<MultiGeometry>';
  if (geometry.type === 'Point') yield tag('Point', coordinates([geometry.coordinates]));
  if (geometry.type === 'LineString') yield lineString(geometry.coordinates);
  if (geometry.type === 'MultiLineString') yield* geometry.coordinates.map(lineString);
  for (const whole of polygonsIn(geometry)) for (const piece of piecesOf(whole)) yield piece ? polygon(piece) : '';
  if (isMulti) yield '</MultiGeometry>';
}

/** KML orders a colour as alpha, blue, green, red. */
function colour(css: unknown, opacity: unknown = 1): string {
  const [, red = '80', green = '80', blue = '80'] = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(String(css)) ?? [];
  const alpha = Math.round(255 * Math.max(0, Math.min(1, Number(opacity) || 0)));
  return tag('color', alpha.toString(16).padStart(2, '0') + blue + green + red);
}

/** An outline would show where a polygon was cut, so only an area, whose fill is too faint alone, keeps it. */
function styleKml(properties: Properties, isCut: boolean): string {
  if (properties.kind === 'station' || properties.kind === 'reading')
    return tag('Style', tag('IconStyle', colour(properties['marker-color'])));
  const width = isCut && properties.kind !== 'area' ? 0 : Number(properties['stroke-width']) || 0;
  const line = tag('LineStyle', colour(properties.stroke, width > 0 ? 1 : 0) + tag('width', String(width)));
  const fill = properties.kind === 'served' ? properties.server_colour : properties.fill;
  return tag('Style', line + tag('PolyStyle', colour(fill, properties['fill-opacity'] ?? 0)));
}

function titleOf({ kind, name, limit, radius_km: radiusKm, of }: Properties): unknown {
  if (kind === 'ring') return `${limit} ${Number(radiusKm).toFixed(1)} km`;
  // Hundreds of labels would hide the sea.
  if (kind === 'reading') return '';
  if (kind === 'gap') return `Gap in ${of}`;
  return (
    name ??
    {
      served: 'Sea served',
      network: 'Network',
      overlap: 'Served twice or more',
      gained: 'Sea gained',
      lost: 'Sea lost',
    }[kind as 'served'] ??
    kind
  );
}

const dataKml = (key: string, value: unknown): string =>
  `<Data name="${escaped(key)}">${tag('value', escaped(typeof value === 'object' ? JSON.stringify(value) : value))}</Data>`;

function* placemark({ properties, geometry }: Item): Generator<string> {
  // A colour of the user's own is data too, so that it reads back.
  const isOurStyle = (key: string, value: unknown): boolean =>
    STYLE_KEYS.includes(key) && (properties.kind === 'ring' || STYLES[properties.kind][key] === value);
  const data = Object.entries(properties)
    .filter(([key, value]) => value !== null && key !== 'name' && !isOurStyle(key, value))
    .map(([key, value]) => dataKml(key, value));
  const made = geometry();
  const isCut = polygonsIn(made).some(isTooLarge);
  yield `<Placemark>${tag('name', escaped(titleOf(properties)))}${styleKml(properties, isCut)}${tag('ExtendedData', data.join(''))}`;
  yield* geometryKml(made, isCut);
  yield '</Placemark>\n';
}

function folderOf({ kind, name, station }: Properties): string {
  if (kind === 'station' || kind === 'ring' || kind === 'served')
    return `station ${kind === 'station' ? name : station}`;
  if (kind === 'reading') return 'all Readings';
  return ['network', 'overlap', 'gained', 'lost'].includes(kind) ? 'all Network' : 'all Areas and routes';
}

function* documentKml(job: WriteJob, firstFolder: string): Generator<string> {
  const { plan } = job.analysis;
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2"><Document>\n';
  yield `${tag('name', escaped(plan.name ?? 'Offing coverage'))}${tag('description', NOTICE)}\n`;
  yield `${tag('ExtendedData', dataKml('offing', collectionHead(plan).offing))}\n${firstFolder}`;
  let open: string | undefined;
  for (const item of itemsOf(job, job.layers)) {
    const folder = folderOf(item.properties);
    if (folder !== open)
      yield `${open ? '</Folder>\n' : ''}<Folder>${tag('name', escaped(folder.replace(/^\w+ /, '')))}\n`;
    open = folder;
    yield* placemark(item);
  }
  yield `${open ? '</Folder>\n' : ''}</Document></kml>\n`;
}

/** Styled KML, with a folder for each station. It pauses often, so that it can be stopped. */
export async function* writeKml(job: WriteJob, firstFolder = ''): AsyncGenerator<string> {
  let chunk = '';
  for (const text of documentKml(job, firstFolder)) {
    chunk += text;
    if (chunk.length > CHUNK_LENGTH) {
      yield chunk;
      chunk = '';
    }
    await checkpoint(job.work);
  }
  yield chunk;
}
