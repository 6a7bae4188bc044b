import type { APP_CACHE, COAST_CACHE } from './caches.ts';

/** Keeps the app for use offline. The build writes BUILD in. It is a classic script, so it imports only types. */

declare const BUILD: { version: string; assets: string[] };

interface WorkerEvent extends Event {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

const scope = self as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const APP: typeof APP_CACHE = 'offing-app';
const COAST: typeof COAST_CACHE = 'offing-coast';
const home = scope.registration.scope;
const cacheName = `${APP} ${home} ${BUILD.version}`;
const assets = BUILD.assets.map((path) => home + path);
/** The workers keep the parts of it that they read. */
const isCoastline = (url: string): boolean => /\/coastline-[^/]*\.bin/.test(url);
/** Large and seldom needed, so it is fetched only when the page asks. */
const isSolver = (url: string): boolean => url.endsWith('.wasm');

scope.addEventListener('install', (event) => {
  const wanted = [home, ...assets.filter((url) => !isCoastline(url) && !isSolver(url))];
  event.waitUntil(caches.open(cacheName).then((cache) => cache.addAll(wanted)));
});

async function dropOlderBuilds(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(`${APP} ${home} `) && name !== cacheName) await caches.delete(name);
  const coast = await caches.open(COAST);
  for (const { url } of await coast.keys())
    if (url.startsWith(`${home}assets/`) && !assets.includes(url.split('?')[0])) await coast.delete(url);
}

scope.addEventListener('activate', (event) => event.waitUntil(scope.clients.claim().then(dropOlderBuilds)));

async function asset(request: Request): Promise<Response> {
  const cache = await caches.open(cacheName);
  const kept = await cache.match(request.url, { ignoreVary: true });
  if (kept) return kept;
  const response = await fetch(request);
  if (response.status === 200) await cache.put(request.url, response.clone()).catch(() => undefined);
  return response;
}

scope.addEventListener('message', (event) =>
  event.waitUntil(Promise.allSettled(assets.filter(isSolver).map((url) => asset(new Request(url))))),
);

scope.addEventListener('fetch', (event) => {
  const { request } = event;
  const url = request.url.split(/[?#]/)[0];
  if (url === home || url === `${home}index.html`) {
    // The network comes first, so that a new release is seen at once.
    const kept = async (): Promise<Response> => (await (await caches.open(cacheName)).match(home)) ?? Response.error();
    event.respondWith(fetch(request).catch(kept));
  } else if (assets.includes(url) && !isCoastline(url)) {
    event.respondWith(asset(request));
  }
});
