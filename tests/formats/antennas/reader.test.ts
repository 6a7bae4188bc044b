import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFiles } from '../../../src/api/read.ts';
import { InputError } from '../../../src/base/input-error.ts';
import { worded } from '../../../src/base/messages/message.ts';
import { measuredAntenna } from '../../../src/model/antenna.ts';
import { beamsOf } from '../../../src/model/antenna-pattern.ts';
import { patternFromJson, patternJson } from '../../../src/plan/pattern-json.ts';
import {
  acrossDb,
  downDb,
  filesOf,
  msi,
  nsma,
  PANEL,
  type Panel,
  radioMobile,
  splatAzimuth,
  splatElevation,
} from '../../helpers/antennas.ts';

async function opened(texts: Record<string, string | Uint8Array>) {
  const { plan, notes } = await readFiles(filesOf(texts));
  expect(plan.patterns).toHaveLength(1);
  return { pattern: plan.patterns[0], said: notes.map((note) => worded(note)).join('\n') };
}

const FORMATS: Record<string, (panel: Panel) => Record<string, string>> = {
  MSI: (panel) => ({ 'p.msi': msi(panel) }),
  NSMA: (panel) => ({ 'p.adf': nsma(panel) }),
  'Radio Mobile 2': (panel) => ({ 'p.ant': radioMobile(panel, 181) }),
  'Radio Mobile 3': (panel) => ({ 'p.ant': radioMobile(panel) }),
  'SPLAT!': (panel) => ({ 'p.el': splatElevation(panel), 'p.az': splatAzimuth(panel) }),
};

const panels = fc.record({
  widthDeg: fc.integer({ min: 15, max: 120 }),
  heightDeg: fc.integer({ min: 5, max: 14 }),
  tiltDeg: fc.integer({ min: -2, max: 12 }),
  offDeg: fc.integer({ min: -60, max: 60 }),
  gainDbi: fc.integer({ min: 0, max: 15 }),
});

describe.each(Object.entries(FORMATS))('%s', (format, write) => {
  test('gives back the formula that it was written from, with the tilt counted once', () =>
    fc.assert(
      fc.asyncProperty(panels, fc.integer({ min: 0, max: 359 }), async (panel, azimuthDeg) => {
        const { pattern } = await opened(write(panel));
        const antenna = measuredAntenna(pattern, azimuthDeg, 0);
        for (const offDeg of [0, 20, -20, 75, 180]) {
          for (const downDeg of [-5, 0, 3, 9, 40]) {
            const wantedDb = acrossDb(panel, offDeg) + downDb(panel, downDeg);
            expect(antenna.lossDb(azimuthDeg + offDeg, downDeg)).toBeCloseTo(wantedDb, 2);
          }
        }
        const { across, down } = beamsOf(pattern);
        expect(across.widthDeg).toBeCloseTo(panel.widthDeg, 0);
        expect(down.widthDeg).toBeCloseTo(panel.heightDeg, 0);
        expect(down.centreDeg).toBeCloseTo(panel.tiltDeg, 1);
        expect(pattern.gainDbi).toBe(['MSI', 'NSMA'].includes(format) ? panel.gainDbi : null);
        expect(patternFromJson(JSON.parse(JSON.stringify(patternJson(pattern))))).toEqual(pattern);
      }),
      { seed: 12, numRuns: 15 },
    ));

  test('reads alike as Windows and other locales save it', async () => {
    const { id } = (await opened(write(PANEL))).pattern;
    const ways = [
      (text: string) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
      (text: string) => text.replaceAll('\n', '\r'),
      (text: string) => `\n${text.replaceAll('\n', '  \n\n')}\x1a`,
      (text: string) => text.toLowerCase(),
      (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le'),
      ...(format === 'NSMA' ? [] : [(text: string) => text.replaceAll('.', ',')]),
    ];
    for (const way of ways) {
      const texts = Object.entries(write(PANEL)).map(([name, text]) => [name.toUpperCase(), way(text)]);
      expect((await opened(Object.fromEntries(texts))).pattern.id, String(way)).toBe(id);
    }
  });

  test('a damaged file is refused by name, or gives a pattern that a plan can keep', () => {
    const [[name, text]] = Object.entries(write(PANEL));
    const junk = fc.oneof(fc.string(), fc.constantFrom('1e999', '-1e308', 'NaN', '\n', '-', '9999', '\n0 0\n', ','));
    const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(30), junk), { minLength: 1, maxLength: 3 });
    return fc.assert(
      fc.asyncProperty(edits, async (list) => {
        const damaged = list.reduce((all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut), text);
        const result = await readFiles(filesOf({ [name]: damaged })).catch((error) => error);
        if (result instanceof InputError) return void expect(result.message).toContain(name);
        const [pattern] = result.plan.patterns;
        expect(patternFromJson(JSON.parse(JSON.stringify(patternJson(pattern))))).toEqual(pattern);
        for (let deg = -90; deg <= 90; deg += 15)
          expect(measuredAntenna(pattern, 10, 2).lossDb(2 * deg, deg)).toBeGreaterThanOrEqual(0);
      }),
      { seed: 13, numRuns: 80 },
    );
  });
});

