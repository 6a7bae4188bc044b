/** Names in the Cache API, shared by the workers and the service worker. */
export const COAST_CACHE = 'offing-coast';
export const TERRAIN_CACHE = 'offing-terrain';
export const APP_CACHE = 'offing-app';
