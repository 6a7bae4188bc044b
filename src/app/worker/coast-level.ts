/** The level of the coastline that is just fine enough for a tile of 512 pixels. */
export function levelForZoom(zoom: number): number {
  return [4, 4, 3, 3, 2, 1, 1][zoom] ?? 0;
}
