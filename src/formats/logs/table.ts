import { InputError } from '../../base/input-error.ts';
import { type Message, message, phrase, placed } from '../../base/messages/message.ts';
import type { Crs } from '../../earth/crs/crs.ts';
import type { Declaration } from '../../plan/settings.ts';
import { readValue, tidy } from '../../plan/values.ts';
import { FLAG, Log } from '../../trial/log.ts';
import { type Row, SEARCHED_ROWS } from '../table/layout.ts';
import { type LogColumns, type LogField, logColumns, type Named } from './columns.ts';
import { isLevelDbm } from './levels.ts';
import { levelsFromSnr, markRelayed, takeOffNoise } from './lora.ts';
import { Places } from './places.ts';

export interface TableOptions {
  readonly columns?: Named;
  readonly crs?: Crs;
}

const SAMPLED_ROWS = 500;
const OF_A_PLAN = /^(plan_version|(height|mast)_m|power_w|gain_dbi)$/;
const PLAIN_NUMBER = /^[+-]?\d+(\.\d+)?$/;
const LEVEL: Declaration<number> = { label: '', unit: 'dBm', initial: 0, bounds: [-1e12, 1e12] };
const RATIO: Declaration<number> = { ...LEVEL, unit: 'dB' };
/** Resource blocks by bandwidth in MHz (3GPP TS 36.101, table 5.6-1). */
const BLOCKS: Record<number, number> = { 1.4: 6, 3: 15, 5: 25, 10: 50, 15: 75, 20: 100 };

/** NaN where the cell says that there is none. */
function decibels(text: string, name: string, declared: Declaration<number>): number {
  if (PLAIN_NUMBER.test(text)) return Number(text);
  if (!/\d/.test(text) || text.startsWith('#')) return Number.NaN;
  // No level runs to thousands, so a comma is a decimal mark.
  return readValue(name, declared, text.replace(',', '.'));
}

/** Takes a table row by row, whatever file it came from, and keeps none of the text. */
export class LogTable {
  private readonly log: Log;
  private columns: LogColumns | undefined;
  private headers: readonly string[] = [];
  private places: readonly Places[] = [];
  /** The first rows, which wait until they show how positions are written. */
  private sample: Row[] | undefined = [];
  private searched = 0;
  private widest: readonly string[] = [];
  private readonly bad = { count: 0, first: undefined as Message | undefined };
  private readonly snrsDb: number[] = [];
  private readonly hopsLeft: number[] = [];

  constructor(
    name: string,
    private readonly options: TableOptions,
    private readonly rowWord: string,
  ) {
    this.log = new Log(name);
  }

  private seekHeader(cells: readonly string[]): void {
    this.columns = logColumns(cells, this.options.columns);
    if (this.widest.filter(Boolean).length < cells.filter(Boolean).length) this.widest = cells;
    if (!this.columns && ++this.searched > SEARCHED_ROWS) this.refuse();
    this.log.hasBothEnds = this.columns?.receiver !== undefined;
    this.headers = cells.map(tidy);
  }

  private refuse(): never {
    throw new InputError(message('log_without_position', { headers: this.widest.slice(0, 20) }));
  }

