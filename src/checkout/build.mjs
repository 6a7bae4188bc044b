import { checkNode } from './node-version.mjs';

checkNode();
import('./ready.mjs').then(({ makeReady }) => makeReady(['node', 'app', 'browser', 'types']));
