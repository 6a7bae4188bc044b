import { Zip, ZipDeflate } from 'fflate';
import type { WriteJob } from '../format.ts';
import { writePng } from '../png.ts';
import { levelOverlay } from './overlay.ts';
import { writeKml } from './writer.ts';

/** The KML, with the level map. */
export async function* writeKmz(job: WriteJob): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  async function* add(entry: ZipDeflate, chunks: AsyncIterable<string | Uint8Array>): AsyncGenerator<Uint8Array> {
    // A fixed local time, so that the same plan gives the same bytes.
    entry.mtime = new Date(2000, 0, 1);
    zip.add(entry);
    for await (const chunk of chunks) {
      entry.push(typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  const { folder, pictures } = await levelOverlay(job);
  yield* add(new ZipDeflate('doc.kml'), writeKml(job, folder));
  for (const [name, picture] of pictures) yield* add(new ZipDeflate(name, { level: 0 }), writePng(picture, job.work));
  zip.end();
  yield* ready;
}
