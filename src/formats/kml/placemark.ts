import type { Element } from '@xmldom/xmldom';
import { message } from '../../base/messages/message.ts';
import type { SourceFeature } from '../../plan/columns/features.ts';
import type { Intake } from '../../plan/intake.ts';
import { childrenOf, descendantsOf, placeOf, textOf } from '../xml.ts';

/** KML is walked here because the converters tried drop a bad coordinate or placemark without a word. */

interface Part {
  readonly type: 'Point' | 'LineString' | 'Polygon';
  readonly coordinates: unknown;
}

/** A tuple that is no position stays text, for the intake to name in its message. */
function tuple(text: string, separator: string | RegExp): unknown {
  const numbers = text.split(separator, 4).map((part) => (part ? Number(part) : Number.NaN));
  return numbers.length > 1 && numbers.length < 4 && numbers.slice(0, 2).every(Number.isFinite) ? numbers : text;
}

function lineOf(element: Element): unknown[] {
  const text = textOf(element, 'coordinates').replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
  return text ? text.split(' ').map((part) => tuple(part, ',')) : [];
}

/** A moment at which a track had no position is an empty `coord`. */
function trackOf(intake: Intake, track: Element): Part[] {
  const texts = childrenOf(track, 'coord').map((coord) => coord.textContent?.trim() ?? '');
  const coordinates = texts.filter(Boolean).map((text) => tuple(text, /[\s,]+/));
  for (let i = coordinates.length; i < texts.length; i++) intake.note(message('empty_part', { part: 'point' }));
  if (coordinates.length > 1) return [{ type: 'LineString', coordinates }];
  intake.note(message('empty_part', { part: 'line' }));
  return [];
}

function partsOf(intake: Intake, parent: Element): Part[] {
  return childrenOf(parent).flatMap((element): Part[] => {
    const rings = (side: string): unknown[] =>
      childrenOf(element, side).flatMap((boundary) => childrenOf(boundary, 'LinearRing').map(lineOf));
    switch (element.localName) {
      case 'Point': {
        const line = lineOf(element);
        if (line.length > 0)
          return [{ type: 'Point', coordinates: line.length === 1 ? line[0] : textOf(element, 'coordinates') }];
        intake.note(message('empty_part', { part: 'point' }));
        return [];
      }
      case 'LineString':
      case 'LinearRing':
        return [{ type: 'LineString', coordinates: lineOf(element) }];
      case 'Track':
        return trackOf(intake, element);
      case 'Polygon':
        return [
          {
            type: 'Polygon',
            coordinates: [
              rings('outerBoundaryIs')[0] ?? [],
              ...rings('outerBoundaryIs').slice(1),
              ...rings('innerBoundaryIs'),
            ],
          },
        ];
      case 'MultiGeometry':
      case 'MultiTrack':
        return partsOf(intake, element);
      default:
        return [];
    }
  });
}

function geometryOf(parts: readonly Part[]): object | null {
  if (parts.length < 2) return parts[0] ?? null;
  const types = [...new Set(parts.map(({ type }) => type))];
  const geometries = types.map((type) => ({
    type: `Multi${type}`,
    coordinates: parts.filter((part) => part.type === type).map((part) => part.coordinates),
  }));
  return geometries.length === 1 ? geometries[0] : { type: 'GeometryCollection', geometries };
}

/** The names and values in an element's `ExtendedData`. */
export function dataOf(element: Element | undefined): [string, string][] {
  const [data] = childrenOf(element, 'ExtendedData');
  const nameOf = (item: Element): string => item.getAttribute('name') ?? '';
  return [
    ...childrenOf(data, 'Data').map((item): [string, string] => [nameOf(item), textOf(item, 'value')]),
    ...(data ? descendantsOf(data, 'SimpleData') : []).map((item): [string, string] => [
      nameOf(item),
      item.textContent ?? '',
    ]),
  ];
}

const TABLE_ROW = /<tr[^<>]*>\s*<t[dh][^<>]*>([^<>]+)<\/t[dh]>\s*<td[^<>]*>([^<>]*)<\/td>\s*<\/tr>/gi;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&nbsp;': ' ' };

/** ArcGIS writes attributes only as a table of two columns in the description. */
function tableIn(description: string): string[][] {
  const plain = (html: string): string => html.replace(/&\w+;/g, (entity) => ENTITIES[entity] ?? entity).trim();
  return Array.from(description.matchAll(TABLE_ROW), ([, name, value]) => [
    plain(name),
    plain(value).replace(/^<Null>$/, ''),
  ]);
}

export function featureOf(intake: Intake, placemark: Element, prefix: string): SourceFeature {
  const [data, description] = [dataOf(placemark), textOf(placemark, 'description')];
  const own = [
    ['description', description],
    ['name', textOf(placemark, 'name')],
    // A logger may write its track as points, each with its moment.
    ['timestamp', textOf(childrenOf(placemark, 'TimeStamp')[0], 'when')],
  ];
  return {
    geometry: geometryOf(partsOf(intake, placemark)),
    properties: Object.fromEntries([
      ...(data.length > 0 ? data : tableIn(description)),
      ...own.filter(([, value]) => value),
    ]),
    place: prefix + placeOf(placemark),
  };
}
