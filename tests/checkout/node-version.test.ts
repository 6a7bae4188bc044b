import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { isAllowed } from '../../src/checkout/node-version.mjs';
import { COMMAND, scratch } from '../helpers/command.ts';

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const { put, run } = scratch();

test.each([
  ['18.20.4', false],
  ['20.18.3', false],
  ['20.19.0', true],
  ['21.7.3', false],
  ['22.2.0', false],
  ['22.13.0', true],
  ['23.11.0', false],
  ['24.0.0', true],
  ['26.1.0', true],
])('Node %s is allowed: %s', (version, allowed) => {
  expect(isAllowed(version, engines.node)).toBe(allowed);
});

test.each(['vite', 'rolldown', 'vitest', 'knip', '@exodus/bytes'])('%s runs on every Node that is allowed', (name) => {
  const range = packages[`node_modules/${name}`].engines.node;
  const versions = Array.from({ length: 30 * 30 }, (_, i) => `${Math.floor(i / 30)}.${i % 30}.0`);
  expect(versions.filter((version) => isAllowed(version, engines.node) && !isAllowed(version, range))).toEqual([]);
});

const library = pathToFileURL(resolve('dist/node/index.js'));

test.each([
  ['npm start', [resolve('src/checkout/offing.mjs'), 'serve']],
  ['npm run build', [resolve('src/checkout/build.mjs')]],
  ['the command', [COMMAND, '--version']],
  [
    'the library',
    ['-e', `import('${library}').catch((e) => { console.error('offing:', e.message); process.exit(1) })`],
  ],
])('on Node 22.2, %s says only what is wrong', (_, args) => {
  const asOld = put(
    'old.cjs',
    "delete process.getBuiltinModule; Object.defineProperty(process.versions, 'node', { value: '22.2.0' });",
  );
  expect(run(process.execPath, '--require', asOld, ...args)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: `offing: this is Node 22.2.0, but Offing needs Node ${engines.node}\n`,
  });
});
