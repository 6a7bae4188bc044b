import type { Element } from '@xmldom/xmldom';
import { at } from '../base/input-error.ts';
import type { Reader } from './format.ts';
import { childrenOf, openXml, placeOf, positionOf } from './xml.ts';

const legTypeOf = (waypoint: Element | undefined): string | undefined =>
  childrenOf(waypoint, 'leg')[0]?.getAttribute('geometryType') || undefined;

/** The route exchange format of IEC 61174. A waypoint's `leg` is the one that leads to it. */
export const readRtz: Reader = async ({ bytes }, options) => {
  const { root, intake } = await openXml(bytes, 'route', options);
  const [list] = childrenOf(root, 'waypoints');
  const waypoints = childrenOf(list, 'waypoint');
  const types = waypoints
    .slice(1)
    .map((waypoint) => legTypeOf(waypoint) ?? legTypeOf(childrenOf(list, 'defaultWaypoint')[0]));
  if (types.includes(undefined)) intake.note('Took legs of no stated geometry for geodesics');
  intake.row(placeOf(list ?? root), () => {
    const line = waypoints.map((waypoint) =>
      at(`the waypoint on ${placeOf(waypoint)}`, () => positionOf(childrenOf(waypoint, 'position')[0])),
    );
    const rhumbLegs = types.flatMap((type, i) => (type?.toLowerCase() === 'loxodrome' ? [i + 1] : []));
    intake.route([line], {
      name: childrenOf(root, 'routeInfo')[0]?.getAttribute('routeName'),
      rhumb_legs: rhumbLegs.join(),
    });
  });
  return intake.finish();
};
