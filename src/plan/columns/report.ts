import { message } from '../../base/messages/message.ts';
import type { Intake } from '../intake.ts';
import { declarationOf } from './fit.ts';
import { type Column, type Grid, textAt, valuesIn } from './grid.ts';
import { LOOSE, unitOf } from './headers.ts';
import { isPositionField, type Judgement } from './judge.ts';
import type { Tracks } from './movement.ts';
import type { Preview } from './options.ts';
import { withoutDatum } from './qualifiers.ts';

const LISTED_COLUMNS = 30;
const PREVIEW_ROWS = 6;
const PREVIEW_COLUMNS = 200;

/** Says how each column was read, unless it has our own name. */
export function reportColumns(intake: Intake, grid: Grid, { columns, misfits }: Judgement): void {
  for (const { index, field, unit, vague, rank, stated, guessed, unitAt, basisAt } of columns) {
    const column = grid.keys[index];
    if (field === 'name' && (guessed || rank >= LOOSE)) intake.note(message('column_guessed', { column, field }));
    if (!declarationOf(field) || (rank < 1 && !unit && field !== 'erp' && field !== 'eirp')) continue;
    const isBare = !unit && valuesIn(grid, index).some((text) => /^[\d\s.,+-]+$/.test(text));
    const others = [unitAt, basisAt].flatMap((at) => (at === undefined ? [] : grid.keys[at]));
    if (others.length > 0) intake.note(message('column_parts', { column, others }));
    if (basisAt !== undefined && (vague || unit)) continue;
    if (stated && (unit || unitOf(field) !== 'W')) continue;
    if (vague && field === 'height_m' && valuesIn(grid, index).every((text) => withoutDatum(field, text) !== text))
      continue;
    if (vague && vague !== 'sea' && field === 'height_m') intake.note(message('height_guessed', { column, unit }));
    else if (isBare && (unitOf(field) === 'W' || unitOf(field) === 'm' || unitOf(field) === 'dBi'))
      intake.note(message('unit_guessed', { column, field, unit: unitOf(field) }));
    else intake.note(message('column_read', { column, field, unit }));
  }
  for (const { index, field, unit } of misfits) {
    const values = { column: grid.keys[index], field, unit, example: valuesIn(grid, index)[0]?.slice(0, 60) };
    intake.note(message(/^(MW|mw)$/.test(unit ?? '') ? 'megawatts' : 'column_misfit', values));
  }
}

export function reportUnused(intake: Intake, keys: readonly string[]): void {
  if (keys.length > 0)
    intake.note(message('columns_unused', { columns: keys.slice(0, LISTED_COLUMNS), count: keys.length }));
}

export function previewOf(grid: Grid, columns: readonly Column[], tracks?: Pick<Tracks, 'shipAt'>): Preview {
  const headers = grid.keys.slice(0, PREVIEW_COLUMNS);
  const fields = headers.map(() => '');
  for (const { field, index, parts = [], hemisphere = -1 } of columns) {
    const isOfTracks = field === 'time' || field === 'date';
    const isUsed = isPositionField(field) || (tracks ? isOfTracks : !isOfTracks && field !== 'track');
    if (isUsed && index in fields && !fields.includes(field)) fields[index] = field;
    for (const part of [...parts, hemisphere]) if (part in fields) fields[part] = 'part';
  }
  if (tracks?.shipAt !== undefined && tracks.shipAt in fields) fields[tracks.shipAt] = 'track';
  const rows = Array.from({ length: Math.min(PREVIEW_ROWS, grid.rowCount) }, (_, row) =>
    headers.map((_, column) => textAt(grid, row, column).slice(0, 200)),
  );
  return { headers, rows, fields, tracks: Boolean(tracks) };
}
