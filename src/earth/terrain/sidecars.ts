import { InputError } from '../../base/input-error.ts';
import { placed } from '../../base/messages/message.ts';
import { type Crs, crsNamed } from '../crs/crs.ts';
import type { Opening } from './grid.ts';
import type { Affine } from './placement.ts';
import type { Meaning } from './values.ts';

const MAX_BYTES = 2 ** 20;

/** What the small files beside a raster say of it. */
export interface Sidecars {
  /** From GDAL's `.aux.xml`, which outranks the raster's own tags. */
  readonly corrected: { readonly affine?: Affine; readonly meaning: Meaning; crs(): Promise<Crs | undefined> };
  /** From a `.prj` and a world file, which only stand in for missing tags. */
  readonly spare: { readonly affine?: Affine; readonly meaning: Meaning; crs(): Promise<Crs | undefined> };
}

/** Runs `read`, and names the file in any InputError from it. */
export async function inFile<T>(name: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof InputError ? new InputError(placed(name, error.said)) : error;
  }
}

async function textBeside({ beside }: Opening, ...endings: string[]): Promise<string> {
  const file = endings.map(beside).find(Boolean);
  const bytes = (await file?.read(0, Math.min(file.size, MAX_BYTES))) ?? new Uint8Array();
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding).decode(bytes).trim();
}

/** A world file places the middle of the first cell. */
function worldAffine(text: string): Affine {
  const [a, d, b, e, x, y] = text.replaceAll(',', '.').split(/\s+/).map(Number);
  return [x - (a + b) / 2, a, b, y - (d + e) / 2, d, e];
}

export async function sidecarsOf(opening: Opening): Promise<Sidecars> {
  const [aux, prj] = [await textBeside(opening, '.aux.xml'), await textBeside(opening, '.prj')];
  const world = await textBeside(opening, '.tfw', '.tifw', '.tiffw', '.wld');
  const element = (name: string): string | undefined =>
    new RegExp(`<${name}(?: [^<>]{0,200})?>([^<]*)<`).exec(aux)?.[1].replaceAll('&quot;', '"');
  const crsIn = (text: string | undefined) => async (): Promise<Crs | undefined> =>
    text ? inFile(opening.file.name, () => crsNamed(text)) : undefined;
  return {
    corrected: {
      affine: element('GeoTransform')?.split(',').map(Number) as Affine | undefined,
      meaning: {
        noData: element('NoDataValue'),
        scale: element('Scale'),
        offset: element('Offset'),
        unit: element('UnitType'),
      },
      crs: crsIn(element('SRS')),
    },
    spare: {
      affine: world ? worldAffine(world) : undefined,
      meaning: {
        unit: /^Zunits[ \t]+(?!NO\b)(\S+)|VERT_?CS\[.*?UNIT\["([^"]+)/im
          .exec(prj.slice(0, 20_000))
          ?.slice(1)
          .find(Boolean),
      },
      crs: crsIn(prj),
    },
  };
}
