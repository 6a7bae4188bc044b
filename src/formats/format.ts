import { InputError } from '../base/input-error.ts';
import type { Message } from '../base/messages/message.ts';
import type { Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import type { Results } from '../coverage/features.ts';
import type { Imported } from '../plan/intake.ts';
import type { Kind } from '../plan/properties.ts';

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** What the user says about a file that cannot speak for itself. */
export interface ReadOptions {
  /** From a field (`lat`, `name`, a setting, or `ignore`) to a column's header or number, perhaps with `:unit`. */
  readonly columns?: readonly (readonly [field: string, column: string])[];
  readonly encoding?: string;
  /** Whether a table's rows are stations or the points of ships' tracks. */
  readonly rows?: 'stations' | 'tracks';
}

/** The top of a table, for the user to map its columns. */
export interface Preview {
  readonly headers: readonly string[];
  readonly rows: readonly (readonly string[])[];
  /** What each column was taken for, or "". */
  readonly fields: readonly string[];
  readonly tracks: boolean;
}

export interface ReadResult extends Imported {
  readonly preview?: Preview;
}

/** A table that can be read once the user says which column is which. */
export class ColumnError extends InputError {
  constructor(
    cause: Message | string,
    readonly preview: Preview,
  ) {
    super(cause);
  }
}

export type Reader = (file: SourceFile, options: ReadOptions) => ReadResult | Promise<ReadResult>;

export interface WriteJob extends Results {
  readonly engine: Engine;
  readonly layers?: readonly Kind[];
  readonly work: Work;
}

/** Gives a file piece by piece, so that a large one is never whole in memory. */
export type Writer = (job: WriteJob) => Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;
