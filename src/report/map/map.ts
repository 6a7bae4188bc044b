import { positionText } from '../../base/figures.ts';
import { checkpoint } from '../../base/work.ts';
import { LEVELS } from '../../earth/coast-format.ts';
import type { Coastline } from '../../earth/coastline.ts';
import { landIn } from '../../geo/land.ts';
import { type Box, boxOf, ringOf, UNITS_PER_DEG } from '../../geo/shape.ts';
import { NOTICE } from '../../plan/plan.ts';
import { numberedGaps } from '../gaps.ts';
import type { ReportJob } from '../job.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { placesFor } from '../places.ts';
import { caveat, terrainCredit } from '../terrain.ts';
import { Frame, type Point, TENTHS } from './frame.ts';
import { graticule } from './graticule.ts';
import { footOf, type Key } from './key.ts';
import { Labels } from './labels.ts';
import { drawLayer, keyOf, layersOf } from './layers.ts';
import { drawSites, sitesIn } from './sites.ts';
import { FONTS, fitted, INK } from './style.ts';

/** 180 mm on A4. */
const WIDTH = 720;
const BORDER = 18;
const LEAST_HEIGHT = 340;
const MOST_HEIGHT = 820;
/** A map is shrunk by up to this much to fit the room that it is offered. */
const MOST_SHRINKING = 1.3;
/** A gap narrower than this would be hidden by its own number. */
const SMALL_GAP = 36;
const MOST_PLACES = 28;
const NEAR = 15;
const WORLD = [-170, -55, 170, 70].map((deg) => deg * UNITS_PER_DEG) as unknown as Box;

async function landOf(coastline: Coastline, frame: Frame): Promise<Markup> {
  // The coarsest shore whose steps are too small to see.
  const level = LEVELS.findLastIndex(
    ({ lattice }, i) => i === 0 || (lattice / UNITS_PER_DEG) * frame.unitsPerDeg < 0.3,
  );
  const tiles = [...new Set((await Promise.all(frame.boxes.map((box) => coastline.tilesIn(box, level)))).flat())];
  const runs = tiles.flatMap((tile) => tile.runs);
  const shore = [true, false].map((closed) =>
    frame.path(
      runs.filter((run) => run.closed === closed).map(({ xy }) => xy),
      closed,
    ),
  );
  // The land's own outline hides the seams between its tiles.
  return markup`<path id="land" d="${frame.path(tiles.flatMap(landIn), true)}" fill="${INK.land}" stroke="${INK.land}" stroke-width="3"/>
    <path d="${shore}" fill="none" stroke="${INK.shore}" stroke-width="${level > 1 ? 3 : 4}"/>`;
}

const badge = ([x, y]: Point, text: string | number): Markup =>
  markup`<g class="gap-number" transform="translate(${x} ${y})"><circle r="6.5" fill="#fff" stroke="${INK.gap}" stroke-width="1"/>
    <text y="3.1" font-size="8.5" font-weight="700" text-anchor="middle" fill="#a3180c" stroke="none">${text}</text></g>`;

/** A number steps aside from whatever is there already, and points back. */
function gapNumbers(job: ReportJob, frame: Frame, labels: Labels): Markup[] {
  return numberedGaps(job.analysis).listed.map(({ position, bounds: [westDeg, southDeg, eastDeg, northDeg] }, i) => {
    const [x, y] = frame.at(position);
    const spots = Array.from({ length: 25 }, (_, k): Point => {
      const [away, angle] = [17 * Math.ceil(k / 8), (k * Math.PI) / 4];
      return [x + away * Math.sin(angle), y - away * Math.cos(angle)];
    });
    const isSmall = Math.max(frame.x(eastDeg) - frame.x(westDeg), frame.y(southDeg) - frame.y(northDeg)) < SMALL_GAP;
    const spot = spots.slice(isSmall ? 1 : 0).find((one) => labels.hasRoomAt(one, 7)) ?? spots[0];
    labels.reserve(spot, 7);
    const leader =
      spot !== spots[0] && markup`<path d="M${x} ${y}L${spot[0]} ${spot[1]}" stroke="${INK.gap}" stroke-width=".7"/>`;
    return markup`${leader}${badge(spot, i + 1)}`;
  });
}

/** A route is named beside its line, and an area over its top or under its foot. Later labels keep off the routes. */
function targetNames({ analysis: { areas, routes } }: ReportJob, frame: Frame, labels: Labels): Content {
  const lettering = { size: 10, colour: INK.target, italic: true, offset: 7, widest: 250 };
  const along = routes.slice(0, MOST_PLACES).map(({ route, steps }) => {
    const points = steps.flatMap(({ from }, i) => (i % Math.ceil(steps.length / 200) ? [] : [frame.at(from)]));
    for (const point of points) labels.reserve(point, 1.5);
    return {
      name: route.name,
      points: [0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85].flatMap((share) => points.slice(share * points.length).slice(0, 1)),
    };
  });
  const around = areas.slice(0, MOST_PLACES).map(({ area }) => {
    const points = area.polygons
      .flatMap(([outer]) => outer.map((position) => frame.at(position)))
      .sort((a, b) => a[1] - b[1]);
    return { name: area.name, points: [points[0], points[points.length - 1]] };
  });
  return [...along, ...around].map(({ name, points }) =>
    points.reduce<Markup | undefined>(
      (label, point) => label ?? labels.put(point, name, lettering, 'upright'),
      undefined,
    ),
  );
}

