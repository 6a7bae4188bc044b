import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { encode } from 'fast-png';
import { filesIn, staticServer } from '../../src/cli/static-server.ts';

export async function listen(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** The production build as a static host would serve it, under a path of its own. */
export async function hostApp() {
  const files = new Map([...filesIn('dist/app')].map(([path, file]) => [`/some/path${path}`, file]));
  const [answer, missing] = [staticServer(files), [] as string[]];
  /** `instead` answers in the host's place. */
  const state = { down: false, instead: undefined as RequestListener | undefined };
  const sockets = new Set<{ bytesWritten: number }>();
  const server = await listen((request, response) => {
    if (state.down) return void request.socket.destroy();
    if (state.instead) return state.instead(request, response);
    if (!files.has(request.url ?? '')) missing.push(request.url ?? '');
    sockets.add(request.socket);
    answer(request, response);
  });
  const sentBytes = () => [...sockets].reduce((sum, socket) => sum + socket.bytesWritten, 0);
  return { ...server, url: `${server.origin}/some/path/`, missing, state, sentBytes };
}

function terrariumTile(heightAtM: (lon: number, lat: number) => number, zoom: number, x: number, y: number) {
  const data = new Uint8Array(3 * 256 * 256);
  for (let row = 0; row < 256; row++) {
    const lat = (Math.atan(Math.sinh(Math.PI * (1 - (2 * (y + (row + 0.5) / 256)) / 2 ** zoom))) * 180) / Math.PI;
    for (let column = 0; column < 256; column++) {
      const code = Math.round(256 * (heightAtM((360 * (x + (column + 0.5) / 256)) / 2 ** zoom - 180, lat) + 32768));
      data.set([code >> 16, (code >> 8) & 255, code & 255], 3 * (256 * row + column));
    }
  }
  return encode({ width: 256, height: 256, data, channels: 3 }, { zlib: { level: 1 } });
}

/** A Terrarium service. While `state.status` is not 200, it answers with that. */
export async function hostTerrain(heightAtM: (lon: number, lat: number) => number) {
  const state = { status: 200, delayMs: 0, requests: [] as string[], open: 0, mostOpen: 0 };
  const server = await listen((request, response) => {
    const [zoom, x, y] = (request.url?.match(/\d+/g) ?? []).map(Number);
    state.requests.push(request.url ?? '');
    state.mostOpen = Math.max(state.mostOpen, ++state.open);
    setTimeout(() => {
      state.open--;
      response.writeHead(state.status, { 'Access-Control-Allow-Origin': '*' });
      response.end(state.status === 200 ? terrariumTile(heightAtM, zoom, x, y) : 'no');
    }, state.delayMs);
  });
  return { ...server, state, template: `${server.origin}/{z}/{x}/{y}.png` };
}
