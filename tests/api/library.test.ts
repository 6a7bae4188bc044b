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
});
