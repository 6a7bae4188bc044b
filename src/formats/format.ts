import { InputError } from '../base/input-error.ts';
import type { Message } from '../base/messages/message.ts';
import type { Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import type { Results } from '../coverage/features.ts';
import type { ColumnOptions, Preview } from '../plan/columns/options.ts';
import type { Imported } from '../plan/intake.ts';
import type { Kind } from '../plan/properties.ts';
import type { StationTrial } from '../trial/station.ts';

export interface SourceFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** Files that belong with it, such as a shapefile's .dbf and .prj. */
  readonly parts?: readonly SourceFile[];
}

/** What the user says about a file that cannot speak for itself. */
export interface ReadOptions extends ColumnOptions {
  readonly encoding?: string;
  /** The coordinate system of a file that states none, such as "EPSG:5179". */
  readonly crs?: string;
}

export type { Preview };

export interface ReadResult extends Imported {
  /** The reader found Offing's own header in it. */
  readonly isPlan?: boolean;
  readonly preview?: Preview;
}

/** A table that can be read once the user says which column is which. */
export class ColumnError extends InputError {
  constructor(
    cause: Message,
    readonly preview: Preview,
  ) {
    super(cause);
  }
}

export type Reader = (file: SourceFile, options: ReadOptions) => ReadResult | Promise<ReadResult>;

export interface WriteJob extends Results {
  readonly engine: Engine;
  readonly layers?: readonly Kind[];
  /** The trial that gave the `readings`. */
  readonly trials?: readonly StationTrial[];
  readonly work: Work;
}

/** Gives a file piece by piece, so that a large one is never whole in memory. */
export type Writer<Job = WriteJob> = (job: Job) => Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;
