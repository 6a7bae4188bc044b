import type { APP_CACHE, COAST_CACHE } from './caches.ts';

/** Keeps the app for use offline. The build writes BUILD in. It is a classic script, so it imports only types. */

/** `later` names the assets that are large and not needed at first. They are fetched only when the page asks. */
declare const BUILD: { version: string; entry: string; assets: string[]; later: string[] };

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
/** How long the host has to send the page, when there is a stored one to show instead. */
const PATIENCE_MS = 3000;
const home = scope.registration.scope;
const cacheName = `${APP} ${home} ${BUILD.version}`;
const [assets, later] = [BUILD.assets, BUILD.later].map((paths) => paths.map((path) => home + path));
/** The workers keep the parts of it that they read. */
const isCoastline = (url: string): boolean => /\/coastline-[^/]*\.bin/.test(url);
/** No asset is a page, but many hosts answer with one, and status 200, for a file that they lack. */
const isAsset = ({ status, headers }: Response): boolean =>
  status === 200 && !headers.get('Content-Type')?.includes('text/html');

/** Where the store is blocked, the app goes without. */
const kept = (url: string): Promise<Response | undefined> =>
  caches.match(url, { cacheName, ignoreVary: true }).catch(() => undefined);
const keep = async (url: string, response: Response): Promise<void> =>
  (await caches.open(cacheName)).put(url, response);

async function fetchAsset(url: string): Promise<Response> {
  const response = await fetch(url);
  // The browser's own cache may hold a wrong answer too.
  return isAsset(response) ? response : fetch(url, { cache: 'reload' });
}

async function storeAsset(url: string): Promise<void> {
  if (await kept(url)) return;
  const response = await fetchAsset(url);
  if (!isAsset(response)) throw new Error(`The host did not give ${url}`);
  await keep(url, response);
}

async function storePage(): Promise<void> {
  const response = await fetch(home, { cache: 'no-cache' });
  const text = await response.text();
  if (!response.ok || !text.includes(BUILD.entry)) throw new Error("The host did not give this build's page");
  await keep(home, new Response(text, { headers: response.headers }));
}

// If this fails, the build that was stored before stays in use.
scope.addEventListener('install', (event) => {
  const wanted = assets.filter((url) => !isCoastline(url) && !later.includes(url));
  event.waitUntil(Promise.all([storePage(), ...wanted.map(storeAsset)]));
});

async function dropOlderBuilds(): Promise<void> {
  for (const name of await caches.keys())
    if (name.startsWith(`${APP} ${home} `) && name !== cacheName) await caches.delete(name);
  const coast = await caches.open(COAST);
  for (const { url } of await coast.keys())
    if (url.startsWith(`${home}assets/`) && !assets.includes(url.split('?')[0])) await coast.delete(url);
}

scope.addEventListener('activate', (event) => event.waitUntil(scope.clients.claim().then(dropOlderBuilds)));

scope.addEventListener('message', (event) => event.waitUntil(Promise.allSettled(later.map(storeAsset))));

async function asset(url: string): Promise<Response> {
  const stored = await kept(url);
  if (stored) return stored;
  const response = await fetchAsset(url);
  if (isAsset(response)) await keep(url, response.clone()).catch(() => undefined);
  return response;
}

/** The host's whole page, or its call to sign in or go elsewhere. Undefined if the host is failing. */
async function hostsPage(request: Request): Promise<Response | undefined> {
  const response = await fetch(request);
  if (response.type === 'opaqueredirect' || response.status === 401) return response;
  if (!response.ok) return;
  await response.clone().arrayBuffer();
  return response;
}

/** The host comes first, so that a new release is seen at once. */
async function page(request: Request): Promise<Response> {
  const stored = await kept(home);
  if (!stored) return fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  return (await Promise.race([hostsPage(request).catch(() => undefined), late])) ?? stored;
}

scope.addEventListener('fetch', (event) => {
  const url = event.request.url.split(/[?#]/)[0];
  if (url === home || url === `${home}index.html`) event.respondWith(page(event.request));
  else if (assets.includes(url) && !isCoastline(url)) event.respondWith(asset(url));
});
