import { expect, test } from 'vitest';
import { cover, design } from '../../src/index.ts';
import { collection, JINDO, point } from '../helpers/data.ts';

test('cover tells its notes, and takes settings as an object or as texts', async () => {
  const notes = [];
  const result = await cover(point(JINDO, { range_km: 3 }), {
    set: { extra_chips: 176 },
    onNote: (note) => notes.push(note),
  });
  expect(result.features[0].properties.range_km).toBeCloseTo(61.3, 1);
  expect(notes).toContainEqual(expect.stringContaining('source_range_km'));
  expect(notes).toContainEqual(expect.stringMatching(/assumes open sea.*the model p1812/));
  expect(await cover(point(JINDO, { range_km: 3 }), { set: ['extra_chips=176'] })).toEqual(result);
  await expect(cover(point(JINDO), { set: { colour: 1 } })).rejects.toThrow('set: there is no setting "colour"');
});

test("a station's warnings come with their codes", async () => {
  const { features } = await cover(point(JINDO, { height_m: 700, power_w: 1, frequency_mhz: 1800 }));
  expect(features[0].properties.warning_codes).toBe('outside_model,outside_band');
});

test('design answers with or without a plan', async () => {
  const answer = { reachable: true, height_m: 312.6, extra_chips: 328 };
  expect(await design({ rangeKm: 80, set: { power_w: 6 } })).toMatchObject(answer);
  const plan = collection(point(JINDO, { name: 'A' }), point(JINDO, { name: 'B', power_w: 6 }));
  expect(await design(plan, { rangeKm: 80, station: 'B' })).toMatchObject({ ...answer, latitude_deg: JINDO[1] });
  await expect(design(plan, { rangeKm: 80 })).rejects.toMatchObject({ name: 'InputError', message: /"A", "B"/ });
});

test('design says that it assumes a latitude only where that matters', async () => {
  const notesFor = async (options) => {
    const notes = [];
    await design({ rangeKm: 100, ...options, onNote: (note) => notes.push(note) });
    return notes;
  };
  const set = { system: 'vhf', time_pct: 1 };
  expect(await notesFor({ set })).toEqual([expect.stringContaining('taken as 45°')]);
  expect([await notesFor({ set, latitude: 60 }), await notesFor({})]).toEqual([[], []]);
  expect(await notesFor({ set: { system: 'vhf' } })).toEqual([]);
  expect(await notesFor({ set: { model: 'p1812', timing_km: 200 } })).toEqual([
    expect.stringContaining('taken as 45°'),
  ]);
});

test('design refuses an option that it would not use, as the command does', async () => {
  await expect(design(point(JINDO), { rangeKm: 30, latitude: 60 })).rejects.toThrow(
    '`latitude` is for a design with no plan',
  );
  await expect(design({ rangeKm: 30, station: 'A' })).rejects.toThrow('`station` names a station of a plan');
});

test('a correction that outlives its model or system is told of', async () => {
  const isTold = async (set) => {
    const notes = [];
    await cover(point([-30, 30], { system: 'cdma800', correction_db: 6 }), { set, onNote: (note) => notes.push(note) });
    return notes.some((note) => note.includes('keeps a correction'));
  };
  const sets = [{ model: 'itm' }, { system: 'vhf' }, { model: 'itm', correction_db: 2 }, { height_m: 90 }];
  expect(await Promise.all(sets.map(isTold))).toEqual([true, true, false, false]);
});
