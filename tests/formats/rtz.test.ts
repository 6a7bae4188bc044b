import { expect, test } from 'vitest';
import { read } from '../helpers/data.ts';
import { caseFile, readCase } from '../helpers/gis.ts';

const withLeg = (leg: string) => String(caseFile('no-geometry.rtz')).replace('lon="5.4"/>', `lon="5.4"/>${leg}`);

test('a leg that states no geometry is a rhumb line, with a note', async () => {
  for (const { plan, notes } of [
    await readCase('no-geometry.rtz'),
    await read('a.rtz', withLeg('<leg speedMax="9"/>')),
  ])
    expect([plan.routes[0].rhumbLegs, notes]).toEqual([[1], [expect.stringContaining('rhumb lines')]]);
});

test('a great circle stays one, and an unknown geometry is named', async () => {
  expect(await read('a.rtz', withLeg('<leg geometryType="orthodrome"/>'))).toMatchObject({
    plan: { routes: [{ rhumbLegs: [] }] },
    notes: [],
  });
  expect((await read('a.rtz', withLeg('<leg geometryType="Spline"/>'))).badRows.join()).toContain('"Spline"');
});
