import type { Element } from '@xmldom/xmldom';
import { InputError } from '../base/input-error.ts';
import { shown } from '../base/shown.ts';
import { takeFeature } from '../plan/from-geojson.ts';
import type { Reader } from './format.ts';
import { childrenOf, descendantsOf, openXml, placeOf, textOf } from './xml.ts';

/** KML is walked here because the converters tried drop a bad coordinate or placemark without a word. */

interface Part {
  readonly type: 'Point' | 'LineString' | 'Polygon';
  readonly coordinates: unknown;
}

/** A tuple that is no position stays text, for the intake to name in its message. */
function tuple(text: string, separator: string | RegExp): unknown {
  const numbers = text.split(separator).map((part) => (part ? Number(part) : Number.NaN));
  return numbers.length > 1 && numbers.length < 4 && numbers.slice(0, 2).every(Number.isFinite) ? numbers : text;
}

function lineOf(element: Element): unknown[] {
  const text = textOf(element, 'coordinates').replace(/\s+/g, ' ').replace(/ ?, ?/g, ',');
  return text ? text.split(' ').map((part) => tuple(part, ',')) : [];
}

function partsOf(parent: Element): Part[] {
  return childrenOf(parent).flatMap((element): Part[] => {
    const rings = (side: string): unknown[] =>
      childrenOf(element, side).flatMap((boundary) => childrenOf(boundary, 'LinearRing').map(lineOf));
    switch (element.localName) {
      case 'Point':
        return [
          {
            type: 'Point',
            coordinates: lineOf(element).length === 1 ? lineOf(element)[0] : textOf(element, 'coordinates'),
          },
        ];
      case 'LineString':
      case 'LinearRing':
        return [{ type: 'LineString', coordinates: lineOf(element) }];
      case 'Track':
        return [
          {
            type: 'LineString',
            coordinates: childrenOf(element, 'coord').map((coord) => tuple(coord.textContent?.trim() ?? '', /\s+/)),
          },
        ];
      case 'Polygon':
        return [{ type: 'Polygon', coordinates: [...rings('outerBoundaryIs'), ...rings('innerBoundaryIs')] }];
      case 'MultiGeometry':
      case 'MultiTrack':
        return partsOf(element);
      default:
        return [];
    }
  });
}

function geometryOf(placemark: Element): object | null {
  const parts = partsOf(placemark);
  if (parts.length < 2) return parts[0] ?? null;
  const types = [...new Set(parts.map(({ type }) => type))];
  const geometries = types.map((type) => ({
    type: `Multi${type}`,
    coordinates: parts.filter((part) => part.type === type).map((part) => part.coordinates),
  }));
  return geometries.length === 1 ? geometries[0] : { type: 'GeometryCollection', geometries };
}

function propertiesOf(placemark: Element): object {
  const [data] = childrenOf(placemark, 'ExtendedData');
  const values = [
    ...childrenOf(data, 'Data').map((item) => [item.getAttribute('name') ?? '', textOf(item, 'value')]),
    ...(data ? descendantsOf(data, 'SimpleData') : []).map((item) => [
      item.getAttribute('name') ?? '',
      item.textContent,
    ]),
  ];
  const own = [
    ['description', textOf(placemark, 'description')],
    ['name', textOf(placemark, 'name')],
  ];
  return Object.fromEntries([...values, ...own.filter(([, value]) => value)]);
}

export const readKml: Reader = async ({ bytes }, options) => {
  const { root, intake } = await openXml(bytes, 'kml', options);
  const placemarks = descendantsOf(root, 'Placemark');
  const links = descendantsOf(root, 'NetworkLink').map((link) => shown(textOf(link, 'name')));
  if (links.length > 0 && placemarks.length === 0)
    throw new InputError('it holds only links to other files; save their content itself as KML');
  for (const link of links) intake.note(`Did not follow the network link ${link}`);
  for (const placemark of placemarks) {
    takeFeature(
      intake,
      { type: 'Feature', geometry: geometryOf(placemark), properties: propertiesOf(placemark) },
      placeOf(placemark),
    );
  }
  return intake.finish();
};
