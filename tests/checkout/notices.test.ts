import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { noticesFor } from '../../src/checkout/notices.mjs';
import { scratch } from '../helpers/command.ts';

const { path, put } = scratch();
const textOf = (path: string) => readFileSync(path, 'utf8');
const noticesOf = (build: string) => textOf(`dist/${build}/licenses.txt`);
const listedIn = (build: string) => [...noticesOf(build).matchAll(/^={80}\n(\S+) \d/gm)].map(([, name]) => name);
const PACKAGE = /^(@[^/]+\/)?[^/?]+/;

/** The bundler heads each module of an unminified build with its path. */
function packagesIn(build: string) {
  const scripts = readdirSync(`dist/${build}`, { recursive: true }).filter((name) => name.endsWith('.js'));
  const heads = scripts.flatMap((name) => [
    ...textOf(`dist/${build}/${name}`).matchAll(/^\/\/(?:#region)? \S*node_modules\/(\S+)$/gm),
  ]);
  return new Set(heads.map(([, path]) => PACKAGE.exec(path)[0]));
}

/** The packages that the source imports, followed from a file through lazy imports and workers. */
function packagesFrom(file: string, seen = new Set()) {
  if (seen.has(file) || !/\.tsx?$/.test(file) || !existsSync(file)) return [];
  seen.add(file);
  const code = textOf(file).replace(/^(import|export) type [^;]*;|typeof import\([^)]*\)/gm, '');
  return [...code.matchAll(/(?:^(?:import|export|\}) [^;']*from |^import |import\(|new URL\()'([^']+)'/gm)].flatMap(
    ([, path]) => (path.startsWith('.') ? packagesFrom(join(dirname(file), path), seen) : [PACKAGE.exec(path)[0]]),
  );
}

describe.each(['app', 'node', 'browser'])('dist/%s', (build) => {
  test("has Offing's licence, each data file's, and the LGPL with the GPL", () => {
    const data = readdirSync('data').filter((name) => name.endsWith('.bin'));
    expect(data).toContain('coastline.bin');
    // The towns are from the same source as the places.
    const files = [...data.map((name) => name.replace('.bin', '').replace('towns', 'places')), 'LGPL-3', 'GPL-3'];
    for (const file of ['LICENSE', ...files.map((name) => `data/LICENSE-${name}.txt`)])
      expect(noticesOf(build).includes(textOf(file).trim()), file).toBe(true);
    expect(noticesOf(build)).toContain('GNU LESSER GENERAL PUBLIC LICENSE');
  });
});

test.each(['node', 'browser'])('dist/%s lists every package in its scripts', (build) => {
  const bundled = [...packagesIn(build)];
  expect(bundled).toContain('clipper2-ts');
  expect(bundled.filter((name) => !listedIn(build).includes(name))).toEqual([]);
});

test('dist/app lists what the page and its workers import, and what those packages bring', () => {
  // Turf's entry only passes on its parts, which are listed by their own names.
  const imported = packagesFrom('src/app/main.tsx').filter(
    (name) => name !== '@turf/turf' && !name.startsWith('node:'),
  );
  expect(imported).toEqual(expect.arrayContaining(['preact', 'highs', 'lerc', 'zstddec', 'fflate']));
  const brought = ['@turf/destination', 'earcut', 'd3-array'];
  expect([...imported, ...brought].filter((name) => !listedIn('app').includes(name))).toEqual([]);
});

test("a package's notices are found in its subfolders, and one with no licence stops the build", () => {
  for (const folder of ['@a/codec/wasm', 'bare']) mkdirSync(path(`node_modules/${folder}`), { recursive: true });
  put('node_modules/@a/codec/package.json', { name: '@a/codec', version: '1.0.0', license: 'MIT' });
  put('node_modules/@a/codec/wasm/LICENSE.codec.md', 'Terms of the codec');
  put('node_modules/bare/package.json', { name: 'bare', version: '1.0.0' });
  expect(noticesFor([path('node_modules/@a/codec/wasm/x.wasm?url')])).toMatch(
    /@a\/codec 1.0.0 \(MIT\)\n=+\n\nTerms of the codec/,
  );
  expect(() => noticesFor([path('node_modules/bare/index.js')])).toThrow('bare is bundled, but states no licence');
});
