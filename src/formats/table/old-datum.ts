import { type Message, message } from '../../base/messages/message.ts';
import { type Column, type Grid, valuesIn } from '../../plan/columns/grid.ts';

/** Datums that lie tens or hundreds of metres from WGS 84, each with the EPSG code of its degrees. */
const OLD_DATUMS: readonly (readonly [name: string, code: number, pattern: RegExp])[] = [
  ['ED50', 4230, /(?<![a-z])ed[ _-]?(19)?50/i],
  ['NAD27', 4267, /nad[ _-]?(19)?27/i],
  ['OSGB36', 4277, /osgb/i],
  ['Tokyo', 4301, /tokyo|동경 ?측지|日本測地系(?! ?20)/i],
  ['DHDN', 4314, /dhdn|potsdam/i],
  ['Pulkovo 1942', 4284, /pulkovo|ск-?42/i],
  ['AGD66', 4202, /agd[ _-]?66/i],
  ['AGD84', 4203, /agd[ _-]?84/i],
  ['NZGD49', 4272, /nzgd[ _-]?(19)?49/i],
];
const DATUM_HEADER = /datum|crs|coordinate system|측지계|좌표계|測地系/i;

/** A warning, if the position's headers or a column of datums names an old one. */
export function oldDatumIn(grid: Grid, placing: readonly Column[]): Message[] {
  const datumAt = grid.headers.findIndex((header) => DATUM_HEADER.test(header));
  const texts = [...placing.map(({ index }) => grid.headers[index]), ...(datumAt < 0 ? [] : valuesIn(grid, datumAt))];
  const found = OLD_DATUMS.find(([, , pattern]) => texts.some((text) => pattern.test(text)));
  return found ? [message('old_datum', { name: found[0], code: found[1] })] : [];
}
