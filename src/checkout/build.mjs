import { makeReady } from './ready.mjs';

await makeReady(['node', 'app', 'browser', 'types']);
