import { type OpenOptions, readOne } from '../../api/read.ts';
import { at } from '../../base/input-error.ts';
import type { Message } from '../../base/messages/message.ts';
import { checkpoint } from '../../base/work.ts';
import { ColumnError, type Preview, type ReadResult, type SourceFile } from '../../formats/format.ts';
import { checkFileSize } from '../../formats/size.ts';
import type { ReportJob } from '../../report/job.ts';
import { outputFor } from '../../report/writers.ts';
import { places } from './places.ts';

export interface FileRead extends ReadResult {
  /** Offing wrote it, so it is a whole plan and not a list to add to one. */
  readonly isPlan: boolean;
}

/** A table whose columns the user must name. */
export interface FileDoubt {
  readonly doubt: Message;
  readonly preview: Preview;
}

async function sourceOf(file: File): Promise<SourceFile> {
  at(file.name, () => checkFileSize(file.size));
  return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}

export async function read(
  file: File,
  options: OpenOptions,
  partFiles: readonly File[] = [],
): Promise<FileRead | FileDoubt> {
  const [{ bytes }, ...parts] = await Promise.all([file, ...partFiles].map(sourceOf));
  try {
    const result = await readOne({ name: file.name, bytes, parts }, options);
    return { ...result, isPlan: result.isPlan ?? false };
  } catch (error) {
    if (error instanceof ColumnError) return { doubt: error.said, preview: error.preview };
    throw error;
  }
}

export async function write(name: string, job: ReportJob): Promise<Blob> {
  const parts: Blob[] = [];
  for await (const chunk of (await outputFor(name))({ ...job, places })) {
    parts.push(new Blob([chunk as BlobPart]));
    await checkpoint(job.work);
  }
  return new Blob(parts);
}
