import { cpus } from 'node:os';
import { app } from './browser.ts';
import { rows, siting, start, terrain } from './command.ts';
import { clip, network, world } from './geometry.ts';
import { Missing, report } from './measure.ts';

/** Prints a table of measurements, each beside its peer. Name parts to run only those: npm run bench -- clip rows */
const PARTS = { clip, network, world, rows, start, terrain, siting, app };
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}\n`);
console.log('| What | Measured | Target | |\n|---|---|---|---|');
for (const name of wanted) {
  try {
    if (!PARTS[name]) throw new Missing(`the parts are ${Object.keys(PARTS).join(', ')}`);
    await PARTS[name]();
  } catch (error) {
    if (!(error instanceof Missing)) throw error;
    report(name, `not measured: ${error.message}`);
  }
}
