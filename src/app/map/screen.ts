import type { MapLibreMap } from 'maplibre-gl';
import { mercatorLatDeg, mercatorY } from '../../geo/mercator.ts';
import { type LonLat, wrapLonDeg } from '../../geo/shape.ts';

export type Pixel = readonly [x: number, y: number];

/** The map as it stands at one moment: flat, north up. */
export class Screen {
  readonly width: number;
  readonly height: number;
  readonly zoom: number;
  private readonly worldPixels: number;
  private readonly centre: LonLat;

  constructor(map: MapLibreMap) {
    const { style } = map.getCanvas();
    [this.width, this.height] = [Number.parseFloat(style.width), Number.parseFloat(style.height)];
    this.zoom = map.getZoom();
    this.worldPixels = 512 * 2 ** this.zoom;
    this.centre = [map.getCenter().lng, map.getCenter().lat];
  }

  /** Of the world's repeats, the one nearest to `nearX`, by default the middle of the map. */
  pixelOf([lonDeg, latDeg]: LonLat, nearX = this.width / 2): Pixel {
    const x = this.width / 2 + ((lonDeg - this.centre[0]) / 360) * this.worldPixels;
    return [
      x - this.worldPixels * Math.round((x - nearX) / this.worldPixels),
      this.height / 2 + (mercatorY(latDeg) - mercatorY(this.centre[1])) * this.worldPixels,
    ];
  }

  /** The longitude runs on past ±180°. */
  lonLatAt([x, y]: Pixel): LonLat {
    return [
      this.centre[0] + (360 * (x - this.width / 2)) / this.worldPixels,
      mercatorLatDeg(mercatorY(this.centre[1]) + (y - this.height / 2) / this.worldPixels),
    ];
  }

  /** Each point is placed near the one before, so a line never jumps round the world. */
  pixelsOf(line: readonly LonLat[], nearX?: number): Pixel[] {
    const pixels: Pixel[] = [];
    for (const position of line) pixels.push(this.pixelOf(position, pixels.at(-1)?.[0] ?? nearX));
    return pixels;
  }

  shows([x, y]: Pixel, margin = 0): boolean {
    return x >= margin && x <= this.width - margin && y >= margin && y <= this.height - margin;
  }

  /** The item nearest to a pixel, if any is within reach. */
  nearest<T extends { readonly position: LonLat }>(items: Iterable<T>, to: Pixel, reachPixels: number): T | undefined {
    let [best, least]: [T | undefined, number] = [undefined, reachPixels];
    for (const item of items) {
      const [x, y] = this.pixelOf(item.position, to[0]);
      const pixels = Math.hypot(x - to[0], y - to[1]);
      if (pixels <= least) [best, least] = [item, pixels];
    }
    return best;
  }
}

/** To a tenth of a metre, which is finer than any click. */
export function positionAt(map: MapLibreMap, [x, y]: Pixel): LonLat {
  const { lng, lat } = map.unproject([x, y]);
  return [Number(wrapLonDeg(lng).toFixed(6)), Number(lat.toFixed(6))];
}
