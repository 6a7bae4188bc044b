import type { Database, SqlJsStatic } from 'sql.js';
// This build asks nothing of Node, so it runs there too.
import loadSqlite from 'sql.js/dist/sql-wasm-browser.js';

let sqlite: SqlJsStatic | undefined;

/** The app fetches the module as a file of its own. The command and the library have it within them. */
async function moduleBytes(): Promise<ArrayBuffer> {
  const { default: url } = import.meta.env.SSR
    ? await import('sql.js/dist/sql-wasm-browser.wasm?url&inline')
    : await import('sql.js/dist/sql-wasm-browser.wasm?url');
  if (url.startsWith('data:'))
    return Uint8Array.from(atob(url.slice(url.indexOf(',') + 1)), (char) => char.charCodeAt(0)).buffer;
  const response = await fetch(url).catch(() => undefined);
  if (!response?.ok) throw new Error('The code for GeoPackages could not be loaded. Try again once you are online');
  return response.arrayBuffer();
}

/** Lends a database in memory: an empty one, or one that takes `bytes` for its own. */
export async function withDatabase<T>(bytes: Uint8Array | undefined, use: (db: Database) => Promise<T>): Promise<T> {
  sqlite ??= await loadSqlite({ wasmBinary: await moduleBytes() });
  const db = new sqlite.Database(bytes);
  try {
    return await use(db);
  } finally {
    db.close();
  }
}

/** A table's or a column's name as it may stand in SQL. */
export const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;
