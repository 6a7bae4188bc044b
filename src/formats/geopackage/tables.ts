import type { Database, SqlValue } from 'sql.js';
import { InputError, messageOf } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { Tally } from '../size.ts';
import { quoted } from './sqlite.ts';

export type Row = Record<string, SqlValue>;

export interface TableColumn {
  readonly name: string;
  readonly type: string;
  readonly isKey: boolean;
}

/**
 * Reads another's database. Views, virtual tables and generated columns are never touched, since they run the file's
 * own SQL, which need not end.
 */
export class Tables {
  private readonly plain = new Set<string>();

  constructor(
    private readonly db: Database,
    private readonly tally: Tally,
  ) {
    // `table_list` would be simpler, but it compiles every view.
    for (const [name, sql] of this.query("SELECT name, sql FROM sqlite_master WHERE type = 'table'"))
      if (/^CREATE\s+TABLE/i.test(String(sql))) this.plain.add(String(name).toLowerCase());
  }

  private *query(sql: string): Generator<SqlValue[]> {
    try {
      const statement = this.db.prepare(sql);
      while (statement.step()) {
        const values = statement.get();
        this.tally.add('fields', values.length);
        // A damaged file's pages can be reached many times over.
        for (const value of values) if (value && typeof value !== 'number') this.tally.add('bytes', value.length);
        yield values;
      }
      statement.free();
    } catch (error) {
      throw error instanceof InputError
        ? error
        : new InputError(message('geopackage_damaged', { cause: messageOf(error) }));
    }
  }

  has(table: string): boolean {
    return this.plain.has(table.toLowerCase());
  }

  columns(table: string): TableColumn[] {
    return Array.from(this.has(table) ? this.query(`PRAGMA table_info(${quoted(table)})`) : [], (info) => ({
      name: String(info[1]),
      type: String(info[2]).toUpperCase(),
      isKey: info[5] === 1,
    }));
  }

  /** In the order in which they are stored. None, if there is no such table. */
  *rows(table: string): Generator<Row> {
    const names = this.columns(table).map(({ name }) => name);
    if (names.length === 0) return;
    for (const values of this.query(`SELECT ${names.map(quoted)} FROM ${quoted(table)} NOT INDEXED`)) {
      this.tally.add('features', 1);
      yield Object.fromEntries(names.map((name, i) => [name, values[i]]));
    }
  }
}
