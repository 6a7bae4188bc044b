import { at, InputError } from '../base/input-error.ts';
import { type Message, message, phrase, placed } from '../base/messages/message.ts';
import type { ReadOptions, ReadResult, SourceFile } from '../formats/format.ts';
import { readFile } from '../formats/index.ts';
import { merge } from '../plan/edits.ts';
import type { Imported } from '../plan/intake.ts';
import { patternNotes } from '../plan/patterns.ts';
import { namesIn } from '../plan/plan.ts';
import type { Changes } from '../plan/settings.ts';
import { withChanges } from './set.ts';

export interface OpenOptions extends ReadOptions {
  /** Given to every station, over what the file says. */
  readonly set?: Changes;
  readonly skipBadRows?: boolean;
}

/** One file, with its bad rows listed for the user to decide on. */
export async function readOne(file: SourceFile, options: OpenOptions = {}): Promise<ReadResult> {
  const read = await readFile(file, options);
  return at(file.name, () => withChanges(read, options.set));
}

function checkWhole(file: SourceFile, { plan, badRows }: Imported, skipBadRows = false): void {
  const isEmpty = namesIn(plan).length === 0 && !plan.patterns;
  if (badRows.length > 0 && (isEmpty || !skipBadRows)) {
    const values = { cause: phrase(badRows[0]), more: badRows.length - 1 };
    throw new InputError(message(isEmpty ? 'every_row_bad' : 'bad_rows', values));
  }
  if (isEmpty) throw new InputError(placed(file.name, message('nothing_read')));
}

/** Reads files into one plan. A file that yields nothing is an error, and so is a bad row unless those are skipped. */
export async function readFiles(
  files: Iterable<SourceFile> | AsyncIterable<SourceFile>,
  options: OpenOptions = {},
): Promise<Imported> {
  const reads: Imported[] = [];
  const names: string[] = [];
  for await (const file of files) {
    const read = await readOne(file, options);
    checkWhole(file, read, options.skipBadRows);
    reads.push(read);
    names.push(file.name);
  }
  const plan = at(names.join(', '), () => merge(reads.map((read) => read.plan)));
  // What was set for every file is said once.
  const notes: Message[] = [
    ...new Map(reads.flatMap((read) => read.notes).map((note) => [JSON.stringify(note), note])).values(),
  ];
  const given = reads.flatMap((read) => read.plan.stations);
  const count = plan.stations.filter(({ name }, i) => name !== given[i].name).length;
  notes.push(
    ...patternNotes(
      reads.map((read) => read.plan),
      plan,
      options.set,
    ),
  );
  if (count > 0) notes.push(message('names_numbered', { count }));
  const heightsM = [...new Set(reads.flatMap((read) => read.plan.hillsM ?? []))];
  if (heightsM.length > 1) notes.push(message('hills_merged', { heightsM }));
  return { plan, notes, badRows: reads.flatMap((read) => read.badRows) };
}
