import { expect, test } from 'vitest';
import { correctedCoverage, readLogs, trialPlan } from '../../src/api/trial.ts';
import { box, collection, feature, JINDO, offset, point } from '../helpers/data.ts';
import { all, pageOf, wordsOf } from '../helpers/report.ts';
import { buoy, FORMS, file, voyages } from '../helpers/trials.ts';

const OCEAN = [-30.5, 29.5];
const route = feature('LineString', [OCEAN, offset(OCEAN, 90, 45)], { name: 'Crew route' });
const mast = (timing_km: number, more = {}) => point(OCEAN, { name: 'Mast', timing_km, ...more });
const named = (plan: object, details: object) => ({ ...plan, offing: { version: 2, ...details } });
const numberIn = (text: string) => Number(text.replace('−', '-').replace(/[^\d.-]/g, ''));

test('it opens with the share before and after, and what is new', async () => {
  const buoyed = point(offset(OCEAN, 90, 40), { name: 'Platform', timing_km: 2, height_m: 140 });
  const after = named(collection(mast(30), buoyed, route), { name: 'Link', author: 'Ada', note: 'Build it.' });
  const { document, titles, words, rows } = await pageOf('html', after, { before: collection(mast(20), route) });
  expect(wordsOf(all(document, 'main')[0])).toMatch(/^Coverage report ?Link Author ?Ada.*Build it\. ?1 Result/);
  expect(titles.filter((title) => title !== 'Signatures').join()).toBe(
    'Result,Map,Gaps,Along the routes,Stations,Link budgets,Reliability,Warnings,Assumptions',
  );
  // 20 km of 45, and then 30 and 4.
  expect(words('Result')).toContain('covers 75.5 % of Crew route (44.4 % before).');
  expect(rows('Result').slice(-2)).toEqual([
    ['Platform', 'New', expect.stringContaining('140 m above the sea')],
    ['Mast', 'Changed', expect.stringContaining('from 20 km to 30 km')],
  ]);
  expect(rows('Gaps').slice(1)).toEqual([
    ['1', 'Crew route from 30.0 km along', '8.0 km', expect.any(String), '6.0 km W of Platform'],
    ['2', 'Crew route from 42.0 km along', '3.0 km', expect.any(String), '3.5 km E of Platform'],
  ]);
  expect(rows('Signatures')[1]).toEqual(['Prepared by', 'Ada', '', '']);
});

test('a share that adds up two systems says so beside it', async () => {
  const vhf = point(offset(OCEAN, 90, 40), { system: 'vhf', timing_km: 5 });
  expect((await pageOf('html', collection(mast(20), vhf, route))).words('Result')).toContain(
    'only one of these radios',
  );
});

test('distances follow the unit asked for', async () => {
  const { words } = await pageOf('html', collection(mast(37.04), route), { distanceUnit: 'NM' });
  expect(words('Along the routes')).toContain('20.0 NM of 24.3 NM is covered. The gap is 4.3 NM.');
});

test('a link budget adds up in each direction', async () => {
  const radio = { system: 'lte700', power_w: 10, gain_dbi: 15, feeder_loss_db: 2, mobile_gain_dbi: 3 };
  const ends = { mobile_power_w: 0.1, threshold_dbm: -100, station_threshold_dbm: -110 };
  const plan = collection(mast(10, { ...radio, ...ends, fade_margin_db: 8, correction_db: -4 }));
  const terms = (await pageOf('html', plan)).rows('Link budgets').slice(2);
  expect([1, 2].map((column) => terms.map((row) => numberIn(row[column])))).toEqual([
    [40, 15, -2, 3, -4, -8, -100, 144],
    [20, 15, -2, 3, -4, -8, -110, 134],
  ]);
});

test("reliability is the plan's coverage at each share of the time", async () => {
  const far = feature('LineString', [OCEAN, offset(OCEAN, 90, 150)], { name: 'Far' });
  const planAt = (time_pct: number) => collection(point(OCEAN, { system: 'vhf', model: 'itm', time_pct }), far);
  const [head, shares] = (await pageOf('html', planAt(50))).rows('Reliability');
  expect(head.slice(1)).toEqual(['50 %', '90 %', '95 %', '99 %']);
  expect(numberIn(shares[4])).toBeLessThan(numberIn(shares[1]));
  expect((await pageOf('html', planAt(99))).words('Result')).toContain(`covers ${shares[4]} of Far`);
});

