import { expect, test } from 'vitest';
import { logKindOf } from '../../../src/app/worker/is-log.ts';
import { FORMS, vdm, voyages } from '../../helpers/trials.ts';

const kindOf = (text: string) => logKindOf(new File([text], 'dropped.txt'));

test.each(Object.keys(FORMS))('a dropped %s log is taken for a trial, however long', async (form) => {
  for (const ships of [1, 40]) expect(await kindOf(FORMS[form](voyages({ ships })))).toBe('levels');
});

test.each([
  ['name,lat,lon,height_m,level\nQuay,50.1,-4.1,30,-80', 'other'],
  ['name,lat,lon,Level\nQuay,50.1,-4.1,3', 'other'],
  ['name,lat,lon,threshold_dbm\nQuay,50.1,-4.1,-100', 'other'],
  ['[{"name":"Quay","mmsi":2320001,"lat":50.1,"lon":-4.1}]', 'places'],
  [vdm({ ship: 235_000_001, position: [-4.1, 50.1] }, ''), 'places'],
])('%j is not', async (text, kind) => {
  expect(await kindOf(text)).toBe(kind);
});
