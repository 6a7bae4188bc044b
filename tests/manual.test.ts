import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { RESULT_NAMES } from '../src/plan/properties.ts';
import { SETTINGS, SYSTEM_IDS } from '../src/plan/settings.ts';
import { defaultSettings } from '../src/plan/systems/index.ts';
import { MODELS } from '../src/propagation/models.ts';
import { scratch } from './helpers/command.ts';
import { collection, point } from './helpers/data.ts';

const { offing, put } = scratch();
const page = (name: string) => readFileSync(`docs/${name}.md`, 'utf8');

test('the table of settings is their declaration, and every result is listed', () => {
  for (const [key, { label, initial, choices, bounds, unit, isText }] of Object.entries(SETTINGS)) {
    const values = isText ? 'text' : (choices?.join(', ') ?? `${bounds.join(' to ')} ${unit}`.trim());
    expect(page('plan')).toContain(
      `| \`${key}\` | ${label} | ${initial === 4 / 3 ? '4/3' : (initial ?? 'none')} | ${values} |`,
    );
  }
  for (const name of RESULT_NAMES) expect(page('plan')).toContain(`\`${name}\``);
});

test("the table of link budgets is the systems' defaults", () => {
  const rows = [...page('radio-systems').matchAll(/^\| `(\w+)` \| (.*) \|$/gm)].filter(([, key]) => key in SETTINGS);
  expect(rows).toHaveLength(13);
  for (const [, key, cells] of rows)
    expect(cells).toBe(SYSTEM_IDS.map((system) => defaultSettings(system)[key] ?? 'none').join(' | '));
});

test("the table of the models' ranges is what the command gives", () => {
  const rows = [...page('choosing-a-model').matchAll(/^\| `(\w+)` \| (.*) \|$/gm)];
  const quoted = rows
    .flatMap(([, system, cells]) => cells.split(' | ').map((km, i) => ({ system, model: MODELS[i].id, km })))
    .filter(({ km }) => Number(km) > 0);
  expect(quoted).toHaveLength(5);
  const stations = quoted.map(({ system, model }) =>
    point([-40, 20], { system, model, height_m: 100, timing_km: 500 }),
  );
  const { features } = JSON.parse(
    offing('cover', put('sea.geojson', collection(...stations)), '--layers', 'station').stdout,
  );
  expect(features.map(({ properties }) => properties.range_km.toFixed(1))).toEqual(quoted.map(({ km }) => km));
});

test('the README lists every page, and every picture is used and small', () => {
  const readme = readFileSync('README.md', 'utf8');
  for (const name of readdirSync('docs').filter((name) => name.endsWith('.md')))
    expect(readme).toContain(`](docs/${name}) |`);
  for (const name of readdirSync('docs/pictures')) {
    expect(readme + page('tutorial')).toContain(`pictures/${name})`);
    expect(statSync(`docs/pictures/${name}`).size).toBeLessThan(150_000);
  }
});

test.each(['cover', 'site', 'compare', 'trial', 'design', 'serve'])('every flag of %s is described', (command) => {
  const flags = offing(command, '--help').stdout.match(/--(?!help)[a-z-]+/g);
  expect(flags.filter((flag) => !page('command').includes(`\`${flag}`))).toEqual([]);
});

test('links between pages lead somewhere', () => {
  const files = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  for (const file of files) {
    for (const [link, path, anchor] of readFileSync(file, 'utf8').matchAll(/\]\((?!http)([^)#]+)(?:#(.+?))?\)/g)) {
      expect(existsSync(join(dirname(file), path)), `${file} ${link}`).toBe(true);
      if (anchor)
        expect(readFileSync(join(dirname(file), path), 'utf8')).toMatch(
          new RegExp(`^#+ ${anchor.replaceAll('-', ' ')}$`, 'im'),
        );
    }
  }
});
