import { InputError, messageOf } from '../base/input-error.ts';
import { message, placed } from '../base/messages/message.ts';
import { Tally } from './size.ts';
import { lineAt } from './text.ts';

const MAX_DEPTH = 64;

/**
 * Refuses, before anything is built, what would exhaust the stack or the memory. An object two levels down is taken for a
 * feature, and `onFeature` is told where each ends.
 */
export function checkJsonSize(text: string, onFeature?: (end: number) => void): void {
  const tally = new Tally();
  let depth = 0;
  let inString = false;
  for (let i = 0; i < text.length; i++) {
    const char = text[i];
    if (char === '"') inString = !inString;
    else if (inString) i += Number(char === '\\');
    else if (char === ',') tally.add('values', 1);
    else if (char === ']' || char === '}') {
      if (--depth !== 2 || char === ']') continue;
      tally.add('features', 1);
      onFeature?.(i + 1);
    } else if (char === '[' || char === '{') {
      tally.add(char === '[' ? 'lists' : 'objects', 1);
      if (++depth > MAX_DEPTH)
        throw new InputError(
          placed(`line ${lineAt(text, i)}`, message('nested_too_deep', { syntax: 'JSON', most: MAX_DEPTH })),
        );
    }
  }
}

/** For text that has passed `checkJsonSize`. */
export function parseChecked(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // Python writes NaN for a blank cell, and GDAL reads it.
    const mended = text.replace(/(?<!\\)(": ?)NaN(?=\s*[,}])/g, '$1null');
    if (mended !== text) return parseChecked(mended);
    const cause = messageOf(error).replace(/\s+/g, ' ');
    const offset = /position (\d+)/.exec(cause)?.[1] ?? (/end of/i.test(cause) ? text.length : undefined);
    const said = message('json_invalid', { cause });
    throw new InputError(offset === undefined ? said : placed(`line ${lineAt(text, Number(offset))}`, said));
  }
}

export function parseJson(text: string): unknown {
  checkJsonSize(text);
  return parseChecked(text);
}
