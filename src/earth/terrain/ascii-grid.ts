import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import { checkpoint } from '../../base/work.ts';
import type { Grid, Opening, Sheet } from './grid.ts';
import { placementOf } from './placement.ts';
import { sidecarsOf } from './sidecars.ts';
import type { TerrainFile } from './terrain.ts';
import { firstStated, metresFrom } from './values.ts';

const HEADER_BYTES = 4096;
const SCAN_BYTES = 2 ** 22;
const BLOCK_CELLS = 2 ** 16;
const MAX_BLOCK_BYTES = 2 ** 26;
const SPACE = 32;

const latin1 = new TextDecoder('latin1');
const numberIn = (text: string | undefined): number => Number(text?.replace(',', '.'));

async function headerOf(file: TerrainFile): Promise<{ fields: Map<string, string>; end: number }> {
  const text = latin1.decode(await file.read(0, Math.min(file.size, HEADER_BYTES)));
  const fields = new Map<string, string>();
  const line = /(?:ï»¿)?\s*(ncols|nrows|[xy]ll(?:corner|center|centre)|cellsize|d[xy]|nodata_?value)[ \t]+(\S+)/iy;
  let end = 0;
  for (let match = line.exec(text); match; match = line.exec(text)) {
    fields.set(match[1].toLowerCase().replace('centre', 'center').replace('_', ''), match[2]);
    end = line.lastIndex;
  }
  return { fields, end };
}

/** Where every `each`th value starts, then the file's end. Rows need not be lines, so the values are counted. */
async function startsOf(file: TerrainFile, from: number, each: number, wanted: number): Promise<number[]> {
  const starts: number[] = [];
  let [count, isInValue] = [0, false];
  for (let offset = from; offset < file.size && count <= wanted; offset += SCAN_BYTES) {
    const bytes = await file.read(offset, Math.min(SCAN_BYTES, file.size - offset));
    for (let at = 0; at < bytes.length && count <= wanted; at++) {
      if (bytes[at] > SPACE && !isInValue && count++ % each === 0) starts.push(offset + at);
      isInValue = bytes[at] > SPACE;
    }
    await checkpoint({});
  }
  if (count !== wanted)
    throw new InputError(
      message('grid_count_wrong', { name: file.name, wanted, found: count > wanted ? 'more' : count }),
    );
  return [...starts, file.size];
}

function valuesIn(name: string, bytes: Uint8Array, noData: string | undefined): Float32Array {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they part values, as in `startsOf`
  const words = latin1.decode(bytes).match(/[^\x00- ]+/g) ?? [];
  return new Float32Array(words.length).map((_, i) => {
    const value = Number(words[i]);
    if (!Number.isNaN(value) || words[i] === noData || /^(-?nan|null|\*)$/i.test(words[i])) return value;
    if (Number.isNaN(numberIn(words[i])))
      throw new InputError(message('grid_not_height', { name, found: shown(words[i]) }));
    return numberIn(words[i]);
  });
}

/** ESRI's ASCII grid. It is scanned once when first needed, and then only the rows wanted are parsed. */
export async function asciiSheet(opening: Opening): Promise<Sheet> {
  const { file } = opening;
  const { fields, end } = await headerOf(file);
  const field = (...keys: string[]): number => {
    const text = keys.map((key) => fields.get(key)).find(Boolean);
    const value = numberIn(text);
    if (keys[0].startsWith('n') ? Number.isInteger(value) && value > 0 : Number.isFinite(value)) return value;
    throw new InputError(
      message('grid_header_wrong', { name: file.name, key: keys[0], found: text ? shown(text) : 'missing' }),
    );
  };
  const [columns, rows, dx, dy] = [field('ncols'), field('nrows'), field('cellsize', 'dx'), field('cellsize', 'dy')];
  const west = field('xllcorner', 'xllcenter') - (fields.has('xllcorner') ? 0 : dx / 2);
  const south = field('yllcorner', 'yllcenter') - (fields.has('yllcorner') ? 0 : dy / 2);
  if (2 * columns * rows > file.size)
    throw new InputError(message('grid_too_short', { name: file.name, columns, rows }));
  const { corrected, spare } = await sidecarsOf(opening);
  const crs = (await spare.crs()) ?? (await corrected.crs());
  const placement = placementOf(opening, [west, dx, 0, south + rows * dy, 0, -dy], crs, columns, rows);
  const noData = fields.get('nodatavalue');
  const inMetres = metresFrom(opening, firstStated({ noData }, corrected.meaning, spare.meaning), crs);
  const blockRows = Math.ceil(BLOCK_CELLS / columns);
  let index: Promise<number[]> | undefined;
  const grid: Grid = {
    placing: placement.placing(columns, rows),
    columns,
    rows,
    blockColumns: columns,
    blockRows,
    async load(_, down) {
      index ??= startsOf(file, end, blockRows * columns, columns * rows);
      const [start, stop] = (await index).slice(down, down + 2);
      if (stop - start > MAX_BLOCK_BYTES) throw new InputError(message('grid_rows_too_long', { name: file.name }));
      return inMetres(valuesIn(file.name, await file.read(start, stop - start), noData));
    },
  };
  return { bounds: placement.bounds, gridFor: () => grid };
}