test('a site is drawn once, with a wedge for each sector', async () => {
  const sectors = [0, 120, 240].map((azimuth_deg, i) => mast(10, { name: `Quay ${i + 1}`, azimuth_deg }));
  const { document, words, rows } = await pageOf('html', collection(...sectors));
  expect(words('Result')).toContain('3 stations at 1 site');
  expect(words('Result')).not.toContain('two sites');
  expect(rows('Stations').map((row) => row[4])).toEqual(['Azimuth', '000°', '120°', '240°']);
  const sites = all(document, 'g').filter((one) => one.getAttribute('class')?.startsWith('site'));
  expect(sites.map((site) => all(site, 'path').map((path) => path.getAttribute('transform')))).toEqual([
    ['rotate(0)', 'rotate(120)', 'rotate(240)'],
  ]);
});

test('estimated hills are called an estimate beside the result, the map and the assumptions', async () => {
  const plan = collection(point(JINDO, { system: 'lte700', timing_km: 4 }));
  const [guessed, flat] = [await pageOf('html', plan, { hillsM: 120 }), await pageOf('html', plan, { hillsM: 0 })];
  for (const title of ['Result', 'Map', 'Assumptions']) {
    expect(guessed.words(title)).toMatch(/an estimate.*guessed from the coastline/);
    expect(flat.words(title)).toContain('No land casts a shadow');
  }
  expect(guessed.words('Assumptions')).toContain('to 120 m');
});

test('reliability owns up to estimated hills that an open-sea result does not have', async () => {
  const { words } = await pageOf('html', collection(point(JINDO, { timing_km: 4 })), { hillsM: 120 });
  expect(words('Result')).toContain('No land casts a shadow');
  expect(words('Reliability')).toContain('an estimate from hills of up to 120 m');
});

test('a trial says whether its correction is in the results', async () => {
  const logs = await readLogs([file(FORMS.table(voyages({ ships: 6, each: 30, sdDb: 0, offsetDb: -7 })))], {}, {});
  const reportOn = (isApplied: boolean) =>
    pageOf('html', buoy(), {
      hillsM: 0,
      async more(engine, plan) {
        const trial = await trialPlan(engine, plan, logs, {}, {});
        return isApplied ? correctedCoverage(engine, plan, trial, {}) : { trials: trial.stations };
      },
    });
  const [applied, open] = [await reportOn(true), await reportOn(false)];
  expect(applied.rows('Sea trial')[1]).toEqual(['Buoy', '−7.0', '0.0']);
  expect(applied.words('Sea trial')).toMatch(/180 readings.* 7\.0 dB weaker .*−7\.0 dB is applied/);
  expect(applied.words('Result')).toContain('corrected by a sea trial');
  expect(open.words('Sea trial')).toContain('−7.0 dB is not applied');
  expect(open.words('Result')).toContain('is not applied');
});

test('a plan remembers its correction and scatter without the log', async () => {
  const { rows } = await pageOf('html', collection(mast(5, { correction_db: 2.5, scatter_db: 4.2 })));
  expect(rows('Sea trial')[1]).toEqual(['Mast', '+2.5', '4.2']);
});

test.each(['html', 'svg'] as const)("users' text stays text in %s", async (extension) => {
  const text = `</style></title><img src=x>"&'\u0001`;
  const targets = [route, feature('Polygon', [box(-30.6, 29.4, -30.2, 29.6)])].map((one, i) => ({
    ...one,
    properties: { name: `${i}${text}` },
  }));
  const plan = named(collection(mast(20, { name: text }), ...targets), { name: text, author: text, note: text });
  const page = await pageOf(extension, plan, { before: named(collection(mast(9)), { name: `B${text}` }) });
  expect(page.text).not.toContain('<img');
  expect(page.text).not.toContain('\u0001');
  expect(page.text.split('</style>')).toHaveLength(extension === 'html' ? 2 : 1);
  expect(wordsOf(all(page.document, extension === 'html' ? 'h1' : 'text')[0])).toContain(text.slice(0, -1));
});

test.each([
  ['nothing', []],
  ['only a route', [route]],
  ['only a station that is off', [mast(5, { enabled: false }), route]],
  ['an area with no sea', [mast(5), feature('Polygon', [box(10, 20, 11, 21)])]],
])('a plan of %s has a report with no broken figure', async (_, features) => {
  const { text, titles } = await pageOf('html', named(collection(...features), {}));
  expect(titles).toContain('Map');
  expect(text).not.toMatch(/NaN|undefined|Infinity|\[object/);
});