/** The places among the plan's own sites and targets come first, or large towns at the map's edge would take every label. */
async function placeNames(job: ReportJob, frame: Frame, labels: Labels): Promise<Markup[]> {
  const { stations, areas, routes } = job.analysis.plan;
  const own = new Set(stations.map(({ name }) => name));
  const spots = [
    ...stations.map(({ position }) => position),
    ...areas.flatMap(({ polygons }) => polygons.flatMap(([outer]) => outer)),
    ...routes.flatMap(({ lines }) => lines.flat()),
  ];
  const [left, top, right, foot] = boxOf([Float64Array.from(spots.flatMap((spot) => frame.at(spot)))]);
  const inView = (await placesFor(job)).flatMap(({ name, lonDeg, latDeg }) => {
    const [x, y] = frame.at([lonDeg, latDeg]);
    const isNear = x > left - NEAR && x < right + NEAR && y > top - NEAR && y < foot + NEAR;
    return own.has(name) || !labels.hasRoomAt([x, y], 3) ? [] : { name, x, y, isNear };
  });
  const named: Markup[] = [];
  const passes = [
    { places: inView.filter(({ isNear }) => isNear), most: MOST_PLACES },
    { places: inView.filter(({ isNear }) => !isNear), most: MOST_PLACES / 2 },
  ];
  for (const { places, most } of passes) {
    const end = named.length + most;
    for (const { name, x, y } of places) {
      if (named.length === end) break;
      const lettering = { size: 9, colour: INK.place, halo: '#fbf6e6', offset: 4, room: 11 };
      const label = labels.hasRoomAt([x, y], 3) && labels.put([x, y], name, lettering);
      if (label) named.push(markup`<circle cx="${x}" cy="${y}" r="1.4" fill="${INK.place}"/>${label}`);
    }
  }
  return named;
}

/** The plan's map as an SVG element, fitted to all that the plan has and serves, and if it can be, to `room`. */
export async function mapOf(job: ReportJob, { title = '', room = 0 }): Promise<{ svg: Markup; fits: boolean }> {
  const [layers, sites] = [layersOf(job), sitesIn(job)];
  const boxes = [
    ...layers.flatMap(({ lines }) => lines),
    ...sites.map(({ stations }) => ringOf([stations[0].position])),
  ].map((line) => boxOf([line]));
  const frameOf = (mostHeight: number): Frame =>
    new Frame(boxes.length > 0 ? boxes : [WORLD], WIDTH - 2 * BORDER, [LEAST_HEIGHT, mostHeight]);
  const fits = room >= Math.max(LEAST_HEIGHT, frameOf(MOST_HEIGHT).height / MOST_SHRINKING);
  const frame = frameOf(fits ? room : MOST_HEIGHT);
  const drawn: Markup[] = [];
  for (const layer of layers) {
    drawn.push(drawLayer(layer, frame));
    await checkpoint(job.work, { stage: 'Drawing the map', done: drawn.length, total: layers.length });
  }
  const fills = layers.filter(({ width }) => !width).length;
  const labels = new Labels(frame);
  const [{ marks, keys: siteKeys }, grid] = [drawSites(sites, frame, labels), graticule(frame)];
  const numbers = title ? [] : gapNumbers(job, frame, labels);
  const names = [targetNames(job, frame, labels), await placeNames(job, frame, labels)];
  const keys: Key[] = [
    ...siteKeys,
    ...layers.map((layer) => keyOf(layer, layers)),
    ...(numbers.length > 0 ? [{ label: 'Gap in the table', sample: badge([0, 0], 'n') }] : []),
  ];
  const middle = positionText([0, frame.latDegAt(frame.height / 2)]).replace(/\.\d+′(.).*/, '′$1');
  const credits = [
    `Mercator on WGS 84; the scale is true at ${middle}`,
    'Shore: GSHHG',
    'Places: GeoNames',
    ...terrainCredit(job),
  ];
  const { foot, height: footHeight } = footOf(frame, keys, [`${credits.join('. ')}.`, NOTICE + caveat(job)]);
  const top = BORDER + (title ? 30 : 0);
  const height = top + frame.height + BORDER + 6 + footHeight + (title ? 8 : 0);
  const svg = markup`<svg xmlns="http://www.w3.org/2000/svg" class="map" role="img" aria-label="Map of the coverage" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="${FONTS}" fill="${INK.text}" stroke-linejoin="round">
    <rect width="${WIDTH}" height="${height}" fill="#fff"/>
    ${title && markup`<text x="${BORDER - 3}" y="24" font-size="16" font-weight="700">${fitted(title, 17, frame.width)}</text>`}
    <g transform="translate(${BORDER} ${top})">
    <clipPath id="frame"><rect width="${frame.width}" height="${frame.height}"/></clipPath>
    <g clip-path="url(#frame)"><rect width="${frame.width}" height="${frame.height}" fill="${INK.sea}"/>
    <g transform="${TENTHS}">${drawn.slice(0, fills)}${await landOf(job.engine.coastline, frame)}</g>${grid.lines}
    <g transform="${TENTHS}">${drawn.slice(fills)}</g>
    <g paint-order="stroke" stroke-width="2.2">${names}${numbers}${marks}</g></g>
    ${grid.border}<g transform="translate(0 ${frame.height + BORDER + 6})">${foot}</g></g></svg>`;
  return { svg, fits };
}

/** The map alone, under the plan's name. It has no table of gaps, so they are not numbered. */
export async function* writeMap(job: ReportJob): AsyncGenerator<string> {
  const { svg } = await mapOf(job, { title: job.analysis.plan.name ?? 'Radio coverage at sea' });
  yield `<?xml version="1.0" encoding="UTF-8"?>\n${svg.text}\n`;
}
