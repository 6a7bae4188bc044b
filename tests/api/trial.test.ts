import { describe, expect, test } from 'vitest';
import { cover, trial } from '../../src/api/library.ts';
import { readPlan } from '../../src/api/read-plan.ts';
import { MODELS } from '../../src/propagation/models.ts';
import { collection, JINDO, offset, ofKind, point } from '../helpers/data.ts';
import { BUOY, buoy, FORMS, file, judged, trueDbm, vdm, voyages, vsi } from '../helpers/trials.ts';

const FLAT = { terrain: 'none', threads: 1 };
const exact = (offsetDb: number, more = {}) => voyages({ ships: 6, each: 30, sdDb: 0, offsetDb, ...more });

describe('a known offset', () => {
  test.each(['table', 'base', 'uscg', 'meshtastic', 'ttn', 'phone'])('comes back from a %s log', async (form) => {
    const result = await judged(FORMS[form](exact(-7)));
    expect(result).toMatchObject({ name: 'Buoy', readings: 180, correction_db: -7 });
    expect(result.sd_db).toBeLessThan(0.1);
    expect(result.warning_codes).toEqual(form === 'phone' ? ['trial_rsrp'] : []);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])('comes back through noise, with no false alarm, seed %i', async (seed) => {
    const offsetDb = 3 * seed - 16;
    const result = await judged(voyages({ seed, ships: 40, km: [2, 60], offsetDb, sdDb: 4 }));
    // Three standard errors of 40 ships' own 4 dB.
    expect(Math.abs(result.correction_db - offsetDb)).toBeLessThan(1.9);
    expect(Math.abs(result.sd_db - 4.2)).toBeLessThan(1.4);
    expect(result.rms_db).toBeCloseTo(Math.hypot(result.bias_db, result.sd_db), 1);
    expect(result).toMatchObject({ held_out: 'ships', warnings: [] });
  });

  test('is found from the power of the end that sent', async () => {
    const plan = buoy({ mobile_power_w: 1.25 });
    const biasOf = async (form: string, options = {}) => (await judged(FORMS[form](exact(-10)), options, plan)).bias_db;
    expect(await biasOf('table')).toBeCloseTo(-10, 1);
    expect(await biasOf('table', { direction: 'uplink' })).toBeCloseTo(0, 1);
    expect(await biasOf('ttn')).toBeCloseTo(0, 1);
  });

  test('adds to the correction that the station has', async () => {
    const result = await judged(exact(-7), {}, buoy({ correction_db: -3 }));
    expect([Math.round(result.bias_db), result.correction_db]).toEqual([-4, -7]);
  });

  test('is against the median, whatever share of time is planned for', async () => {
    const log = exact(-7, { km: [5, 80] });
    const result = await judged(log, {}, buoy({ time_pct: 1 }));
    expect([result.correction_db, result.warning_codes]).toEqual([-7, ['trial_at_median']]);
  });

  test('comes back from GeoJSON points', async () => {
    const log = collection(...exact(4).map(({ position, dbm }) => point(position, { level_dbm: dbm })));
    expect((await trial(buoy(), log, FLAT)).stations[0].correction_db).toBe(4);
  });
});

test('a thousand reports from a ship at anchor are one point, even across the edges of patches', async () => {
  const anchored = Array.from({ length: 1000 }, (_, i) => ({
    ship: 1,
    position: offset(offset(BUOY, 0, 10), i, 0.1),
    dbm: trueDbm(10) + 20,
  }));
  const [before, after] = [await judged(exact(0)), await judged([...exact(0), ...anchored])];
  expect(await judged(anchored)).toMatchObject({ readings: 1000, points: 1, correction_db: null });
  expect(after.points).toBe(before.points + 1);
  expect(after.bias_db).toBeCloseTo(20 / after.points, 1);
});

test('one ship that circles the station gives a point for each stretch, and stretches are held out', async () => {
  const circle = Array.from({ length: 360 }, (_, deg) => ({
    ship: 1,
    position: offset(BUOY, deg + 0.5, 9),
    dbm: trueDbm(9) - 5,
  }));
  expect(await judged(circle)).toMatchObject({ points: 27, held_out: 'stretches', correction_db: -5 });
});

