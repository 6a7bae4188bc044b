import { KM_PER_NAUTICAL_MILE } from '../model/horizon.ts';

const LONGEST_PIXELS = 110;

/** Scale bars of a round length, in km and in nautical miles. */
export function scaleBars(kmPerPixel: number): { label: string; pixels: number }[] {
  return Object.entries({ km: 1, NM: KM_PER_NAUTICAL_MILE }).map(([unit, kmPerUnit]) => {
    const most = (LONGEST_PIXELS * kmPerPixel) / kmPerUnit;
    const decade = 10 ** Math.floor(Math.log10(most));
    const length = decade * ([5, 2].find((step) => step * decade <= most) ?? 1);
    return { label: `${Number(length.toPrecision(1))} ${unit}`, pixels: (length * kmPerUnit) / kmPerPixel };
  });
}
