import { checkNode } from './base/node-version.ts';

/** The library as Node loads it. */

checkNode();

export * from './index.ts';
