import { InputError } from '../../base/input-error.ts';
import { message, placed } from '../../base/messages/message.ts';
import { oncePer } from '../../base/once.ts';
import { isZip } from '../../base/zip/magic.ts';
import type { ZipEntry } from '../../base/zip/zip.ts';
import type { ReadOptions, ReadResult } from '../format.ts';
import { extensionOf } from '../parts.ts';
import type { Unpacker } from '../unpacker.ts';
import { KmlReading } from './reader.ts';

/** The path in the zip that a link in the document `from` leads to, in lower case. */
function pathOf(href: string, from: string): string | undefined {
  try {
    const url = new URL(href.replaceAll('\\', '/'), `zip:/${from.split('/').map(encodeURIComponent).join('/')}`);
    return url.protocol === 'zip:' ? decodeURIComponent(url.pathname.slice(1)).normalize().toLowerCase() : undefined;
  } catch {
    return undefined;
  }
}

const byPath = oncePer(
  (entries: readonly ZipEntry[]) => new Map(entries.map((entry) => [entry.name.toLowerCase(), entry])),
);

/** The document that Google Earth opens: doc.kml, or else the first of those nearest the top. */
export function mainDocument(entries: readonly ZipEntry[]): ZipEntry | undefined {
  const rank = ({ name }: ZipEntry): number => (/^doc\.kml$/i.test(name) ? 0 : name.split('/').length);
  return entries.filter(({ name }) => extensionOf(name) === 'kml').sort((a, b) => rank(a) - rank(b))[0];
}

/** Reads the documents `roots`, and whatever they link to within the zip. Each entry read is added to `used`. */
export async function readDocuments(
  roots: readonly ZipEntry[],
  entries: readonly ZipEntry[],
  { unpacker, used }: { unpacker: Unpacker; used: Set<ZipEntry> },
  options: ReadOptions,
): Promise<ReadResult> {
  const reading = new KmlReading(options);
  const follow = async (entry: ZipEntry, beside: readonly ZipEntry[]): Promise<void> => {
    if (used.has(entry)) return;
    used.add(entry);
    const bytes = await unpacker.bytes(entry);
    if (isZip(bytes)) {
      const inner = await unpacker.open(bytes);
      const main = mainDocument(inner);
      if (!main)
        throw new InputError(
          placed(entry.name, message('zip_holds_nothing', { names: inner.map(({ name }) => name) })),
        );
      return follow(main, inner);
    }
    const isOnly = roots.length === 1 && entry === roots[0];
    const links = await reading.add(bytes, isOnly ? '' : `${entry.name}, `).catch((error: unknown) => {
      throw error instanceof InputError ? new InputError(placed(entry.name, error.said)) : error;
    });
    for (const link of links) {
      const linked = byPath(beside).get(pathOf(link.href, entry.name) ?? '');
      if (linked && /^km[lz]$/.test(extensionOf(linked.name))) await follow(linked, beside);
      else reading.skip(link);
    }
  };
  for (const root of roots) await follow(root, entries);
  return reading.finish();
}
