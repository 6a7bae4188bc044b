import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { p1812LossDb } from '../../src/index.ts';
import { shared } from '../helpers/shared.ts';

const logs = readdirSync(shared('p1812/results')).filter((name) => name.endsWith('_log.csv'));

test("ITU's validation set has 63 cases", () => expect(logs).toHaveLength(63));

test.each(logs)('%s matches within 0.001 dB', (name) => {
  const log = readFileSync(shared(`p1812/results/${name}`), 'utf8').split('\n');
  const logged = (label: string) => Number(log.find((line) => line.split(/[ ,]/)[0] === label).split(',')[3]);
  const rows = readFileSync(shared(`p1812/profiles/${name.replace(/_\d+_log/, '')}`), 'latin1')
    .split(/\{(?:Begin|End) of Profile\}/)[1]
    .match(/^\d.*/gm)
    .map((line) => line.split(',').map(Number));
  const column = (index: number) => rows.map((row) => row[index]);
  const lossDb = p1812LossDb({
    frequencyMhz: 1000 * logged('f'),
    timePct: logged('p'),
    stationHeightM: logged('htg'),
    mobileHeightM: logged('hrg'),
    polarization: logged('pol') === 2 ? 'vertical' : 'horizontal',
    midLatitudeDeg: logged('phi'),
    deltaN: logged('DN'),
    n0: logged('N0'),
    stationCoastKm: logged('dct'),
    mobileCoastKm: logged('dcr'),
    profile: { distanceKm: column(0), groundM: column(1), clutterM: column(3), zone: column(4) },
  });
  expect(Math.abs(lossDb - logged('Lb'))).toBeLessThan(0.001);
});
