import type { ByteSource, NamedBytes } from './bytes.ts';

/** Node's modules are asked for when used, not imported, so that the library also bundles for a browser. */
export const inNode = typeof process === 'object' && typeof process.getBuiltinModule === 'function';

export function fileBytes(path: string | URL): ByteSource {
  const fs = process.getBuiltinModule('node:fs');
  return async (offset, length) => {
    const descriptor = fs.openSync(path, 'r');
    try {
      const bytes = new Uint8Array(length);
      return bytes.subarray(0, fs.readSync(descriptor, bytes, 0, length, offset));
    } finally {
      fs.closeSync(descriptor);
    }
  };
}

/** A file of the package. This module lies two folders down, in the source and in the build alike. */
export function packageFile(path: string): URL {
  const here = import.meta.url;
  return new URL(`../../${path}`, here);
}

export interface FileOnDisk extends NamedBytes {
  readonly folder: string;
}

export const isFolder = (path: string): boolean =>
  process.getBuiltinModule('node:fs').statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;

/** Undefined if there is no file at the path. */
export function fileAt(path: string): FileOnDisk | undefined {
  const { basename, dirname, resolve } = process.getBuiltinModule('node:path');
  const fs = process.getBuiltinModule('node:fs');
  const stats = fs.existsSync(path) ? fs.statSync(path) : undefined;
  if (stats?.isFile())
    return { name: basename(path), folder: dirname(resolve(path)), size: stats.size, read: fileBytes(path) };
}

/** The files in a folder whose paths from it pass `isWanted`, in order of those paths. */
export function filesIn(folder: string, isWanted: (path: string) => boolean, recursive: boolean): FileOnDisk[] {
  const { join } = process.getBuiltinModule('node:path');
  const paths = process.getBuiltinModule('node:fs').readdirSync(folder, { recursive, encoding: 'utf8' });
  return paths
    .filter(isWanted)
    .sort()
    .flatMap((path) => fileAt(join(folder, path)) ?? []);
}
