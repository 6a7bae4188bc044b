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

/** The file at a path, or those in a folder whose names pass `wanted`; undefined if there is no such path. */
export function filesAt(path: string, wanted: RegExp): NamedBytes[] | undefined {
  const fs = process.getBuiltinModule('node:fs');
  const { basename, join } = process.getBuiltinModule('node:path');
  if (!fs.existsSync(path)) return;
  const paths = fs.statSync(path).isDirectory()
    ? fs
        .readdirSync(path, { recursive: true, encoding: 'utf8' })
        .filter((name) => wanted.test(name))
        .sort()
        .map((name) => join(path, name))
    : [path];
  return paths.map((file) => ({ name: basename(file), size: fs.statSync(file).size, read: fileBytes(file) }));
}
