import { readFileSync } from 'node:fs';
import geographiclib from 'geographiclib-geodesic';
import Papa from 'papaparse';
import { phrase, worded } from '../../src/base/messages/message.ts';
import { readFile } from '../../src/formats/index.ts';

export const JINDO = [126.3228, 34.4724] as const;
export const WGS84 = geographiclib.Geodesic.WGS84;

export const reference = (name: string) =>
  Papa.parse(readFileSync(`tests/reference/${name}.csv`, 'utf8'), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true,
  }).data;

export const feature = (type: string, coordinates: unknown, properties = {}) => ({
  type: 'Feature',
  geometry: { type, coordinates },
  properties,
});
export const point = (position: readonly number[], properties = {}) => feature('Point', position, properties);
export const collection = (...features: object[]) => ({ type: 'FeatureCollection', features });
export const box = (west: number, south: number, east: number, north: number) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
  [west, south],
];

export const ofKind = ({ features }, kind: string) => features.filter(({ properties }) => properties.kind === kind);
export const polygonsIn = ({ geometry }) =>
  geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;

export const kmBetween = (a: readonly number[], b: readonly number[]) =>
  WGS84.Inverse(a[1], a[0], b[1], b[0]).s12 / 1000;

export function offset([lon, lat]: readonly number[], bearingDeg: number, km: number): [number, number] {
  const { lon2, lat2 } = WGS84.Direct(lat, lon, bearingDeg, 1000 * km);
  return [lon2, lat2];
}

/** Numbers from 0 to 1 that are the same on every run. */
export function seeded(seed: number) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
}

/** What a reader gave, with its messages as the command words them. */
export const inWords = (result) => ({
  ...result,
  notes: result.notes.map((note) => worded(note)),
  badRows: result.badRows.map((row) => phrase(row)),
});

export const read = (name: string, content: string | Uint8Array, options = {}) =>
  readFile({ name, bytes: typeof content === 'string' ? new TextEncoder().encode(content) : content }, options).then(
    inWords,
  );

export const placesIn = ({ plan }) => plan.stations.map(({ name, position }) => [name, ...position]);

/** Stations from a degree to a tenth of a metre apart, whose rings nearly or wholly coincide, and an area among them. */
export function crowd(seed: number) {
  const random = seeded(7919 * seed);
  const [lon, lat] = [
    [126, 34.5],
    [20.5, 60],
    [-74.5, -50],
    [179.9, -16.8],
    [5, 60.5],
  ][seed % 5];
  const near = (deg: number) => deg + [1, 0.1, 0.001, 1e-6][(seed >> 1) % 4] * (random() - 0.5);
  const stations = Array.from({ length: 3 + Math.floor(25 * random()) }, () =>
    point(
      [near(lon), near(lat)].map((deg) => (seed % 3 ? deg : Number(deg.toFixed(2)))),
      {
        timing_km: random() < 0.25 ? 10 : 20,
        ...(random() < 0.25 && { azimuth_deg: 30 * Math.floor(12 * random()) }),
      },
    ),
  );
  return collection(...stations, feature('Polygon', [box(lon - 0.3, lat - 0.2, lon + 0.2, lat + 0.2)]));
}
