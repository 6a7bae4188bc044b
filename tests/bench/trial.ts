import { rmSync } from 'node:fs';
import { trial as judge } from '../../src/api/library.ts';
import { buoy, FORMS, file, voyages } from '../helpers/trials.ts';
import { COMMAND, figure, put, report, timedNode } from './measure.ts';

const LINES = 1_000_000;
const OFFSET_DB = -7;
const READINGS_A_SHIP = 500;

/** A longer log has more ships, so the points grow with it too. */
function logOf(form: keyof typeof FORMS, readings: number) {
  return FORMS[form](voyages({ ships: readings / READINGS_A_SHIP, each: READINGS_A_SHIP, offsetDb: OFFSET_DB }));
}

function run(text: string, readings: number) {
  const path = put('trial.log', text);
  const { ms, mb, stdout } = timedNode(COMMAND, 'trial', put('trial.geojson', buoy()), path, '--json');
  rmSync(path);
  const [station] = JSON.parse(stdout).stations;
  return { ms, mb, isRight: station.readings === readings && Math.abs(station.bias_db - OFFSET_DB) < 1 };
}

async function longestSilenceMs(text: string) {
  const [log, timesMs] = [file(text), [performance.now()]];
  await judge(buoy(), log, { onProgress: () => void timesMs.push(performance.now()) });
  timesMs.push(performance.now());
  return timesMs.reduce((most, ms, i) => Math.max(most, ms - timesMs[Math.max(0, i - 1)]), 0);
}

export async function trial() {
  for (const [what, form, linesEach] of [
    ['AIS with VSI', 'base', 2],
    ['a table', 'table', 1],
  ] as const) {
    const readings = LINES / linesEach;
    const text = logOf(form, readings);
    const [tenth, whole] = [run(logOf(form, readings / 10), readings / 10), run(text, readings)];
    const times = whole.ms / tenth.ms;
    report(
      `A trial of a million lines of ${what}, whole command`,
      `${figure(whole.ms / 1000)} s and ${figure(whole.mb)} MB; a tenth of them ${figure(tenth.ms / 1000)} s (${figure(times)} ×)`,
      '12 ×, 1 GB',
      whole.isRight && tenth.isRight && times <= 12 && whole.mb < 1000,
    );
    const silenceMs = await longestSilenceMs(text);
    report('Its longest wait for progress', `${figure(silenceMs / 1000)} s`, '5 s', silenceMs < 5000);
  }
}
