import type { Element } from '@xmldom/xmldom';
import { at, InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { Intake } from '../plan/intake.ts';
import type { Reader } from './format.ts';
import { childrenOf, parseXml, placeOf, positionOf } from './xml.ts';

const legTypeOf = (waypoint: Element | undefined): string | undefined =>
  childrenOf(waypoint, 'leg')[0]?.getAttribute('geometryType')?.trim() || undefined;

/** A leg of no stated geometry is a rhumb line, as in the IEC working group's samples. */
function isRhumb(type = 'Loxodrome'): boolean {
  if (/^(loxodrome|rhumb.?line)$/i.test(type)) return true;
  if (/^(orthodrome|great.?circle)$/i.test(type)) return false;
  throw new InputError(message('leg_unknown', { type }));
}

/** The route exchange format of IEC 61174. A waypoint's `leg` is the one that leads to it. */
export const readRtz: Reader = async ({ bytes }, options) => {
  const intake = new Intake();
  const root = await parseXml(bytes, 'route', options, intake);
  const [list] = childrenOf(root, 'waypoints');
  const waypoints = childrenOf(list, 'waypoint');
  const usual = legTypeOf(childrenOf(list, 'defaultWaypoint')[0]);
  const types = waypoints.slice(1).map((waypoint) => legTypeOf(waypoint) ?? usual);
  if (types.includes(undefined)) intake.note(message('legs_taken_for_rhumb'));
  intake.row(placeOf(list ?? root), () => {
    const line = waypoints.map((waypoint) =>
      at(`the waypoint on ${placeOf(waypoint)}`, () => positionOf(childrenOf(waypoint, 'position')[0])),
    );
    intake.route([line], {
      name: childrenOf(root, 'routeInfo')[0]?.getAttribute('routeName'),
      rhumb_legs: types.flatMap((type, i) => (isRhumb(type) ? [i + 1] : [])).join(),
    });
  });
  return intake.finish();
};
