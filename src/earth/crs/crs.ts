import type { Message } from '../../base/messages/message.ts';

/** A coordinate system. x is always the easting or longitude and y the northing or latitude, as GIS files store them. */
export interface Crs {
  /** Such as "Korea 2000 / Central Belt 2010 (EPSG:5186)". */
  readonly name: string;
  readonly isGeographic: boolean;
  /** Its coordinates are WGS 84's degrees as they stand, to a metre or two. */
  readonly isWgs84: boolean;
  readonly isInFeet?: boolean;
  /** Both give NaN for a point that the system cannot hold. */
  toLonLat(x: number, y: number): [lonDeg: number, latDeg: number];
  fromLonLat(lonDeg: number, latDeg: number): [x: number, y: number];
  /** Why positions may be some way off. */
  readonly warning?: Message;
}

export const WGS_84: Crs = {
  name: 'WGS 84 (EPSG:4326)',
  isGeographic: true,
  isWgs84: true,
  toLonLat: (x, y) => [x, y],
  fromLonLat: (lonDeg, latDeg) => [lonDeg, latDeg],
};

const EPSG_CODE =
  /^(?:(?:urn:(?:x-)?ogc:def:crs:)?(?:EPSG|ESRI)[:\s]*(?:[\d.]*:)?|https?:.*(?:\/EPSG\/[\d.]+\/|epsg\.xml#))?(\d+)$/i;

/**
 * The system that an EPSG code, an OGC URN or URL, or WKT of any dialect names. Throws an InputError that names a system
 * which cannot be converted. The tables and projections are loaded only when needed.
 */
export async function crsNamed(text: string): Promise<Crs> {
  const name = text.trim();
  const code = Number(EPSG_CODE.exec(name)?.[1]);
  if (code === 4326 || /^(?:[^[]*[:/])?(?:CRS:?84h?|WGS[ _]?(?:19)?84)$/i.test(name)) return WGS_84;
  if (code >= 0) return (await import('./registry.ts')).crsOfCode(code);
  if (/^Projection\s/i.test(name)) return (await import('./arc-info.ts')).crsOfArcInfo(name);
  return (await import('./wkt.ts')).crsOfWkt(name);
}