test.each([
  ['GAIN 14.85', 17, /no unit, as dBd/],
  ['GAIN 14,85 dBd', 17, /17 dBi/],
  ['Gain (dBi)\t17', 17, /17 dBi/],
  ['COMMENT none', null, /states no gain/],
])('an MSI with %s has %s dBi', async (line, gainDbi, note) => {
  const { pattern, said } = await opened({ 'p.msi': msi().replace(/GAIN.*/, line) });
  expect(pattern.gainDbi).toBe(gainDbi);
  expect(said).toMatch(note);
});

test.each(['p.txt', 'p.0800', 'p', 'p.ant', 'folder.v2/p.csv'])(
  'an MSI is known by its content as %s',
  async (name) => {
    expect((await opened({ [name]: msi() })).pattern).toMatchObject({ name: 'p', gainDbi: 17, frequencyMhz: 800 });
  },
);

test.each([
  ['p.msi', msi().slice(0, -500), /VERTICAL promises 360 rows, but \d+ follow|wanted an angle and a loss/],
  ['p.msi', msi().replace(/VERTICAL.*/s, ''), /no VERTICAL cut/],
  ['p.msi', msi().replace('\n7 ', '\n7 x'), /line 12: found "7 x0.139"/],
  ['p.msi', msi().replace('14.85', '1485'), /the gain is 1487.15/],
  ['p.ant', radioMobile(PANEL, 100), /460 values; a Radio Mobile pattern has 360, 540, 541 or 720/],
  ['p.az', '0\n0 1\n90 -3\n', /line 3: the field ratio is -3/],
  ['p.az', '0\n0 1\n45 0.5\n90 0.1\n', /no value over 270°/],
  ['p.adf', nsma().replace('DBI/DBR', 'FURLONG'), /GUNITS is "FURLONG"/],
  ['p.adf', nsma().replaceAll('V/V', 'V/H'), /no co-polar cut/],
  ['p.pafx', 'PK', /pafx.*export the pattern as MSI/],
])('%s, case %#, is refused with its cause', async (name, text, cause) => {
  await expect(readFiles(filesOf({ [name]: text }))).rejects.toThrow(cause);
});

test.each([
  [msi({ ...PANEL, tiltDeg: 60 }), /looks wrong: its beam points 60° down/],
  [msi({ ...PANEL, gainDbi: 30 }), /looks wrong: it states 30 dBi, but a beam so wide gives about 20 dBi/],
  [msi({ ...PANEL, offDeg: -30 }), /30° anticlockwise/],
  [`TILT 2\n${msi()}`, /states a tilt of 2°, but its numbers give 6°/],
  [msi().replace(/^(\d+) /gm, '$1 -'), /negative, so they were read as gains/],
])('an odd file, case %#, is said to be', async (text, note) => {
  expect((await opened({ 'p.msi': text })).said).toMatch(note);
  expect((await opened({ 'p.msi': msi() })).said).not.toMatch(note);
});

test('the mechanical tilt in a SPLAT! elevation file dips towards its own azimuth', async () => {
  const { pattern } = await opened({ 'p.el': splatElevation({ ...PANEL, tiltDeg: 0 }, '3.5 130') });
  const antenna = measuredAntenna(pattern, 0, 0);
  expect(antenna.lossDb(130, 3.5)).toBeCloseTo(0, 2);
  expect(antenna.lossDb(310, -3.5)).toBeCloseTo(0, 2);
  expect(antenna.lossDb(130, 0)).toBeCloseTo(3, 2);
  expect(antenna.lossDb(40, 0)).toBeCloseTo(0, 2);
});
