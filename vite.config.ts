import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import type { Plugin, Rolldown, UserConfig } from 'vite';
import { defineConfig } from 'vitest/config';
import { notices } from './src/checkout/notices.mjs';

const packageFile = createRequire(import.meta.url).resolve;

const licences = notices();

const NEEDED_AT_FIRST = /^assets\/(index|map|places|coastline|(base|engine|maplibre-gl)-worker)-/;
/** Zipped. Larger files, and WebAssembly, are stored for use offline only once the first answer is on the screen. */
const SMALL_BYTES = 100_000;

function canWait(file: Rolldown.OutputAsset | Rolldown.OutputChunk): boolean {
  if (NEEDED_AT_FIRST.test(file.fileName)) return false;
  return (
    file.fileName.endsWith('.wasm') || gzipSync(file.type === 'chunk' ? file.code : file.source).length > SMALL_BYTES
  );
}

/** Lists the build's files for the service worker, which changes whenever one of them does. */
function offlineList(): Plugin {
  return {
    name: 'offline-list',
    enforce: 'post',
    generateBundle(_, bundle) {
      const assets = Object.keys(bundle)
        .filter((name) => name.startsWith('assets/'))
        .sort();
      const [page, worker] = [bundle['index.html'], bundle['service-worker.js']];
      if (page.type !== 'asset' || worker.type !== 'chunk')
        throw new Error('The page or the service worker is missing');
      const version = createHash('sha256').update(assets.join()).update(page.source).digest('hex').slice(0, 12);
      const entry = Object.values(bundle).find(
        (file) => file.type === 'chunk' && file.isEntry && file !== worker,
      )?.fileName;
      const later = assets.filter((name) => canWait(bundle[name]));
      worker.code = `const BUILD = ${JSON.stringify({ version, entry, assets, later })};\n${worker.code}`;
      this.emitFile({ type: 'asset', fileName: 'assets.json', source: JSON.stringify(assets) });
    },
  };
}

const app: UserConfig = {
  base: './',
  plugins: [offlineList(), licences.main],
  // Or the first use of a worker's packages would reload the page under `npm run dev`.
  optimizeDeps: { entries: ['index.html', 'src/**/*-worker.ts'] },
  // HiGHS asks for Node's modules only when it runs in Node.
  worker: { format: 'es', plugins: licences.worker, rolldownOptions: { external: [/^node:/] } },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      input: { index: 'index.html', 'service-worker': 'src/app/service-worker.ts' },
      output: { entryFileNames: ({ name }) => (name === 'index' ? 'assets/[name]-[hash].js' : '[name].js') },
    },
  },
};

/** Everything is bundled in, so the command starts at once and the package needs nothing else installed. */
const node: UserConfig = {
  ssr: { noExternal: true },
  plugins: [
    licences.main,
    {
      name: 'highs-wasm',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'highs.wasm', source: readFileSync(packageFile('highs/runtime')) });
      },
    },
  ],
  build: {
    ssr: true,
    ssrEmitAssets: true,
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: {
      input: {
        index: 'src/node.ts',
        cli: 'src/cli/launch.ts',
        'crew-worker': 'src/api/crew-worker.ts',
        'solver-worker': 'src/siting/solver-worker.ts',
      },
      output: {
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
      },
      // Turf's many packages do not say that they are free of side effects, and would all be kept.
      treeshake: { moduleSideEffects: (id) => !id.includes('node_modules') },
    },
  },
};

/** The library for other people's browser bundles. */
const browser: UserConfig = {
  plugins: [licences.main],
  worker: { format: 'es', plugins: licences.worker },
  build: { outDir: 'dist/browser', minify: false, lib: { entry: 'src/index.ts', formats: ['es'], fileName: 'index' } },
};

/** The browser tests that `npm test` has time for. */
const MAIN_JOB = 'tests/browser/{map,files,keeping}.test.ts';
const CHROMIUM = 'tests/browser/chromium.ts';

export default defineConfig(({ mode }) => ({
  logLevel: mode === 'development' ? 'info' : 'warn',
  ...({ node, browser }[mode] ?? app),
  test: {
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/**/*.test.ts'], exclude: ['tests/{browser,shared,system}/**'] },
      },
      { extends: true, test: { name: 'browser', include: [MAIN_JOB], globalSetup: CHROMIUM } },
      {
        extends: true,
        test: { name: 'flows', include: ['tests/browser/*.test.ts'], exclude: [MAIN_JOB], globalSetup: CHROMIUM },
      },
      { extends: true, test: { name: 'system', include: ['tests/system/*.test.ts'] } },
      { extends: true, test: { name: 'shared', include: ['tests/shared/*.test.ts'] } },
    ],
  },
}));