test('too few points give figures but no correction', async () => {
  const result = await judged(exact(-7, { ships: 7, each: 1 }));
  expect(result).toMatchObject({
    points: 7,
    correction_db: null,
    held_out_rms_db: null,
    warning_codes: ['trial_too_few'],
  });
  expect(result.bias_db).toBeCloseTo(-7, 1);
  expect((await judged(exact(-7, { ships: 8, each: 1 }))).correction_db).toBe(-7);
});

test('a range limits the points, and not the count of readings', async () => {
  const log = exact(0).map((one) => ({ ...one, dbm: one.dbm - (one.km < 4 || one.km > 20 ? 9 : 2) }));
  for (const rangeKm of ['4-20', [4, 20]])
    expect(await judged(log, { rangeKm })).toMatchObject({ readings: 180, correction_db: -2 });
  for (const rangeKm of ['20-4', '5', 'near-far'])
    await expect(judged(log, { rangeKm })).rejects.toThrow(/^rangeKm is /);
});

test('every model is compared, and the one that made the log fits best', async () => {
  const { models, sd_db } = await judged(exact(-7), {}, buoy({ model: MODELS[0].id }));
  expect(models.map(({ model }) => model)).toEqual(MODELS.map(({ id }) => id));
  expect(models[0].sd_db).toBe(sd_db);
  expect(models.toSorted((a, b) => a.sd_db - b.sd_db)[0]).toMatchObject({
    model: 'p1812',
    bias_db: expect.closeTo(-7, 1),
  });
});

test('each log has its own figures, and relative levels never enter the correction', async () => {
  const files = [
    file(FORMS.table(exact(-4)), 'a'),
    file(FORMS.base(exact(-8)), 'b'),
    file(FORMS.catcher(exact(0)), 'c'),
  ];
  const [result] = (await trial(buoy(), files, FLAT)).stations;
  expect(result.logs.map(({ name, direction, bias_db }) => [name, direction, bias_db && Math.round(bias_db)])).toEqual([
    ['a', 'downlink', -4],
    ['b', 'uplink', -8],
    ['c', 'uplink', null],
  ]);
  expect(result).toMatchObject({ readings: 540, correction_db: -6, sd_db: expect.closeTo(2, 1) });
});

