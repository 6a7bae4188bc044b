import { describe, expect, test } from 'vitest';
import { readChanges } from '../../src/api/read-options.ts';
import { withChanges } from '../../src/api/set.ts';
import { importGeoJson } from '../../src/plan/from-geojson.ts';
import { inWords, JINDO, point } from '../helpers/data.ts';

function station(properties: object, ...sets: object[]) {
  const read = sets.reduce(
    (last, set) => withChanges(last, readChanges('set', set)),
    importGeoJson(point(JINDO, properties)),
  );
  return { ...read.plan.stations[0].settings, notes: inWords(read).notes.join('\n') };
}

const eirpDbm = (s) => 10 * Math.log10(1000 * s.power_w) + s.gain_dbi - s.feeder_loss_db;

describe('naming a system', () => {
  test("keeps what the file gave, even where that is the last system's default, and fills in the rest", () => {
    const { notes, ...settings } = station({ power_w: 4, gain_dbi: 0, feeder_loss_db: 0 }, { system: 'vhf' });
    expect(settings).toMatchObject({
      power_w: 4,
      gain_dbi: 0,
      feeder_loss_db: 0,
      frequency_mhz: 156.8,
      model: 'p1812',
    });
    expect(notes).toMatch(/Filled in defaults:.*frequency_mhz 156.8/);
    expect(notes).not.toMatch(/replaced|cdma800|880/);
  });

  test('keeps an edit made in between', () => {
    expect(station({ power_w: 5 }, { gain_dbi: 7 }, { system: 'vhf' })).toMatchObject({ power_w: 5, gain_dbi: 7 });
  });

  test('undoes a guess from the frequency', () => {
    const { notes, ...settings } = station({ frequency_mhz: 156.8 }, { system: 'cdma800' });
    expect(settings).toMatchObject({ frequency_mhz: 156.8, power_w: 4, model: 'choi' });
    expect(notes).not.toContain('from the frequency');
  });
});

describe('changing a stated system', () => {
  test("resets, and lists the user's values alone", () => {
    const given = { system: 'vhf', power_w: 25, gain_dbi: 8, fade_margin_db: 3, height_m: 50 };
    const { notes, ...settings } = station(given, { system: 'lte700', fade_margin_db: 5 });
    expect(settings).toMatchObject({ power_w: 40, gain_dbi: 16, fade_margin_db: 5, height_m: 50 });
    expect(notes).toContain('The defaults of lte700 replaced your power_w (25), gain_dbi (8).');
  });

  test('is what a second naming does', () => {
    expect(station({ power_w: 5 }, { system: 'vhf' }, { system: 'ais' })).toMatchObject({
      power_w: 12.5,
      notes: expect.stringContaining('replaced your power_w (5)'),
    });
  });
});

test.each([
  [{ frequency_mhz: 156.375 }, 'vhf', 'from the frequency'],
  [{ frequency_mhz: 161.975 }, 'ais', 'from the frequency'],
  [{ frequency_mhz: 778 }, 'cdma800', 'could be that of lte700 or nr700'],
  [{ frequency_mhz: 880 }, 'cdma800', 'system cdma800'],
  [{ frequency_mhz: 156.8, model: 'choi' }, 'cdma800', 'system cdma800'],
  [{ system: 'Marine VHF' }, 'vhf', ''],
  [{ system: 'LTE' }, 'lte700', ''],
  [{ system: '5G NR' }, 'nr700', ''],
  [{ system: 'GSM-900 MHz' }, 'gsm900', ''],
])('%o is %s', (properties, system, note) => {
  expect(station(properties)).toMatchObject({ system, notes: expect.stringContaining(note) });
});

test.each([
  [{ power_w: '100 W ERP' }, {}],
  [{ power_w: '50dBm e.r.p.', gain_dbi: 9 }, {}],
  [{ power_w: '100 W (ERP)', gain_dbi: 9 }, { system: 'vhf' }],
  [{ system: 'vhf' }, { power_w: 'EIRP 52.15 dBm', gain_dbi: 3 }],
])('%o, then %o, radiates 52.15 dBm', (properties, set) => {
  expect(eirpDbm(station(properties, set))).toBeCloseTo(52.15, 6);
});
