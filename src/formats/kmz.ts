import { Zip, ZipDeflate } from 'fflate';
import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import type { Reader, WriteJob } from './format.ts';
import { readKml } from './kml.ts';
import { writeKml } from './kml-writer.ts';
import { unzip } from './zip.ts';

export const readKmz: Reader = async ({ bytes }, options) => {
  const entries = unzip(bytes, /\.kml$/i);
  const name = entries.has('doc.kml') ? 'doc.kml' : [...entries.keys()][0];
  if (!name) throw new InputError('there is no .kml file in this zip');
  const result = await readKml({ name, bytes: entries.get(name) as Uint8Array }, options);
  const others = [...entries.keys()].filter((other) => other !== name);
  return others.length > 0
    ? { ...result, notes: [...result.notes, message('plain', { text: `Read ${name} and not ${others.join(', ')}` })] }
    : result;
};

export function* writeKmz(job: WriteJob): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const entry = new ZipDeflate('doc.kml');
  // A fixed local time, so that the same plan gives the same bytes.
  entry.mtime = new Date(2000, 0, 1);
  zip.add(entry);
  for (const text of writeKml(job)) {
    entry.push(new TextEncoder().encode(text));
    yield* ready.splice(0);
  }
  entry.push(new Uint8Array(), true);
  zip.end();
  yield* ready;
}
