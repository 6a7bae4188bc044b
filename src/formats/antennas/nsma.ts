import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import { signedDeg } from '../../model/antenna-pattern.ts';
import {
  DIPOLE_DBI,
  firstNumber,
  type Line,
  leastDb,
  lossOfField,
  numbersOf,
  type PatternReader,
  type Row,
} from './cuts.ts';

/** The file's head, or one cut: its keys in upper case, and its lines of numbers. */
interface Block {
  readonly place: string;
  readonly keys: Map<string, string>;
  readonly lines: Line[];
}

/** The head, then the cuts of the first frequency. */
function blocksOf(lines: readonly Line[]): Block[] {
  const blocks: Block[] = [{ place: '', keys: new Map(), lines: [] }];
  for (const line of lines) {
    const [, key, value] = /^([A-Z][A-Z\d]*):\s*,?\s*(.*)$/s.exec(line.text.replace(/!.*/, '').toUpperCase()) ?? [];
    if (key === 'ENDFIL' || (key === 'PATFRE' && blocks.length > 1)) break;
    if (key === 'PATCUT') blocks.push({ place: line.place, keys: new Map(), lines: [] });
    const block = blocks[blocks.length - 1];
    if (key) block.keys.set(key, value.replace(/[\s,]+$/, ''));
    else if (!line.text.startsWith('!')) block.lines.push(line);
  }
  return blocks;
}

/** "V/V" is the wanted polarization's own pattern, and "V/H" what leaks from the other. */
const isCoPolar = ({ keys }: Block): boolean => new Set(keys.get('POLARI')?.split(/\s*\/\s*/)).size < 2;

function rowsOf(cuts: readonly Block[], names: readonly string[], isField: boolean): Row[] {
  const cut = cuts.find((one) => names.includes(one.keys.get('PATCUT') ?? '') && isCoPolar(one));
  if (!cut) throw new InputError(message('nsma_cut_missing', { names: names.join(' or ') }));
  const stated = firstNumber(cut.keys.get('NUPOIN')) ?? cut.lines.length;
  const rows = cut.lines.map(({ place, text }): Row => {
    // A third number is the phase.
    const [deg, value] = numbersOf({ place, text: text.split(',', 2).join(', ') }, 'an angle', 'a gain');
    return [deg, isField ? lossOfField(value) : -value];
  });
  if (rows.length === 0 || rows.length !== stated)
    throw new InputError(message('nsma_rows_wrong', { place: cut.place, stated, found: rows.length }));
  return rows;
}

/** NSMA and TIA-804: `KEY:,value` lines, and cuts of angle and gain. Up is positive, unless the stated tilt shows otherwise. */
export const readNsma: PatternReader = (lines, note) => {
  const [{ keys }, ...cuts] = blocksOf(lines);
  const units = keys.get('GUNITS') ?? '';
  const [, gainUnit, cutUnit] = /^(DB[ID])\s*\/\s*(DB[IDR]|LIN)$/.exec(units) ?? [];
  if (!gainUnit) throw new InputError(message('nsma_units_wrong', { found: shown(units) }));
  const horizontal = rowsOf(cuts, ['H', 'AZ'], cutUnit === 'LIN');
  const upward = rowsOf(cuts, ['V', 'EL'], cutUnit === 'LIN');
  const peakDb = -Math.min(leastDb(horizontal), leastDb(upward));
  const isAbsolute = cutUnit === 'DBI' || cutUnit === 'DBD';
  if (!isAbsolute && peakDb > 1) note(message('pattern_not_relative', { peakDb }));
  const stated = firstNumber(keys.get('MDGAIN'));
  const [gain, unit] = stated === undefined && isAbsolute ? [peakDb, cutUnit] : [stated, gainUnit];
  const frequencyMhz = firstNumber(keys.get('PATFRE')) || null;
  const count = firstNumber(keys.get('NOFREQ')) ?? 1;
  if (count > 1) note(message('pattern_first_of', { count, mhz: frequencyMhz }));

  const statedDeg = firstNumber(keys.get('ELTILT')) ?? 0;
  const front = upward.filter(([deg]) => Math.abs(signedDeg(deg)) <= 90);
  const frontDb = leastDb(front);
  const peaksDeg = front.filter(([, db]) => db === frontDb).map(([deg]) => signedDeg(deg));
  const isDownward = statedDeg > 0 && peaksDeg.every((deg) => Math.abs(deg - statedDeg) < statedDeg);
  if (isDownward) note(message('pattern_down_positive', { statedDeg }));
  return {
    gainDbi: gain === undefined ? null : gain + (unit === 'DBD' ? DIPOLE_DBI : 0),
    frequencyMhz,
    // Some makers write a downtilt as negative.
    statedTiltDeg: keys.has('ELTILT') ? Math.abs(statedDeg) : undefined,
    horizontal,
    vertical: isDownward ? upward : upward.map(([deg, db]) => [-deg, db]),
  };
};
