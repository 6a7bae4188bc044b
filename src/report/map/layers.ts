import { ringsOf } from '../../coverage/rings.ts';
import { LIMITS } from '../../coverage/signal.ts';
import { linesOf } from '../../coverage/track.ts';
import { concatenated, type Ring, ringOf, type Shape, UNITS_PER_DEG } from '../../geo/shape.ts';
import { shapeOfOutline } from '../../plan/outline.ts';
import type { ReportJob } from '../job.ts';
import { type Markup, markup } from '../markup.ts';
import { capital, distance } from '../words.ts';
import type { Frame } from './frame.ts';
import type { Key } from './key.ts';
import { INK } from './style.ts';

/** One thing that the map shows of the results. With no `width` it is a fill. */
export interface Layer {
  readonly id: string;
  readonly label: string;
  readonly lines: readonly Ring[];
  readonly colour: string;
  readonly opacity?: number;
  readonly width?: number;
  readonly dashes?: readonly number[];
  /** Ruled at this angle as well, to be told apart without colour. */
  readonly hatchDeg?: number;
}

/** A ring much larger than the range would shrink the sea served to a dot. */
const FURTHEST_RING = 2.5;
const DASHES = { timing: [], horizon: [6, 3], power: [1.5, 2.5] };

/** A shape's edges, less those where it is only cut at the date line. */
function outlineOf(shape: Shape): Ring[] {
  return shape.flatMap((ring) => {
    const line = concatenated([ring, ring.subarray(0, 2)]);
    const cuts = [0];
    for (let i = 2; i < line.length; i += 2)
      if (line[i] === line[i - 2] && Math.abs(line[i]) === 180 * UNITS_PER_DEG) cuts.push(i);
    return cuts.map((from, i) => line.subarray(from, cuts[i + 1])).filter((part) => part.length > 2);
  });
}

/** The limits of a station or two, where there is nothing else to show. */
function rings(job: ReportJob): Layer[] {
  const { stations, areas, routes } = job.analysis;
  if (job.comparison || stations.length > 2 || areas.length + routes.length > 0) return [];
  const all = stations
    .filter(({ station }) => station.settings.enabled)
    .flatMap(({ footprint: { signal } }) =>
      ringsOf(signal).filter(({ radiusKm }) => radiusKm <= FURTHEST_RING * signal.rangeKm),
    );
  return LIMITS.map((limit) => {
    const own = all.filter((ring) => ring.limit === limit);
    return {
      id: limit,
      label: `${capital(limit)} limit${own.length === 1 && stations.length === 1 ? `, ${distance(job, own[0].radiusKm)}` : ''}`,
      lines: own.flatMap(({ shape }) => outlineOf(shape)),
      colour: INK[limit],
      width: own.some(({ binding }) => binding) ? 1.6 : 1,
      dashes: DASHES[limit],
    };
  });
}

/** From the bottom up, less those that are empty. */
export function layersOf(job: ReportJob): Layer[] {
  const {
    analysis: { network, overlap, areas, routes, seaAreaA1 },
    comparison,
  } = job;
  const layers: Layer[] = [
    { id: 'served', label: 'Sea served', lines: network.shape, colour: INK.served, opacity: 0.26 },
    { id: 'overlap', label: 'Served twice', lines: comparison ? [] : overlap.shape, colour: INK.overlap, opacity: 0.2 },
    { id: 'gained', label: 'Sea gained', lines: comparison?.gained.shape ?? [], colour: INK.gained, opacity: 0.3 },
    {
      id: 'gap',
      label: 'Gap',
      lines: areas.flatMap(({ gap }) => gap.shape),
      colour: INK.gap,
      opacity: 0.22,
      hatchDeg: 45,
    },
    {
      id: 'lost',
      label: 'Sea lost',
      lines: comparison?.lost.shape ?? [],
      colour: INK.lost,
      opacity: 0.5,
      hatchDeg: -45,
    },
    ...rings(job),
    {
      id: 'a1',
      label: 'Sea Area A1',
      lines: outlineOf(seaAreaA1?.shape ?? []),
      colour: INK.a1,
      width: 1.1,
      dashes: [8, 2, 1.5, 2],
    },
    {
      id: 'area',
      label: 'Area to cover',
      lines: areas.flatMap(({ area }) => outlineOf(shapeOfOutline(area.polygons))),
      colour: INK.target,
      width: 1.1,
      dashes: [6, 2],
    },
    {
      id: 'route',
      label: 'Route',
      lines: routes.flatMap(({ steps }) => linesOf(steps).map(ringOf)),
      colour: INK.target,
      width: 1.6,
    },
    {
      id: 'route-gap',
      label: 'Gap on a route',
      lines: routes.flatMap(({ gaps }) => gaps.flatMap(linesOf).map(ringOf)),
      colour: INK.gap,
      width: 4,
    },
  ];
  return layers.filter(({ lines }) => lines.length > 0);
}

/** `path` is in tenths, and lies within `reach` of the origin. Hatching is ruled, since a PDF blurs a pattern. */
function painted(
  { colour, opacity = 1, width, dashes = [], hatchDeg }: Layer,
  path: string,
  id: string,
  reach: number,
): Markup {
  if (width) {
    const dashing = dashes.length > 0 && markup` stroke-dasharray="${dashes.map((length) => 10 * length).join(' ')}"`;
    return markup`<path id="${id}" d="${path}" fill="none" stroke="${colour}" stroke-width="${10 * width}"${dashing}/>`;
  }
  const fill = markup`<path id="${id}" d="${path}" fill="${colour}" fill-opacity="${opacity}"/>`;
  if (hatchDeg === undefined) return fill;
  const rules = Array.from({ length: reach / 20 }, (_, i) => markup`M${40 * i - reach} ${-reach}V${reach}`);
  return markup`${fill}<clipPath id="${id}-clip"><use href="#${id}"/></clipPath>
    <g clip-path="url(#${id}-clip)"><path transform="rotate(${hatchDeg})" d="${rules}" stroke="${colour}" stroke-width="4" stroke-opacity=".7"/></g>`;
}

export const drawLayer = (layer: Layer, frame: Frame): Markup =>
  painted(layer, frame.path(layer.lines, !layer.width), layer.id, 10 * Math.hypot(frame.width, frame.height));

/** A fill's sample lies on what is under it on the map. */
export function keyOf(layer: Layer, layers: readonly Layer[]): Key {
  const patch = 'M-110-55h220v110h-220z';
  const served = ['overlap', 'gained'].includes(layer.id) && layers.find(({ id }) => id === 'served');
  const under =
    !layer.width &&
    markup`<path d="${patch}" fill="${INK.sea}"/>${served && painted(served, patch, `under-${layer.id}`, 0)}`;
  return {
    label: layer.label,
    sample: markup`<g transform="scale(.1)">${under}${painted(layer, layer.width ? 'M-110 0h220' : patch, `key-${layer.id}`, 140)}</g>`,
  };
}