describe('a trap is warned of:', () => {
  test("the receiver's floor", async () => {
    const all = voyages({ ships: 60, each: 20, km: [3, 35], sdDb: 6, offsetDb: -12 });
    const result = await judged(all.filter(({ dbm }) => dbm > -90));
    expect(result.warning_codes).toEqual(['trial_floor']);
    expect(result.warnings[0]).toContain('−90 dBm');
    expect((await judged(all)).warnings).toEqual([]);
  });

  test('a duct, to which nothing is fitted', async () => {
    const ducted = voyages({ seed: 2, ships: 20, km: [60, 150], offsetDb: 22 });
    const [plain, result] = [
      await judged(voyages({ offsetDb: -8 })),
      await judged([...voyages({ offsetDb: -8 }), ...ducted]),
    ];
    expect(result).toMatchObject({ warning_codes: ['trial_duct'], correction_db: plain.correction_db });
    const alone = await judged(ducted);
    expect(alone).toMatchObject({ correction_db: null, warning_codes: ['trial_duct', 'trial_only_duct'] });
    expect(Math.abs(alone.bias_db - 22)).toBeLessThan(2);
  });

  test('a duct too weak to be sure of', async () => {
    const far = exact(7, { seed: 2, km: [50, 90] });
    for (const log of [far, [...exact(0), ...far]])
      expect((await judged(log)).warning_codes[0]).toBe('trial_duct_suspected');
  });

  test.each([1.5, 4, 12])('a station that is %f km out of place', async (km) => {
    const result = await judged(voyages({ km: [0.5, 25], sdDb: 2 }), {}, buoy({}, offset(BUOY, 70, km)));
    const [, lat, lon] = /at (\S+), (\S+)\. /.exec(result.warnings[0]);
    expect(result.warning_codes[0]).toBe('trial_misplaced');
    expect(Math.hypot(lon - BUOY[0], lat - BUOY[1])).toBeLessThan(0.005);
  });

  test('impossible positions, far off or off the track', async () => {
    const log = exact(-7, { each: 100 });
    log[50] = { ...log[50], position: [120, -30] };
    log[150] = { ...log[150], position: offset(BUOY, 0, 200) };
    const result = await judged(FORMS.base(log));
    expect(result).toMatchObject({
      correction_db: -7,
      warning_codes: ['trial_impossible'],
      furthest_km: expect.closeTo(28, -1),
    });
    expect(result.warnings[0]).toMatch(/^Left out 2 reports/);
  });

  test('repeated messages; and aids, base stations and class B stay out of the fit', async () => {
    const odd = (type: number, ship: number) =>
      exact(25)
        .map((one, i) => `${vdm({ ...one, ship }, i % 10, type)}\n${vsi(one.dbm.toFixed(1), i % 10)}\n`)
        .join('');
    const text = FORMS.base(exact(-7)) + odd(18, 235_000_900) + odd(4, 2_350_000) + odd(1, 2 ** 30 + 235_000_901);
    expect(await judged(text)).toMatchObject({ readings: 540, correction_db: -7, warning_codes: ['trial_relayed'] });
    expect((await judged(odd(18, 235_000_900))).warning_codes).toEqual(['trial_class_b']);
  });

  test('relative levels, of which only the shape is judged', async () => {
    const readings = voyages();
    const [absolute, relative] = [await judged(readings), await judged(FORMS.catcher(readings))];
    expect(relative).toMatchObject({
      bias_db: null,
      rms_db: null,
      correction_db: null,
      warning_codes: ['trial_relative'],
    });
    expect(relative.sd_db).toBeCloseTo(absolute.sd_db, 1);
  });

  test('an AIS log against a station of another band', async () => {
    const result = await judged(FORMS.base(exact(0)), {}, buoy({ system: 'lte700' }));
    expect([result.correction_db, result.warning_codes.includes('trial_other_band')]).toEqual([null, true]);
  });

  test('readings from inland', async () => {
    const ashore = [{ ship: 1, position: [126.7, 34.8], dbm: -90 }];
    expect(await judged(ashore, {}, buoy({}, JINDO))).toMatchObject({
      points: 0,
      warning_codes: ['trial_inland', 'trial_too_few'],
    });
  });
});

test('a log with no levels tells where ships were heard, against the predicted edge', async () => {
  const heard = [5, 10, 30, 50].map((km, i) => vdm({ ship: 235_000_001 + i, position: offset(BUOY, 90, km) }, ''));
  expect(await judged(heard.join('\n'), {}, buoy({ timing_km: 20 }))).toMatchObject({
    readings: 0,
    points: 0,
    correction_db: null,
    places_heard: 4,
    places_unserved: 2,
    furthest_km: expect.closeTo(50, 2),
    warning_codes: ['trial_no_levels'],
  });
});

describe('with two stations', () => {
  const EAST = offset(BUOY, 90, 80);
  const plan = collection(buoy(), buoy({ name: 'East', gateway_id: 'eui-00a1' }, EAST));
  const rows = (name: string, readings) =>
    FORMS.table(readings)
      .replace(/^lat.*\n/, '')
      .replaceAll('\n', `,${name}\n`);
  const log = (west: string, east: string) =>
    file(`lat,lon,level_dbm,ship,station\n${rows(west, exact(-3))}${rows(east, exact(-9, { from: EAST }))}`);
  const corrections = async (given, options = {}) =>
    (await trial(plan, given, { ...FLAT, ...options })).stations.map((one) => [
      one.name,
      one.correction_db,
      ...one.warning_codes,
    ]);

  test('each gets the readings that name it, or its id', async () => {
    expect(await corrections(log('buoy', 'A1'))).toEqual([
      ['Buoy', -3],
      ['East', -9],
    ]);
    expect(await corrections(log('buoy', 'A1'), { station: 'East' })).toEqual([['East', -9]]);
  });

  test('receivers that the plan does not name are never mixed', async () => {
    await expect(corrections(log('x', 'y'))).rejects.toThrow(/names "x", "y".*station as one of "Buoy", "East"/);
    expect(await corrections(log('x', 'y'), { station: 'East' })).toEqual([['East', -9, 'trial_source_guessed']]);
    await expect(corrections(file(FORMS.table(exact(0))))).rejects.toThrow('does not say which station');
  });
});

