import { InputError } from '../../base/input-error.ts';
import { phrase } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import type { LonLat } from '../../geo/shape.ts';
import { takeGeometry } from '../../plan/geometry.ts';
import { Intake } from '../../plan/intake.ts';
import { checkedPosition, NOTICE } from '../../plan/plan.ts';
import { isResult } from '../../plan/properties.ts';
import { type Declaration, isSettingKey } from '../../plan/settings.ts';
import { type DecimalMark, readSetting, readValue, tidy } from '../../plan/values.ts';
import { type Axis, readAngle, readPosition, tryAngle, tryPair } from '../coordinates.ts';
import { ColumnError, type Preview, type ReadOptions, type ReadResult } from '../format.ts';
import { type Column, isHeader, type Layout, layOut, type Row } from './layout.ts';
import { geometryOfWkt } from './wkt.ts';

export const MAX_ROWS = 500_000;
const MAX_COLUMNS = 16_384;
const PREVIEW_ROWS = 6;
const GROUND: Declaration<number> = { label: '', unit: 'm', initial: 0, bounds: [-500, 4000] };
const TOTAL = /^(grand |sub)?(totals?|totale|totaal|sum|summe|gesamt|somme|suma|합계|총계|계|合計|総計|計)\P{L}*$/iu;

/** A leading apostrophe keeps a spreadsheet from running text as a formula. This undoes the writer's. */
const unguarded = (cell: string): string => cell.replace(/^'(?='*[=+\-@])/, '');

class TableReader {
  private readonly intake = new Intake();
  private readonly decimalMark: DecimalMark | undefined;
  private readonly pairOrder: Axis;
  private readonly byIndex: Map<number, Column>;
  private readonly keys: string[];

  constructor(
    private readonly layout: Layout,
    private readonly rowWord: string,
  ) {
    const { columns, body, headers } = layout;
    const coordinates = body.slice(0, 100).map((row) => `${this.cell(row, 'lat')} ${this.cell(row, 'lon')}`);
    this.decimalMark = (['.', ','] as const).find((mark) => coordinates.some((text) => text.includes(mark)));
    const pairs = body.slice(0, 500).map((row) => tryPair(this.cell(row, 'position')));
    const lonFirst =
      pairs.some((pair) => pair && !pair[0].axis && Math.abs(pair[0].deg) > 90) &&
      !pairs.some((pair) => pair && Math.abs(pair[1].deg) > 90);
    this.pairOrder = columns.has('lonlat') || lonFirst ? 'lon' : 'lat';
    if (pairs.some((pair) => pair && !pair[0].axis))
      this.intake.note(`Read each position as ${lonFirst ? 'longitude, then latitude' : 'latitude, then longitude'}`);
    this.byIndex = new Map(
      [...columns.values()]
        .filter(({ field }) => field !== 'track' && field !== 'time')
        .flatMap((column) => [column.index, ...(column.parts ?? [])].map((index) => [index, column] as const)),
    );
    // A column that is merely kept must not pass for a setting or the name, nor hide another of its header.
    const claims = (text: string, i: number): boolean =>
      (!layout.ours && (/^name$/i.test(text) || isSettingKey(text.toLowerCase()))) || headers.indexOf(text) < i;
    this.keys = headers.map((text, i) => (claims(text, i) ? `${text}_${i + 1}` : unguarded(text)));
  }

  private cell({ cells }: Row, field: Column['field']): string {
    const { index = -1, parts } = this.layout.columns.get(field) ?? {};
    return parts && cells[index]
      ? [index, ...parts]
          .map((at) => cells[at] ?? '')
          .join(' ')
          .trim()
      : (cells[index] ?? '');
  }

  private position(row: Row): LonLat {
    const { columns } = this.layout;
    if (!columns.has('lat'))
      return readPosition(this.cell(row, columns.has('lonlat') ? 'lonlat' : 'position'), this.pairOrder);
    const [latDeg, lonDeg] = (['lat', 'lon'] as const).map((axis) => {
      const angle = readAngle(this.cell(row, axis), axis);
      const side = angle.axis ? undefined : columns.get(axis)?.side;
      return side === 'negative' ? -Math.abs(angle.deg) : side ? -angle.deg : angle.deg;
    });
    return [lonDeg, latDeg];
  }

