import type { Element } from '@xmldom/xmldom';
import { at } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import type { LonLat } from '../geo/shape.ts';
import { Intake } from '../plan/intake.ts';
import type { Reader } from './format.ts';
import { childrenOf, descendantsOf, parseXml, placeOf, positionOf, textOf } from './xml.ts';

const isPlaced = (point: Element): boolean => ['lat', 'lon'].some((axis) => point.getAttribute(axis)?.trim());

function lineOf(intake: Intake, points: readonly Element[]): LonLat[] {
  const placed = points.filter(isPlaced);
  for (let i = placed.length; i < points.length; i++) intake.note(message('empty_part', { part: 'point' }));
  return placed.map((point) => at(`the point on ${placeOf(point)}`, () => positionOf(point)));
}

/** Garmin lists the way to the next point within each point, with repeats where its stretches join. */
function routeOf(intake: Intake, route: Element): LonLat[] {
  const points = childrenOf(route, 'rtept');
  const shaped = points.flatMap((point) => [point, ...descendantsOf(point, 'rpt')]);
  const line = lineOf(intake, shaped);
  return shaped.length > points.length ? line.filter((position, i) => String(position) !== String(line[i - 1])) : line;
}

/** Waypoints become stations, and routes and tracks routes. */
export const readGpx: Reader = async ({ bytes }, options) => {
  const intake = new Intake();
  for (const element of childrenOf(await parseXml(bytes, 'gpx', options, intake))) {
    const properties = { name: textOf(element, 'name'), description: textOf(element, 'desc') };
    const place = placeOf(element) + (properties.name && ` (${shown(properties.name)})`);
    const takeLines = (lines: LonLat[][]): void => {
      if (lines.some((line) => line.length > 1)) intake.route(lines, properties);
      else intake.note(message('no_line', { place }));
    };
    intake.row(place, () => {
      if (element.localName === 'wpt') {
        intake.station(positionOf(element), { ...properties, ele: textOf(element, 'ele') });
        if (textOf(element, 'ele')) intake.note(message('elevation_kept'));
      } else if (element.localName === 'rte') {
        takeLines([routeOf(intake, element)]);
      } else if (element.localName === 'trk') {
        takeLines(childrenOf(element, 'trkseg').map((segment) => lineOf(intake, childrenOf(segment, 'trkpt'))));
      }
    });
  }
  return intake.finish();
};
