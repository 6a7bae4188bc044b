import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { filesIn, staticServer } from '../../src/cli/static-server.ts';
import { launch, setup } from '../browser/chromium.ts';
import { scratch } from '../helpers/command.ts';
import { JINDO, point } from '../helpers/data.ts';
import { listen } from '../helpers/servers.ts';

const { path, folder } = scratch();
// As in a user's own shell, not under `npm run`.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(lifecycle|package|config_local)|INIT_CWD|NODE_ENV)/.test(name),
  ),
);
const sh = (command: string, cwd: string) =>
  execSync(command, { cwd, env, encoding: 'utf8', stdio: 'pipe', maxBuffer: 2 ** 28 });
const README = readFileSync('README.md', 'utf8');
const blocks = (language: string) =>
  [...README.matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);
const near3107 = expect.toSatisfy((km2) => Math.abs(km2 / 3107 - 1) < 0.005);

async function expectServed(command: string, args: string[], cwd: string) {
  const server = spawn(command, args, { cwd, env, detached: true });
  try {
    let said = '';
    while (!/http:\S+/.test(said)) said += (await once(server.stdout, 'data'))[0];
    const [url] = /http:\S+/.exec(said);
    expect(await (await fetch(url)).text()).toContain('<title>Offing');
    const coastline = (await (await fetch(`${url}assets.json`)).json()).find((name) => name.includes('coastline'));
    expect(await (await fetch(url + coastline, { headers: { Range: 'bytes=0-7' } })).text()).toBe('OFFCOAST');
  } finally {
    process.kill(-server.pid);
  }
}

beforeAll(() => {
  // A repository of the files as they stand, committed or not.
  for (const name of sh('git ls-files --cached --others --exclude-standard', '.').trim().split('\n'))
    if (existsSync(name)) cpSync(name, path(`source/${name}`));
  sh(
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm source',
    path('source'),
  );
});

describe.each([
  ['npm pack', () => path(sh(`npm pack --silent --pack-destination "${folder}"`, '.').trim().split('\n').at(-1))],
  ['a git URL', () => `git+${pathToFileURL(path('source'))}`],
])('installed from %s', (how, source) => {
  const project = path(how.replaceAll(' ', '-'));

  beforeAll(() => {
    mkdirSync(project);
    writeFileSync(join(project, 'package.json'), '{"type":"module"}');
    writeFileSync(join(project, 'plan.geojson'), JSON.stringify(point(JINDO)));
    sh(`npm install --no-audit --no-fund --prefer-offline "${source()}"`, project);
  }, 300_000);

  test('offing cover has the coastline', () => {
    expect(
      JSON.parse(sh('npx --no-install offing cover plan.geojson', project)).features[0].properties.sea_km2,
    ).toEqual(near3107);
  });

  test('offing serve serves the app', () =>
    expectServed(join(project, 'node_modules/.bin/offing'), ['serve', '--port', '0'], project));

  test("the README's program runs, and has types", () => {
    const [program] = blocks('js');
    writeFileSync(join(project, 'use.js'), program);
    expect(sh('node use.js', project).trim()).toBe(/\/\/ (.*)\n$/.exec(program)[1]);
    writeFileSync(join(project, 'use.ts'), `${program}\n// @ts-expect-error\ncover(3);`);
    execFileSync(
      process.execPath,
      [
        resolve('node_modules/typescript/bin/tsc'),
        ...'--strict --noEmit --module nodenext --target es2022 use.ts'.split(' '),
      ],
      {
        cwd: project,
        stdio: 'inherit',
      },
    );
  });

  test('the library bundles for a browser and runs there', async () => {
    writeFileSync(
      join(project, 'index.html'),
      `<script type="module">
        import { cover } from 'offing';
        import coastline from 'offing/data/coastline.bin?url';
        window.result = cover(${JSON.stringify(point(JINDO))}, { coastline });
      </script>`,
    );
    await build({ root: project, configFile: false, logLevel: 'error' });
    setup();
    const [host, browser] = [await listen(staticServer(filesIn(join(project, 'dist')))), await launch()];
    try {
      const page = await browser.newPage();
      await page.goto(host.origin);
      expect(await page.evaluate(async () => (await window.result).features[0].properties.sea_km2)).toEqual(near3107);
    } finally {
      await browser.close();
      host.close();
    }
  });
});

describe('in a fresh clone', () => {
  test(
    'npm start installs what it needs and serves the app',
    () => expectServed('npm', ['start', '--', '--port', '0'], path('source')),
    300_000,
  );

  const commands = blocks('sh').flatMap((code) => code.match(/^npm run -s offing .*/gm) ?? []);

  test('the README has examples', () => expect(commands.length).toBeGreaterThan(2));

  test.each(commands)('%s', (command) => {
    const [stdout, output] = [sh(command, path('source')), / -o (\S+)/.exec(command)?.[1]];
    expect((output ? readFileSync(path(`source/${output}`)) : stdout).length).toBeGreaterThan(100);
  });
});