  private checkWidth({ cells }: Row): void {
    const { hasHeader, headers } = this.layout;
    if (hasHeader && cells.slice(headers.length).some(Boolean)) {
      throw new InputError(
        `it has ${cells.length} fields; wanted ${headers.length}, as in the header. A value that holds the delimiter needs quotes`,
      );
    }
  }

  private properties({ cells }: Row): Record<string, unknown> {
    const entries = cells.flatMap((cell, index): [string, unknown][] => {
      const { field, unit } = this.byIndex.get(index) ?? {};
      if (!cell || cell === NOTICE) return [];
      if (!field) return [[this.keys[index] ?? `column_${index + 1}`, unguarded(cell)]];
      if (isSettingKey(field) && this.layout.ours) return [[field, cell]];
      if (isSettingKey(field)) return [[field, readSetting(field, cell, { unit, decimalMark: this.decimalMark })]];
      return field === 'name' ? [['name', unguarded(cell)]] : [];
    });
    const properties = Object.fromEntries(entries);
    const ground = this.layout.columns.get('ground_m');
    if (!ground || !cells[ground.index]) return properties;
    const { mast_m: mastM, ...rest } = properties;
    if (typeof mastM !== 'number') return { ...properties, [this.keys[ground.index]]: cells[ground.index] };
    const groundM = readValue('the ground', GROUND, cells[ground.index], {
      unit: ground.unit,
      decimalMark: this.decimalMark,
    });
    this.intake.note("Added the mast to the ground's elevation, for the antenna's height above the sea");
    return { height_m: Number((groundM + mastM).toPrecision(12)), ...rest };
  }

  /** What a row is, if it is no data. */
  private aside(row: Row): string | undefined {
    const first = row.cells.find(Boolean) ?? '';
    const lat = tryAngle(this.cell(row, 'lat'));
    const placed =
      typeof lat !== 'string' ||
      ['position', 'lonlat', 'wkt'].some((field) => /\d/.test(this.cell(row, field as 'wkt')));
    if (!placed && first.startsWith('#')) return 'a comment';
    if (!placed && isHeader(row)) return 'a repeated header';
    if (!row.cells.some((cell) => TOTAL.test(cell))) return;
    if (!placed) return 'a totals row';
    if (row !== this.layout.body.at(-1) || typeof lat === 'string') return;
    const sum = this.layout.body
      .slice(0, -1)
      .reduce((total, other) => total + ((tryAngle(this.cell(other, 'lat')) as { deg?: number }).deg ?? 0), 0);
    return Math.abs(sum - lat.deg) < 0.01 ? 'a totals row' : undefined;
  }

  private each(take: (row: Row) => void): void {
    for (const row of this.layout.body) {
      const place = `${this.rowWord} ${row.line}`;
      const aside = this.aside(row);
      if (aside) this.intake.note(`Took ${place} for ${aside}`);
      else
        this.intake.row(place, () => {
          this.checkWidth(row);
          take(row);
        });
    }
  }

  private readStations(): void {
    const kindAt = this.layout.headers.indexOf('kind');
    this.each((row) => {
      const wkt = this.cell(row, 'wkt');
      const isPoint = this.cell(row, 'lat') !== '' || /^point/i.test(wkt);
      if (
        !isPoint &&
        isResult(
          { kind: row.cells[kindAt], sea_km2: row.cells[this.layout.headers.indexOf('sea_km2')] },
          /^[a-z]*/i.exec(wkt)?.[0] ?? '',
        )
      )
        return;
      if (this.layout.columns.has('wkt') && !this.cell(row, 'lat') && (wkt || !this.layout.columns.has('lat'))) {
        takeGeometry(this.intake, geometryOfWkt(wkt), this.properties(row));
      } else {
        this.intake.station(this.position(row), this.properties(row));
      }
    });
  }

