import { InputError } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import { cutAtDateLine, difference, union, untangled } from '../geo/booleans.ts';
import { geometryOf, polygonsOf } from '../geo/polygons.ts';
import { type LonLat, planeArea, ringOf, type Shape } from '../geo/shape.ts';
import { withoutTouches } from '../geo/touches.ts';
import type { Area } from './plan.ts';

type Outline = Area['polygons'];
type Note = (said: Message) => void;

const samePlace = (a: LonLat, b: LonLat): boolean => a[0] === b[0] && a[1] === b[1];

export function shapeOfOutline(polygons: Outline): Shape {
  return polygons.flatMap((polygon) => polygon.map((ring) => ringOf(ring.slice(0, -1))));
}

export const shapeOfAreas = (areas: readonly Area[]): Shape =>
  union(areas.map(({ polygons }) => shapeOfOutline(polygons)));

export function outlineOfShape(shape: Shape): Outline {
  const geometry = geometryOf(polygonsOf(withoutTouches(shape)));
  return (geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates) as unknown as Outline;
}

/** Takes an edge of over 270° the short way round, unless it joins the edges of the world. */
function unwrapped(ring: readonly LonLat[], nearLonDeg: number): readonly LonLat[] {
  let turns = 0;
  const result = ring.map(([lonDeg, latDeg], i): LonLat => {
    const step = lonDeg - (ring[i - 1]?.[0] ?? nearLonDeg);
    if (Math.abs(step) > 270 && Math.abs(step) < 360) turns -= Math.sign(step);
    return [lonDeg + 360 * turns, latDeg];
  });
  return samePlace(result[0], result[result.length - 1]) ? result : ring;
}

/** Without the rings that have under three distinct points, and the holes of such a ring. */
function withoutSlivers(source: Outline, note: Note): Outline {
  const encloses = (ring: readonly LonLat[] = []): boolean => {
    const second = ring.find((position) => !samePlace(position, ring[0]));
    return ring.some((position) => second && !samePlace(position, ring[0]) && !samePlace(position, second));
  };
  const kept = source.filter(([outer]) => encloses(outer)).map((polygon) => polygon.filter((ring) => encloses(ring)));
  if (kept.length === 0)
    throw new InputError(message('ring_too_short', { count: new Set(source[0]?.[0]?.map(String)).size }));
  if (kept.length < source.length || kept.flat().length < source.flat().length)
    note(message('empty_part', { part: 'ring' }));
  return kept;
}

function closed(ring: readonly LonLat[], note: Note): readonly LonLat[] {
  if (samePlace(ring[0], ring[ring.length - 1])) return ring;
  note(message('ring_closed'));
  return [...ring, ring[0]];
}

const sizeOf = (shape: Shape): number => shape.reduce((sum, ring) => sum + planeArea(ring), 0);

/** Valid polygons from untidy ones, with a note for each thing mended. Tidy ones come back as they are. */
export function mendedOutline(source: Outline, note: Note): Outline {
  const rings = withoutSlivers(source, note).map((polygon) => polygon.map((ring) => closed(ring, note)));
  const spansWorld = (polygon: Outline[number]): boolean =>
    polygon[0].some(([lonDeg]) => lonDeg === 180) && polygon[0].some(([lonDeg]) => lonDeg === -180);
  const continuous = rings.map((polygon) =>
    spansWorld(polygon) ? polygon : polygon.map((ring) => unwrapped(ring, polygon[0][0][0])),
  );
  const wound = continuous.map((polygon) =>
    polygon.map((ring, i) => (planeArea(ringOf(ring)) > 0 === (i === 0) ? ring : ring.toReversed())),
  );
  const parts = wound.map((polygon) => {
    const [outer, ...holes] = shapeOfOutline([polygon]).map((ring) => untangled([ring]));
    return difference(outer, union(holes));
  });
  const shape = union(parts.map(cutAtDateLine));
  if (shape.length === 0) throw new InputError(message('polygon_empty'));

  const asGiven = shapeOfOutline(wound);
  const crossesDateLine = wound.some(([outer]) => outer.some(([lonDeg]) => Math.abs(lonDeg) > 180));
  const tangled = shape.length !== asGiven.length || Math.abs(sizeOf(shape) / sizeOf(asGiven) - 1) > 1e-9;
  if (crossesDateLine) note(message('area_cut'));
  else if (tangled) note(message('area_untangled'));
  else if (wound.some((polygon, i) => polygon.some((ring, j) => ring !== continuous[i][j])))
    note(message('ring_rewound'));
  return crossesDateLine || tangled ? outlineOfShape(shape) : wound;
}
