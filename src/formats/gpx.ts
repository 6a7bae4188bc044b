import type { Element } from '@xmldom/xmldom';
import { at } from '../base/input-error.ts';
import { shown } from '../base/shown.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Reader } from './format.ts';
import { childrenOf, openXml, placeOf, positionOf, textOf } from './xml.ts';

const pointsOf = (parent: Element, name: string): LonLat[] =>
  childrenOf(parent, name).map((point) => at(`the point on ${placeOf(point)}`, () => positionOf(point)));

/** Waypoints become stations, and routes and tracks routes. */
export const readGpx: Reader = async ({ bytes }, options) => {
  const { root, intake } = await openXml(bytes, 'gpx', options);
  for (const element of childrenOf(root)) {
    const properties = { name: textOf(element, 'name'), description: textOf(element, 'desc') };
    intake.row(placeOf(element) + (properties.name && ` (${shown(properties.name)})`), () => {
      if (element.localName === 'wpt') {
        intake.station(positionOf(element), { ...properties, ele: textOf(element, 'ele') });
        if (textOf(element, 'ele'))
          intake.note("Kept a waypoint's elevation, but did not take it for the antenna's height");
      } else if (element.localName === 'rte') {
        intake.route([pointsOf(element, 'rtept')], properties);
      } else if (element.localName === 'trk') {
        const segments = childrenOf(element, 'trkseg').map((segment) => pointsOf(segment, 'trkpt'));
        if (segments.some((points) => points.length === 1)) intake.note('Left out a track segment of one point');
        intake.route(
          segments.filter((points) => points.length > 1),
          properties,
        );
      }
    });
  }
  return intake.finish();
};
