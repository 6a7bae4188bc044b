import { cpus } from 'node:os';
import { bytes, drag, save } from './browser.ts';
import { itm, rows, siting, start, terrain } from './command.ts';
import { clip, network, world } from './geometry.ts';
import { large } from './large-terrain.ts';
import { Missing, report } from './measure.ts';
import { sectors } from './sectors.ts';
import { nation, worldHills } from './shadows.ts';
import { sitingShadows } from './siting.ts';
import { trial } from './trial.ts';

/**
 * Prints a table of measurements, each beside its peer. Name parts to run only those: npm run bench -- clip rows
 * It exits with 1 if a target is missed or a part fails.
 */
const PARTS = {
  clip,
  network,
  world,
  rows,
  start,
  terrain,
  itm,
  sectors,
  nation,
  worldHills,
  large,
  siting,
  trial,
  sitingShadows,
  bytes,
  drag,
  save,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

const unknown = wanted.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| What | Measured | Target | |\n|---|---|---|---|');
for (const name of wanted) {
  try {
    await PARTS[name]();
  } catch (error) {
    if (error instanceof Missing) report(name, `not measured: ${error.message}`);
    else {
      report(name, 'failed', 'runs', false);
      console.error(error);
    }
  }
}
