import { type Crs, WGS_84 } from '../../crs/crs.ts';
import type { GeoKeys } from '../../crs/geo-keys.ts';
import type { Affine } from '../placement.ts';
import type { Meaning } from '../values.ts';
import { type Directory, TAG } from './directory.ts';

const KEY = { model: 1024, rasterType: 1025, geographic: 2048, vertical: 4096, verticalUnit: 4099 };
const [GEOGRAPHIC, PIXEL_IS_POINT] = [2, 2];
/** By EPSG's codes for units, and for the systems of heights that are in feet. */
const VERTICAL_UNITS: Record<number, string> = {
  ...{ 9001: 'm', 9002: 'ft', 9003: 'ftUS', 1033: 'cm', 1025: 'mm' },
  ...{
    5702: 'ftUS',
    6360: 'ftUS',
    8052: 'ftUS',
    5754: 'ft',
    6130: 'ft',
    6131: 'ft',
    6132: 'ft',
    8050: 'ft',
    8228: 'ft',
  },
};

async function geoKeysOf(directory: Directory): Promise<GeoKeys> {
  const [table, numbers] = [await directory.numbers(TAG.geoKeys), await directory.numbers(TAG.geoNumbers)];
  const text = await directory.text(TAG.geoTexts);
  const keys = { numbers: new Map<number, number[]>(), texts: new Map<number, string>() };
  for (let at = 4; at + 4 <= table.length && at <= 4 * Math.min(table[3], 200); at += 4) {
    const [key, place, count, value] = table.subarray(at, at + 4);
    if (place === TAG.geoTexts) keys.texts.set(key, text.slice(value, value + count - 1));
    else
      keys.numbers.set(
        key,
        place === TAG.geoNumbers ? [...numbers.subarray(value, value + Math.min(count, 7))] : [value],
      );
  }
  return keys;
}

function affineOf(matrix: Float64Array, [dx, dy]: Float64Array, tie: Float64Array): Affine | undefined {
  if (tie.length >= 6 && dx && dy)
    return [tie[3] - tie[0] * dx, dx, 0, tie[4] + tie[1] * Math.abs(dy), 0, -Math.abs(dy)];
  if (matrix.length === 16) return [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]];
}

/** What a GeoTIFF's own tags say of its place and of its first band's numbers, read as GDAL reads them. */
export async function georeferenceOf(
  directory: Directory,
): Promise<{ affine?: Affine; meaning: Meaning; crs(): Promise<Crs | undefined> }> {
  const keys = await geoKeysOf(directory);
  const key = (code: number): number => keys.numbers.get(code)?.[0] ?? 0;
  const [scale, tie] = [await directory.numbers(TAG.pixelScale), await directory.numbers(TAG.tiePoints)];
  const a = affineOf(await directory.numbers(TAG.transformation), scale, tie);
  const half = key(KEY.rasterType) === PIXEL_IS_POINT ? 0.5 : 0;
  const items = [...(await directory.text(TAG.gdalMetadata)).matchAll(/<Item ([^<>]*)>([^<]*)</g)];
  const item = (attribute: RegExp): string | undefined =>
    items.find(([, attributes]) => attribute.test(attributes) && !/sample="[1-9]/.test(attributes))?.[2];
  const scaleZ = key(KEY.vertical) && scale[2] ? scale[2] : undefined;
  return {
    affine: a && [a[0] - half * (a[1] + a[2]), a[1], a[2], a[3] - half * (a[4] + a[5]), a[4], a[5]],
    meaning: {
      noData: await directory.text(TAG.gdalNoData),
      scale: item(/role="scale"/) ?? scaleZ,
      offset: item(/role="offset"/) ?? (scaleZ && tie[5] - tie[2] * scaleZ),
      unit:
        item(/role="unittype"/) ??
        VERTICAL_UNITS[key(KEY.vertical)] ??
        VERTICAL_UNITS[key(KEY.verticalUnit)] ??
        item(/name="units?"/i),
    },
    async crs() {
      if (key(KEY.model) === GEOGRAPHIC && key(KEY.geographic) === 4326) return WGS_84;
      if (keys.numbers.size > 0) return (await import('../../crs/geo-keys.ts')).crsOfGeoKeys(keys);
    },
  };
}
