import { expect, test } from 'vitest';
import { collection, JINDO, offset, point } from '../../helpers/data.ts';
import { all, pageOf, wordsOf } from '../../helpers/report.ts';

/** The box of some path data, in the map's units. */
function boundsOf(data: string) {
  const points = data
    .split('M')
    .slice(1)
    .flatMap((ring) => {
      const steps = ring.match(/-?\d+/g).map(Number);
      for (let i = 2; i < steps.length; i++) steps[i] += steps[i - 2];
      return steps.flatMap((x, i) => (i % 2 ? [] : [[x / 10, steps[i + 1] / 10]]));
    });
  return [0, 1].map((axis) => [Math.min, Math.max].map((end) => end(...points.map((one) => one[axis]))));
}

test.each([
  ['in the tropics', [-30.5, 10]],
  ['in the far north', [0, 72]],
  ['on the date line', [179.95, 30]],
])('%s a disc is whole, round, and as wide as the scale says', async (_, position) => {
  const { document } = await pageOf('svg', collection(point(position, { timing_km: 15 })));
  const [[left, right], [top, foot]] = boundsOf(document.getElementById('served').getAttribute('d'));
  const [frame] = all(document.getElementById('frame'), 'rect');
  expect(Math.min(left, top)).toBeGreaterThan(0);
  expect(right).toBeLessThan(Number(frame.getAttribute('width')));
  expect(foot).toBeLessThan(Number(frame.getAttribute('height')));
  expect(right - left).toBeGreaterThan(500);
  expect((foot - top) / (right - left)).toBeCloseTo(1, 1.7);
  const bar = all(document, 'g').find((one) => one.getAttribute('class') === 'scale');
  const unitsPerKm =
    -Number.parseFloat(all(bar, 'path')[0].getAttribute('d').slice(1)) / Number.parseFloat(wordsOf(bar));
  expect((right - left) / unitsPerKm).toBeCloseTo(30, 0.7);
});

test('it has a graticule, names and a legend, and tells new sites from old', async () => {
  const [kept, gone, added] = ['Kept', 'Gone', 'Added'].map((name, i) =>
    point(offset(JINDO, 180, 20 * i), { name, timing_km: 12 }),
  );
  const { document } = await pageOf('svg', collection(kept, added), { before: collection(kept, gone) });
  expect(all(document, 'text').map(wordsOf)).toEqual(
    expect.arrayContaining([
      ...['34°20′N', '126°20′E', 'Jindo', 'Kept', 'Gone', 'Added'],
      ...['New site', 'Existing site', 'Removed site', 'Sea gained', 'Sea lost'],
    ]),
  );
  const sites = all(document, 'g').filter((one) => one.getAttribute('class')?.startsWith('site'));
  const down = (site) => Number(site.getAttribute('transform').split(/[ )]/)[1]);
  expect(sites.sort((a, b) => down(a) - down(b)).map((site) => site.getAttribute('class'))).toEqual([
    'site kept',
    'site removed',
    'site new',
  ]);
});

test("small places among the plan's sites are named before large towns beyond them", async () => {
  const sites = [
    [-6.96, 56.5],
    [-6.23, 58.46],
    [-5.3, 55.6],
  ].map((position) => point(position, { timing_km: 40 }));
  const { document } = await pageOf('svg', collection(...sites));
  expect(all(document, 'text').map(wordsOf)).toEqual(expect.arrayContaining(['Oban', 'Portree', 'Glasgow']));
});

test('the small print says what terrain was used', async () => {
  const { document } = await pageOf('svg', collection(point([126.3, 34.4], { system: 'lte700' })));
  const lines = Array.from(document.getElementsByTagName('text'), ({ textContent }) => textContent);
  expect(lines.join(' ')).toContain('Terrain: estimated hills of 200 m');
});
