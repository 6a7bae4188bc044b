import { createReadStream, readdirSync, readFileSync, statSync } from 'node:fs';
import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { extname, join, sep } from 'node:path';
import { pipeline } from 'node:stream';
import { gzipSync } from 'node:zlib';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.geojson': 'application/geo+json',
  '.csv': 'text/csv; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.wasm': 'application/wasm',
};

/** The files of a folder by their URL paths. Only what is listed is ever served, so no request can lead outside it. */
export function filesIn(folder: string): Map<string, string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return new Map([
    ['/', join(folder, 'index.html')],
    ...names.map((name) => [`/${name.replaceAll(sep, '/')}`, join(folder, name)] as const),
  ]);
}

function sendPart(response: ServerResponse, file: string, range: string | undefined): void {
  const { size } = statSync(file);
  const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(range ?? '') ?? [];
  const [start, end] = [Number(first ?? 0), Math.min(size - 1, Number(last || Infinity))];
  if (start > end) {
    response.writeHead(416, { 'Content-Range': `bytes */${size}` }).end();
    return;
  }
  response.writeHead(first ? 206 : 200, {
    'Accept-Ranges': 'bytes',
    'Content-Length': end - start + 1,
    ...(first && { 'Content-Range': `bytes ${start}-${end}/${size}` }),
  });
  pipeline(createReadStream(file, { start, end }), response, () => undefined);
}

export function staticServer(files: ReadonlyMap<string, string>): RequestListener {
  const zipped = new Map<string, Buffer>();
  const answer = (request: IncomingMessage, response: ServerResponse): void => {
    const path = (request.url ?? '').replace(/\?.*/, '');
    const file = files.get(path);
    if (!file || !['GET', 'HEAD'].includes(request.method ?? '')) {
      response
        .writeHead(file ? 405 : 404, { 'Content-Type': 'text/plain' })
        .end(file ? 'Method not allowed' : 'Not found');
      return;
    }
    const type = TYPES[extname(file)];
    response.setHeader('Content-Type', type ?? 'application/octet-stream');
    response.setHeader('X-Content-Type-Options', 'nosniff');
    response.setHeader('Cache-Control', path.includes('/assets/') ? 'max-age=31536000, immutable' : 'no-cache');
    if (type && !request.headers.range && /\bgzip\b/.test(String(request.headers['accept-encoding']))) {
      if (!zipped.has(file)) zipped.set(file, gzipSync(readFileSync(file)));
      response.writeHead(200, { 'Content-Encoding': 'gzip' }).end(zipped.get(file));
    } else {
      sendPart(response, file, request.headers.range);
    }
  };
  return (request, response) => {
    try {
      answer(request, response);
    } catch {
      // The file went away, as happens when the app is built again.
      response.writeHead(404).end();
    }
  };
}
