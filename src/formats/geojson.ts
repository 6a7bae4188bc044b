import { InputError, messageOf } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { featureOf, itemsOf } from '../coverage/features.ts';
import { importGeoJson } from '../plan/from-geojson.ts';
import { collectionHead } from '../plan/properties.ts';
import type { Reader, WriteJob } from './format.ts';
import { decodeText, lineAt } from './text.ts';

const MAX_DEPTH = 64;

function checkDepth(text: string): void {
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') inString = !inString;
    else if (inString) i += Number(char === '\\');
    else if (char === ']' || char === '}') depth--;
    else if ((char === '[' || char === '{') && ++depth > MAX_DEPTH) {
      throw new InputError(`line ${lineAt(text, i)}: the JSON is nested more than ${MAX_DEPTH} deep`);
    }
  }
}

export function parseJson(text: string): unknown {
  checkDepth(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const message = messageOf(error).replace(/\s+/g, ' ');
    const offset = /position (\d+)/.exec(message)?.[1] ?? (/end of/i.test(message) ? text.length : undefined);
    throw new InputError(
      `${offset === undefined ? '' : `line ${lineAt(text, Number(offset))}: `}not valid JSON (${message})`,
    );
  }
}

export const readGeoJson: Reader = async ({ bytes }, { encoding }) => {
  const { text, note } = await decodeText(bytes, encoding);
  const imported = importGeoJson(parseJson(text));
  return note ? { ...imported, notes: [message('plain', { text: note }), ...imported.notes] } : imported;
};

/** One feature a line. */
export function* writeGeoJson(job: Pick<WriteJob, 'analysis' | 'costBound' | 'layers'>): Generator<string> {
  yield `${JSON.stringify(collectionHead(job.analysis.plan)).slice(0, -1)},"features":[`;
  for (const item of itemsOf(job, job.layers)) yield `${item.id > 1 ? ',' : ''}\n${JSON.stringify(featureOf(item))}`;
  yield '\n]}\n';
}
