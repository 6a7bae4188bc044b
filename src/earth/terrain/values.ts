import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import type { Crs } from '../crs/crs.ts';
import { type Block, NotTerrain, type Opening } from './grid.ts';
import { UNKNOWN } from './terrain.ts';

/** So common a mark for a void that files often do not declare it. */
const USUAL_VOID = -9999;

const UNITS: [names: RegExp, metres: number][] = [
  [/^(m|met(er|re)s?|m ?a\.?(m\.?)?s\.?l\.?|(m|met(er|re)s?) .*|unknown|unspecified|none|elevation|height|)$/, 1],
  [/^(us.?(survey.?)?f(oo|ee)?t|f(oo|ee)?t.?us)$/, 1200 / 3937],
  [/^(international.?)?f(oo|ee)?t$/, 0.3048],
  [/^(dm|decimet(er|re)s?)$/, 0.1],
  [/^(cm|centimet(er|re)s?)$/, 0.01],
  [/^(mm|millimet(er|re)s?)$/, 0.001],
  [/^(km|kilomet(er|re)s?)$/, 1000],
];

/** What a file says that its numbers mean, in its own words. */
export interface Meaning {
  readonly noData?: string;
  readonly scale?: string | number;
  readonly offset?: string | number;
  readonly unit?: string;
}

/** Each part from the first that states it. */
export function firstStated(...meanings: Meaning[]): Meaning {
  const part = <Key extends keyof Meaning>(key: Key): Meaning[Key] =>
    meanings.map((meaning) => meaning[key]).find(Boolean);
  return { noData: part('noData'), scale: part('scale'), offset: part('offset'), unit: part('unit') };
}

/** Gives the function that turns a block of a file's numbers into metres, in place where it can. */
export function metresFrom(
  { file, note }: Opening,
  meaning: Meaning,
  crs: Crs | undefined,
): (values: ArrayLike<number>) => Block {
  const unit = meaning.unit?.trim().toLowerCase() ?? '';
  const unitM = UNITS.find(([names]) => names.test(unit))?.[1];
  if (!unitM) throw new NotTerrain(message('terrain_unit_wrong', { name: file.name, unit: shown(meaning.unit) }));
  if (!unit && crs?.isInFeet) note(message('terrain_unit_guessed', { name: file.name }));
  const [scaleM, offsetM] = [Number(meaning.scale ?? 1) * unitM, Number(meaning.offset ?? 0) * unitM];
  if (!scaleM || !Number.isFinite(scaleM + offsetM))
    throw new InputError(message('terrain_scale_wrong', { name: file.name }));
  const isPlain = scaleM === 1 && offsetM === 0;
  const declared = Number(meaning.noData?.replace(',', '.'));
  return (values) => {
    const noData = values instanceof Float32Array ? Math.fround(declared) : declared;
    const isReused = values instanceof Float32Array || (isPlain && values instanceof Int16Array);
    const heightsM = isReused ? (values as Block) : new Float32Array(values.length);
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      heightsM[i] =
        value === noData || value === UNKNOWN || (isPlain && value === USUAL_VOID) ? UNKNOWN : value * scaleM + offsetM;
    }
    return heightsM;
  };
}