describe('in a Meshtastic log', () => {
  const swapped = (text: string) =>
    text.replace('sender lat,sender long,rx lat,rx long', 'rx lat,rx long,sender lat,sender long');
  const plan = buoy({ mobile_power_w: 1.25 });

  test('whichever end is not the station is the ship', async () => {
    const text = FORMS.meshtastic(exact(-10));
    for (const fixed of [text, text.replaceAll(`${BUOY[1]},${BUOY[0]}`, '0.000000,0.000000')]) {
      expect((await judged(fixed, {}, plan)).logs).toMatchObject([
        { direction: 'uplink', bias_db: expect.closeTo(0, 1) },
      ]);
      expect((await judged(swapped(fixed), {}, plan)).logs).toMatchObject([
        { direction: 'downlink', bias_db: expect.closeTo(-10, 1) },
      ]);
    }
  });

  test("other nodes' traffic is left out, and a fixed end away from the station is warned of", async () => {
    const text = `${FORMS.meshtastic(exact(-7))}10:00:00,9,Other,29.6,-30.4,29.7,-30.3,0,1,0,0,"seq 1",-40\n`;
    expect(await judged(text)).toMatchObject({ readings: 180, correction_db: -7 });
    expect((await judged(text, {}, buoy({}, offset(BUOY, 0, 3)))).warnings[0]).toContain(
      '3.0 km away, at 29.5000, -30.5000',
    );
  });
});

test('the output is the corrected coverage with its readings, and opens again without them', async () => {
  const { stations, coverage } = await trial(buoy(), file(FORMS.table(exact(-7))), { ...FLAT, output: true });
  const [{ properties }] = ofKind(coverage, 'station');
  const [expected] = (await cover(buoy({ correction_db: -7 }), FLAT)).features;
  expect(properties).toMatchObject({ correction_db: -7, scatter_db: 0, range_km: expected.properties.range_km });
  const readings = ofKind(coverage, 'reading').map((one) => one.properties);
  expect(readings).toHaveLength(stations[0].points);
  expect(readings.reduce((sum, one) => sum + one.readings, 0)).toBe(180);
  for (const one of readings)
    expect(one).toMatchObject({ station: 'Buoy', error_db: -7, served: true, left_out: null });
  const { plan } = await readPlan([file(JSON.stringify(coverage), 'out.geojson')]);
  expect(plan.features.map((one) => one.properties)).toMatchObject([
    { name: 'Buoy', correction_db: -7, scatter_db: 0 },
  ]);
});

test('a long log reports progress, and can be cancelled', async () => {
  const [row] = FORMS.base(exact(0, { ships: 1, each: 1 }))
    .trim()
    .match(/.*\n.*/);
  const controller = new AbortController();
  const onProgress = ({ stage }) => controller.abort(new Error(stage));
  await expect(judged(`${row}\n`.repeat(100_000), { signal: controller.signal, onProgress })).rejects.toThrow(
    'Reading the log',
  );
});

test('no correction makes up for a lost pattern', async () => {
  const notes = [];
  const result = await judged(exact(-7), { onNote: (note) => notes.push(note) }, buoy({ antenna: 'whip' }));
  expect(result).toMatchObject({ correction_db: null, warning_codes: ['trial_pattern_missing'] });
  expect(notes).toContainEqual(expect.stringMatching(/^Buoy: .*"whip" is missing/));
});
