import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readFiles } from '../../src/api/read.ts';
import { worded } from '../../src/base/messages/message.ts';
import { beamsOf } from '../../src/model/antenna-pattern.ts';
import { shared } from '../helpers/shared.ts';

const opened = (names: string) =>
  readFiles(names.split(' ').map((name) => ({ name, bytes: readFileSync(shared(`antennas/${name}`)) })));

/** The figures are those of SOURCES.md: gain in dBi, the two widths and the tilt. */
test.each([
  ['sinclair_SV460-SF2SNM_890.msi', 17.15, 15.1, 27.6, 0.6, /Read/],
  ['huawei_AMB4520R8v06_1845_04T.msi', 18.61, 39.7, 7.4, 3.8, /beam points 3[01]°/],
  ['amphenol_B800A065-18-4E.pln', 15.75, 66.5, 12.2, 3.2, /Read/],
  ['TQJ-8010-9011DT0_791.msi', 10, null, 9.1, 0, /looks wrong: its vertical lobes lie at 90° and 270°/],
  ['TQJ-8010-9011DT0_791.adf', 10, null, 9.1, 0, /should be relative to the peak/],
  ['RI_763_1-stack.msi', 18.5, 51.2, 8.1, 1.1, /Read/],
  ['DB413-B.ant', null, 142, 6.3, 0, /states no gain/],
  ['radiomobile_generic_yagi.ant', null, 36.2, 36.2, 0, /states no gain/],
  ['wnju-dt.az wnju-dt.el', null, 187, 2.1, 0.5, /beam points 1(09|10|11)° clockwise/],
])('%s, gives its known figures', async (names, gainDbi, widthDeg, heightDeg, tiltDeg, note) => {
  const { plan, notes } = await opened(names);
  const { across, down } = beamsOf(plan.patterns[0]);
  expect(plan.patterns.map((pattern) => pattern.gainDbi)).toEqual([gainDbi]);
  expect(across.widthDeg === null).toBe(widthDeg === null);
  for (const [found, wanted] of [
    [across.widthDeg, widthDeg],
    [down.widthDeg, heightDeg],
    [down.centreDeg, tiltDeg],
  ])
    expect(Math.abs(found - wanted)).toBeLessThanOrEqual(Math.max(1, 0.05 * wanted));
  const said = notes.map((one) => worded(one)).join('\n');
  expect(said).toMatch(note);
  expect(said.includes('looks wrong')).toBe(note.source.includes('looks wrong'));
});

test('a .pafx is refused by name', () =>
  expect(opened('sinclair_SV460-SF2SNM.pafx')).rejects.toThrow(/\.pafx antenna/));
