import { viewOf } from '../../base/bytes.ts';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { Tally } from '../size.ts';
import type { Decoded } from '../text.ts';
import { type Cell, decodeCells, statedEncoding } from './cell-text.ts';

/** A dBase table, which holds a shapefile's attributes. */
export interface Table {
  readonly names: string[];
  /** Undefined for a deleted record. */
  readonly rows: (unknown[] | undefined)[];
  readonly note?: Decoded['note'];
}

const BLOCK_BYTES = 32;
const NAME_BYTES = 10;
const [END_OF_FIELDS, DELETED, SPACE] = [0x0d, 0x2a, 0x20];

const damaged = (): InputError => new InputError(message('dbf_damaged'));

function fieldsOf(header: Uint8Array): { name: Uint8Array; type: string; start: number; end: number }[] {
  const fields = [];
  let end = 1;
  for (let at = BLOCK_BYTES; at + BLOCK_BYTES <= header.length && header[at] !== END_OF_FIELDS; at += BLOCK_BYTES) {
    const start = end;
    end += header[at + 16];
    const name = header.subarray(
      at,
      at + NAME_BYTES + (header[at + NAME_BYTES - 1] && header[at + NAME_BYTES] ? 1 : 0),
    );
    fields.push({ name, type: String.fromCharCode(header[at + 11]), start, end });
  }
  return fields;
}

function cellOf(field: Uint8Array): Cell {
  let end = field.includes(0) ? field.indexOf(0) : field.length;
  while (field[end - 1] === SPACE) end--;
  return { bytes: field.subarray(0, end), isFull: end === field.length };
}

function typed(text: string, type: string): unknown {
  if (type === 'L') return /^[TYFN]$/i.test(text) ? /[TY]/i.test(text) : null;
  if (type === 'D') return Number(text) > 0 ? text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') : null;
  // Memos, pictures and the like point into another file.
  if (type !== 'N' && type !== 'F') return type === 'C' ? text : null;
  if (/^\**$/.test(text)) return null;
  // A long identifier would lose its last digits as a number.
  return Number.isFinite(Number(text)) && !/^\d{16,}$/.test(text) ? Number(text) : text;
}

/** Reads the first `count` records. */
export async function readDbf(
  dbf: Uint8Array,
  count: number,
  tally: Tally,
  cpg?: Uint8Array,
  encoding?: string,
): Promise<Table> {
  if (dbf.length < BLOCK_BYTES) throw damaged();
  const view = viewOf(dbf);
  const [headerBytes, recordBytes] = [view.getUint16(8, true), view.getUint16(10, true)];
  const fields = fieldsOf(dbf.subarray(0, headerBytes));
  if (headerBytes + count * recordBytes > dbf.length || (fields.at(-1)?.end ?? 1) > recordBytes) throw damaged();
  tally.add('fields', count * Math.max(1, fields.length));

  const foreign: (Cell & { row: unknown[]; column: number })[] = [];
  const put = (row: unknown[], field: Uint8Array, type: string): void => {
    const cell = cellOf(field);
    if (type === 'I' && field.length === 4) row.push(viewOf(field).getInt32(0, true));
    else if (type === 'C' && cell.bytes.some((byte) => byte > 0x7f))
      foreign.push({ ...cell, row, column: row.push('') - 1 });
    else row.push(typed(Reflect.apply(String.fromCharCode, undefined, cell.bytes).trim(), type));
  };
  const names: string[] = [];
  for (const { name } of fields) put(names, name, 'C');
  const rows = Array.from({ length: count }, (_, i) => {
    const at = headerBytes + i * recordBytes;
    if (dbf[at] === DELETED) return undefined;
    const row: unknown[] = [];
    for (const { type, start, end } of fields) put(row, dbf.subarray(at + start, at + end), type);
    return row;
  });
  const { texts, note } = await decodeCells(foreign, { given: encoding, stated: statedEncoding(cpg, dbf[29]) });
  for (const [i, { row, column }] of foreign.entries()) row[column] = texts[i]?.trim();
  return { names, rows, note };
}