  private takeReport(cells: readonly string[], { at, scale, offsetDb }: LogColumns): void {
    const text = (field: LogField): string => (at[field] === undefined ? '' : tidy(cells[at[field]] ?? ''));
    const [position, receiver] = this.places.map((end) => end.at(cells));
    const snrDb = decibels(text('snr'), 'the SNR', RATIO);
    let levelDb = at.level === undefined ? snrDb : decibels(text('level'), 'the level', LEVEL) + offsetDb;
    if (scale === 'rsrp') {
      const width = Number.parseFloat(text('bandwidth').replace(',', '.'));
      levelDb -= 10 * Math.log10(BLOCKS[10] / (BLOCKS[width] ?? BLOCKS[width / 1000] ?? BLOCKS[10]));
      if (/^([23]G|GSM|EDGE|UMTS|WCDMA|HSPA|CDMA)/i.test(text('technology'))) levelDb = Number.NaN;
    }
    const flags = /^(true|1|yes)$/i.test(text('mqtt')) ? FLAG.relayed : 0;
    if (!this.log.add({ position, receiver, levelDb, ship: text('ship'), source: text('station'), flags })) return;
    if (at.snr !== undefined) this.snrsDb.push(Math.abs(snrDb) < 200 ? snrDb : Number.NaN);
    if (at.hops === undefined) return;
    // A range test's own packets start with no hops.
    const hops = Number.parseInt(text('hops'), 10);
    this.hopsLeft.push(hops === 0 && /^"?seq \d/.test(text('payload')) ? Number.NaN : hops);
  }

  take(cells: readonly string[], line: number): void {
    if (!cells.some((cell) => cell.trim())) return;
    if (this.columns) this.takeRow(cells, line, this.columns);
    else this.seekHeader(cells);
  }

  private takeRow(cells: readonly string[], line: number, columns: LogColumns): void {
    if (!cells.some((cell) => /\d/.test(cell))) {
      // Units, or the header again where logs were joined.
      if (cells.map(tidy).join() === this.headers.join() || !logColumns(cells, this.options.columns)) return;
      throw new InputError(message('log_second_header', { rowWord: this.rowWord, line }));
    }
    if (!this.sample) this.tryReport(cells, line, columns);
    else if (this.sample.push({ cells, line }) === SAMPLED_ROWS) this.takeSample(columns);
  }

  private takeSample(columns: LogColumns): void {
    const rows = this.sample ?? [];
    const ends = [columns.position, ...(columns.receiver ? [columns.receiver] : [])];
    this.sample = undefined;
    this.places = ends.map(
      (named) =>
        new Places(
          this.headers,
          rows.map(({ cells }) => cells),
          named,
          this.options.crs,
        ),
    );
    this.log.notes.push(...this.places[0].notes);
    for (const { cells, line } of rows) this.tryReport(cells, line, columns);
  }

  private tryReport(cells: readonly string[], line: number, columns: LogColumns): void {
    try {
      this.takeReport(cells, columns);
    } catch (error) {
      if (!(error instanceof InputError) || error.said.code === 'log_too_long') throw error;
      this.bad.first ??= placed(`${this.rowWord} ${line}`, error.said);
      this.bad.count++;
    }
  }

  private settleLevels({ at, scale, isAtGateway }: LogColumns): void {
    const { log, snrsDb } = this;
    const { levelsDb } = log;
    const count = (holds: (db: number) => boolean): number => levelsDb.reduce((sum, db) => sum + Number(holds(db)), 0);
    // Whatever the header says, levels above zero are not dBm.
    log.scale = scale !== 'snr' && count((db) => db > 0 && db < 200) > count(isLevelDbm) ? 'relative' : scale;
    if (scale === 'snr') levelsFromSnr(log, snrsDb);
    levelsDb.forEach((db, row) => {
      if (!(log.scale === 'relative' ? Math.abs(db) < 180 : isLevelDbm(db))) levelsDb[row] = Number.NaN;
    });
    if (log.scale === 'dbm' && at.snr !== undefined && (isAtGateway || log.hasBothEnds)) takeOffNoise(log, snrsDb);
  }

  finish(): Log {
    const { log, bad } = this;
    const columns = this.columns ?? this.refuse();
    if (this.sample) this.takeSample(columns);
    if (bad.first && bad.count >= log.length) throw new InputError(bad.first);
    if (bad.first) log.notes.push(message('log_rows_bad', { count: bad.count, cause: phrase(bad.first) }));
    this.settleLevels(columns);
    const hasLevels = log.scale !== 'relative' && log.levelsDb.some(isLevelDbm);
    log.isMeasured = log.hasBothEnds || (hasLevels && !this.headers.some((header) => OF_A_PLAN.test(header)));
    markRelayed(log, this.hopsLeft);
    if (columns.isAtGateway) log.direction = 'uplink';
    return log;
  }
}