  private readTracks(): void {
    const tracks = new Map<string, LonLat[]>();
    this.each((row) => {
      const position = checkedPosition(this.position(row));
      const key = this.cell(row, 'track');
      if (!tracks.has(key)) tracks.set(key, []);
      tracks.get(key)?.push(position);
    });
    for (const [name, line] of tracks)
      this.intake.row(`track ${shown(name)}`, () => this.intake.route([line], { name }));
  }

  read(tracks: boolean, notes: readonly string[]): ReadResult {
    const { columns, headers, hasHeader } = this.layout;
    for (const note of [...notes, ...this.layout.notes]) this.intake.note(note);
    for (const { index, field, guess, unit, side, parts } of columns.values()) {
      const column = hasHeader ? shown(headers[index]) : index + 1;
      if (side) this.intake.note(`Read column ${column} as degrees ${field === 'lat' ? 'south' : 'west'}`);
      if (parts)
        this.intake.note(`Read column ${column} together with ${parts.map((at) => shown(headers[at])).join(', ')}`);
      if (guess)
        this.intake.note(`Read column ${column} as ${guess}${field === 'height_m' ? `, in ${unit ?? 'metres'}` : ''}`);
      else if (unit && isSettingKey(field)) this.intake.note(`Read column ${column} as ${field}, from ${unit}`);
    }
    const unused = headers.filter(
      (text, i) => !this.byIndex.has(i) && this.layout.body.some(({ cells }) => cells[i]) && text !== 'kind',
    );
    if (unused.length > 0 && !tracks && !headers.includes('kind'))
      this.intake.note(`Kept but did not use the columns ${unused.map(shown).join(', ')}`);
    if (tracks) this.readTracks();
    else this.readStations();
    return this.intake.finish();
  }
}

/** Timed positions of a few ships, with nothing of a station about them. */
function looksLikeTracks({ columns, body }: Layout): boolean {
  const track = columns.get('track');
  if (!columns.has('time') || [...columns.keys()].some(isSettingKey)) return false;
  return track
    ? new Set(body.map(({ cells }) => cells[track.index])).size <= body.length / 2
    : !columns.has('name') && body.length > 1;
}

export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) throw new InputError('there are more than 500,000 rows; a plan holds at most 10,000 stations');
}

/** Reads rows of cells from any kind of table. */
export function readTable(
  source: readonly Row[],
  options: ReadOptions,
  rowWord: 'line' | 'row',
  notes: readonly string[],
): ReadResult {
  checkRowCount(source.length);
  const wide = source.find(({ cells }) => cells.length > MAX_COLUMNS);
  if (wide) throw new InputError(`${rowWord} ${wide.line}: it has more than 16,384 fields`);
  const rows = source
    .map(({ line, cells }) => ({ line, cells: cells.map(tidy) }))
    .filter(({ cells }) => cells.some(Boolean));
  if (rows.length === 0) throw new InputError('the table is empty');
  const layout = layOut(rows, options.columns);
  if (layout.body.length === 0 && !layout.doubt) throw new InputError('the table has a header but no rows');
  const tracks = options.rows ? options.rows === 'tracks' : looksLikeTracks(layout);
  const fieldAt = (i: number): string =>
    [...layout.columns.values()].find(
      ({ index, field }) => index === i && field !== 'time' && (tracks || field !== 'track'),
    )?.field ?? '';
  const preview: Preview = {
    headers: layout.headers,
    rows: layout.body.slice(0, PREVIEW_ROWS).map(({ cells }) => cells),
    fields: layout.headers.map((_, i) => fieldAt(i)),
    tracks,
  };
  if (layout.doubt)
    throw new ColumnError(
      `${rowWord} ${rows[0].line}: ${layout.doubt}; the first row is ${shown(rows[0].cells.join(', '))}`,
      preview,
    );

  const guessed =
    tracks && !options.rows ? ["Read the rows as ships' tracks in the order given, since they have times"] : [];
  const result = new TableReader(layout, rowWord).read(tracks, [...notes, ...guessed]);
  // One row past 90° among others that are not is a slip; most of them, and the columns themselves are wrong.
  const misplaced = result.badRows.map((row) => phrase(row)).filter((message) => /swapped|projected/.test(message));
  if (misplaced.length > layout.body.length / 2) throw new ColumnError(misplaced[0], preview);
  return { ...result, preview };
}
