import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { SourceFile } from '../format.ts';

export type PatternKind = 'msi' | 'adf' | 'ant' | 'az' | 'el';

const BY_EXTENSION = new Map<string, PatternKind>([
  ['msi', 'msi'],
  ['pln', 'msi'],
  ['adf', 'adf'],
  ['ant', 'ant'],
  ['az', 'az'],
  ['el', 'el'],
]);
export const PATTERN_EXTENSIONS = [...BY_EXTENSION.keys()];

/** Which format of antenna pattern a file is, if any. Its content outranks its name. */
export function patternKindOf({ name, bytes }: SourceFile): PatternKind | undefined {
  const extension = /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';
  if (extension === 'pafx') throw new InputError(message('pafx_refused'));
  const head = String.fromCharCode(...bytes.subarray(0, 8192).filter((byte) => byte !== 0));
  if (/^(\xef\xbb\xbf|\xff\xfe|\xfe\xff)?\s*[<{]|^PK/.test(head)) return BY_EXTENSION.get(extension);
  if (/^[ \t]*(HORIZONTAL|VERTICAL)[ \t:,;=]*\d+[ \t,;]*[\r\n]\s*[+-]?[\d.]/im.test(head)) return 'msi';
  return /^(GUNITS|PATCUT):/im.test(head) ? 'adf' : BY_EXTENSION.get(extension);
}
