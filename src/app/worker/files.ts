import { readOne } from '../../api/read.ts';
import { at } from '../../base/input-error.ts';
import { checkpoint } from '../../base/work.ts';
import { ColumnError, type Preview, type ReadOptions, type ReadResult, type WriteJob } from '../../formats/format.ts';
import { writerFor } from '../../formats/index.ts';
import { checkFileSize } from '../../formats/size.ts';

export interface FileRead extends ReadResult {
  /** Offing wrote it, so it is a whole plan and not a list to add to one. */
  readonly isPlan: boolean;
}

/** A table whose columns the user must name. */
export interface FileDoubt {
  readonly doubt: string;
  readonly preview: Preview;
}

export async function read(file: File, options: ReadOptions): Promise<FileRead | FileDoubt> {
  at(file.name, () => checkFileSize(file.size));
  const bytes = new Uint8Array(await file.arrayBuffer());
  const isPlan = /"offing"\s*:\s*\{/.test(new TextDecoder().decode(bytes.subarray(0, 500)));
  try {
    return { ...(await readOne({ name: file.name, bytes }, options)), isPlan };
  } catch (error) {
    if (error instanceof ColumnError) return { doubt: error.message, preview: error.preview };
    throw error;
  }
}

export async function write(name: string, job: WriteJob): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of (await writerFor(name))(job)) {
    parts.push(new Blob([chunk as BlobPart]));
    await checkpoint(job.work);
  }
  return new Blob(parts);
}
