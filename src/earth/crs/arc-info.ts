import { convertible, unconvertible } from './convert.ts';
import type { Crs } from './crs.ts';
import { datumNamed, datumOfSystem } from './registry.ts';

/** ArcInfo's short names for datums, with a system on each. */
const SYSTEMS: Record<string, number> = { NAD83: 4269, NAD27: 4267, WGS72: 4322, ED50: 4230, GDA94: 4283 };

/** From the older `.prj` of one keyword a line, which still comes with ASCII grids. Degrees and UTM only. */
export function crsOfArcInfo(text: string): Crs {
  const field = (key: string): string => new RegExp(`^${key}[ \\t]+(\\S+)`, 'im').exec(text)?.[1].toUpperCase() ?? '';
  const [projection, zone, datumName] = [
    field('Projection'),
    Number(field('Zone')),
    field('Datum') || field('Spheroid'),
  ];
  const name = [projection, zone || '', datumName].filter(Boolean).join(' ');
  const datum = datumOfSystem(SYSTEMS[datumName]) ?? datumNamed(datumName);
  const isUtm = projection === 'UTM' && /^MET/.test(field('Units')) && Math.abs(zone) >= 1 && Math.abs(zone) <= 60;
  if (!datum || !(isUtm || (projection === 'GEOGRAPHIC' && field('Units') === 'DD')))
    throw unconvertible(name, 'unknown');
  const northingM = (zone < 0 ? 1e7 : 0) + Number(field('Yshift'));
  const definition = `+proj=tmerc +lon_0=${6 * Math.abs(zone) - 183} +k_0=0.9996 +x_0=${5e5 + Number(field('Xshift'))} +y_0=${northingM}`;
  return convertible({ name, datum, axesM: datum.axesM, meridianDeg: 0, definition: isUtm ? definition : undefined });
}
