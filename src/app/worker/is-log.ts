import { HEAD_BYTES, headOf, holdsLevels, isAisLog } from '../../formats/logs/sniff.ts';

/** A workbook has to be read whole to see its header. */
const MAX_WORKBOOK_BYTES = 10e6;

/** `levels` if a file is a trial's log, `places` if it is an AIS log that could be taken for one, and `other` if not. */
export async function logKindOf(file: File): Promise<'levels' | 'places' | 'other'> {
  const isWorkbook = /\.xlsx$/i.test(file.name) && file.size < MAX_WORKBOOK_BYTES;
  const bytes = new Uint8Array(await file.slice(0, isWorkbook ? undefined : HEAD_BYTES).arrayBuffer());
  const head = headOf(bytes);
  const holds = isWorkbook ? 'maybe' : holdsLevels(head);
  if (holds !== 'maybe') return holds ? 'levels' : isAisLog(head) ? 'places' : 'other';
  const { readLog } = await import('../../formats/logs/index.ts');
  // Only whole lines, as text, since the cut may have split a letter.
  const top = isWorkbook || file.size <= HEAD_BYTES ? bytes : new TextEncoder().encode(head.replace(/[^\r\n]*$/, ''));
  const [log] = await readLog({ name: file.name, bytes: top }).catch(() => []);
  return log?.isMeasured ? 'levels' : 'other';
}
