import { readFileSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { COMMAND, scratch } from '../helpers/command.ts';

const { run, path } = scratch();
const page = readFileSync('docs/tutorial.md', 'utf8');
const steps = page.split(/^## (?=\d)/m).slice(1);
const block = (text: string, language: string) => new RegExp(`\`\`\`${language}\\n([^]*?)\\n\`\`\``).exec(text)[1];

test("the tutorial's table is its spreadsheet", () => {
  for (const row of readFileSync('data/examples/faroe-stations.csv', 'utf8').trim().split('\n'))
    expect(page).toContain(`| ${row.replaceAll(',', ' | ')} |`);
});

test("the tutorial's commands print what it says, and end in its report", () => {
  symlinkSync(resolve('data'), path('data'));
  expect(steps).toHaveLength(page.match(/```sh/g).length);
  let printed = '';
  for (const step of steps) {
    const script = `offing() { "${process.execPath}" "${COMMAND}" "$@"; }\n${block(step, 'sh')}`;
    const { status, stdout, stderr } = run('sh', '-c', script);
    expect(status, stderr).toBe(0);
    for (const line of block(step, 'text').split('\n')) expect((stdout + stderr).split('\n')).toContain(line);
    printed += stdout + stderr;
    for (const figure of step.replaceAll(/\s+/g, ' ').match(/\d[\d,]*(\.\d (%|km)| km²)/g))
      expect(printed).toContain(figure);
  }
  const report = readFileSync(path('report.html'), 'utf8').replaceAll(/<.*?>/g, '').replaceAll(/\s+/g, ' ');
  expect(report).toMatch(/Faroe VHF.*A\. Planner.*We advise Mykines and Akraberg\..*With 2 new stations/);
});
