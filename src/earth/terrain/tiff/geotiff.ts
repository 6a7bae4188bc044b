import { InputError, messageOf } from '../../../base/input-error.ts';
import { message } from '../../../base/messages/message.ts';
import { type Block, type Grid, NotTerrain, type Opening, type Sheet } from '../grid.ts';
import { type Placement, placementOf } from '../placement.ts';
import { isShading, mayBeGrey } from '../shading.ts';
import { inFile, sidecarsOf } from '../sidecars.ts';
import { UNKNOWN } from '../terrain.ts';
import { firstStated, metresFrom } from '../values.ts';
import { type Directory, directoriesOf, TAG } from './directory.ts';
import { georeferenceOf } from './georeference.ts';
import { type Image, imageOf, numberOf } from './image.ts';

/** Bits of the subfile type. */
const [OVERVIEW, MASK] = [1, 4];
const ALPHA_KINDS = [1, 2];
/** An overview is averaged, which lowers summits, so it serves only points at least this many of its cells apart. */
const CELLS_BETWEEN_POINTS = 2;

/** The raster or one overview of it. */
interface Level {
  readonly image: Image;
  /** An image, and the band of it, that is 0 where there is no data. */
  readonly mask?: readonly [Image, number];
}

const unreadable =
  (name: string) =>
  (error: unknown): never => {
    throw error instanceof InputError
      ? error
      : new InputError(message('geotiff_unreadable', { name, cause: messageOf(error) }));
  };

async function refusePictures(name: string, directory: Directory): Promise<void> {
  if ((await directory.text(TAG.description)).startsWith('Offing: level'))
    throw new NotTerrain(message('terrain_is_levels', { name }));
  const [bits, bands] = [await numberOf(directory, TAG.bits, 1), await numberOf(directory, TAG.bands, 1)];
  if ((await numberOf(directory, TAG.photometric)) > 1 || bits < 8 || (bits === 8 && bands > 2))
    throw new NotTerrain(message('terrain_is_picture', { name }));
}

/** The finest first. */
async function levelsOf(directories: Directory[], overviews: Directory[]): Promise<Level[]> {
  const kinds = await Promise.all(directories.map((directory) => numberOf(directory, TAG.subfileType)));
  const masks = await Promise.all(directories.filter((_, i) => kinds[i] & MASK).map((mask) => imageOf(mask, true)));
  const levels: Level[] = [];
  for (const directory of [...directories.filter((_, i) => i === 0 || kinds[i] === OVERVIEW), ...overviews]) {
    if ((await numberOf(directory, TAG.subfileType)) & MASK) continue;
    const image = await imageOf(directory, masks.length > 0);
    const alpha = (await directory.numbers(TAG.extraSamples)).findIndex((kind) => ALPHA_KINDS.includes(kind));
    const mask = masks.find((other) =>
      (['columns', 'blockColumns', 'blockRows'] as const).every((key) => other[key] === image[key]),
    );
    levels.push({ image, mask: alpha >= 0 ? [image, alpha + 1] : mask && [mask, 0] });
  }
  if (levels.length === 0) throw new Error('it holds no image');
  return levels.sort((a, b) => b.image.columns - a.image.columns);
}

function gridOf({ image, mask }: Level, placement: Placement, inMetres: (values: ArrayLike<number>) => Block): Grid {
  return {
    ...image,
    placing: placement.placing(image.columns, image.rows),
    async load(across, down) {
      const samples = await image.samples(across, down, 0);
      if (!samples) return;
      const heightsM = inMetres(samples.values);
      for (const valid of [samples.mask, (await mask?.[0].samples(across, down, mask[1]))?.values]) {
        for (let i = 0; valid && i < valid.length; i++) if (valid[i] === 0) heightsM[i] = UNKNOWN;
      }
      return heightsM;
    },
  };
}

async function sheetOf(opening: Opening): Promise<Sheet> {
  const { name } = opening.file;
  const directories = await directoriesOf(opening.file);
  await refusePictures(name, directories[0]);
  const [own, { corrected, spare }] = [await georeferenceOf(directories[0]), await sidecarsOf(opening)];
  const affine = corrected.affine ?? own.affine ?? spare.affine;
  if (!affine) throw new InputError(message('geotiff_unplaced', { name }));
  const crs = (await corrected.crs()) ?? (await inFile(name, own.crs)) ?? (await spare.crs());
  const meaning = firstStated(corrected.meaning, own.meaning, spare.meaning);
  const inMetres = metresFrom(opening, meaning, crs);
  const overviews = opening.beside('.ovr');
  const levels = await levelsOf(directories, overviews ? await directoriesOf(overviews) : []);
  const { columns, rows } = levels[0].image;
  const placement = placementOf(opening, affine, crs, columns, rows);
  const grids = levels.map((level) => gridOf(level, placement, inMetres));

  const isBytes = (await numberOf(directories[0], TAG.bits)) === 8;
  const isStatedHeights = Boolean(meaning.unit) || Number(meaning.scale ?? 1) !== 1;
  const refuseShading = async (): Promise<void> => {
    if (isStatedHeights || !(await isShading(grids[0], isBytes))) return;
    throw new NotTerrain(message('terrain_is_shading', { name }));
  };
  // Wider numbers are nearly always heights, so they are not decoded for this before they are needed.
  let checked = isBytes ? refuseShading() : undefined;
  await checked;
  if (isBytes && !isStatedHeights) opening.note(message('terrain_in_bytes', { name }));
  const load = async (grid: Grid, across: number, down: number): Promise<Block | undefined> => {
    const block = await grid.load(across, down);
    if (!checked && block && mayBeGrey(block)) checked = refuseShading();
    await checked;
    return block;
  };
  return {
    bounds: placement.bounds,
    gridFor(spacingM) {
      const isFine = (grid: Grid): boolean =>
        (CELLS_BETWEEN_POINTS * placement.cellM * columns) / grid.columns <= spacingM;
      const grid = grids.findLast(isFine) ?? grids[0];
      return { ...grid, load: (across, down) => load(grid, across, down).catch(unreadable(name)) };
    },
  };
}

export const geotiffSheet = (opening: Opening): Promise<Sheet> => sheetOf(opening).catch(unreadable(opening.file.name));
