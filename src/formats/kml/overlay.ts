import { tag } from '../escape.ts';
import type { WriteJob } from '../format.ts';
import { LEVEL_BANDS, rgbaOf } from '../level-bands.ts';
import { levelMap } from '../level-map.ts';
import type { Picture } from '../png.ts';
import { LEGEND } from './legend.ts';

/** Every graphics card takes a picture of this size whole. */
const MAX_SIDE = 2047;
const [MAP_FILE, LEGEND_FILE] = ['files/levels.png', 'files/legend.png'];
const RGBAS = LEVEL_BANDS.map(({ colour }) => rgbaOf(colour));

const heading = (name: string): string => tag('name', name) + tag('visibility', 0);
const icon = (file: string): string => tag('Icon', tag('href', file));
const corner = (name: string, x: number, y: number): string =>
  `<${name} x="${x}" y="${y}" xunits="pixels" yunits="pixels"/>`;

/**
 * The level map and its legend as a folder, and the pictures that it names. It starts unticked, since it shows levels too
 * weak to serve as well. There is none unless the sea served is among the layers.
 */
export async function levelOverlay(job: WriteJob): Promise<{ folder: string; pictures: [string, Picture][] }> {
  const isWanted = job.layers?.some((kind) => kind === 'served' || kind === 'network') ?? true;
  const map = isWanted ? await levelMap(job, MAX_SIDE) : undefined;
  if (!map) return { folder: '', pictures: [] };
  const { westDeg, stepDeg, columns, latsDeg, rowDeg, levelDbm } = map;
  const [west, north] = [westDeg - stepDeg / 2, latsDeg[0] + rowDeg / 2];
  const sides = { north, south: north - rowDeg * latsDeg.length, east: west + stepDeg * columns, west };
  const box = Object.entries(sides).map(([side, deg]) => tag(side, deg.toFixed(7)));
  const colourAt = (column: number, row: number): number[] | undefined => {
    const dbm = levelDbm[row * columns + column];
    return Number.isNaN(dbm) ? undefined : RGBAS.find((_, band) => dbm >= LEVEL_BANDS[band].from);
  };
  const parts = [
    heading('Signal level'),
    tag('description', 'The level at the ship from the best station, in dBm, whether or not it is enough to serve.'),
    tag(
      'GroundOverlay',
      heading('Level at the ship') + tag('color', 'bfffffff') + icon(MAP_FILE) + tag('LatLonBox', box.join('')),
    ),
    tag(
      'ScreenOverlay',
      heading('Legend') + icon(LEGEND_FILE) + corner('overlayXY', 0, 0) + corner('screenXY', 10, 60),
    ),
  ];
  return {
    folder: `${tag('Folder', parts.join('\n'))}\n`,
    pictures: [
      [MAP_FILE, { width: columns, height: latsDeg.length, colourAt }],
      [LEGEND_FILE, LEGEND],
    ],
  };
}
