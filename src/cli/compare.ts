import { basename } from 'node:path';
import { comparePlans, compareResult } from '../api/compare.ts';
import { compareRows } from '../api/compare-table.ts';
import type { CompareResult } from '../api/types.ts';
import { seaArea } from '../base/figures.ts';
import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { type CoverFlags, withEngineFor } from './cover.ts';
import { readPlan } from './input.ts';
import { openOutput } from './output.ts';
import { harmless, say, showProgress } from './say.ts';
import { summarise } from './summary.ts';

function tableOf(result: CompareResult): string {
  const rows = [
    ['', 'Before', 'After', 'Change'],
    ...compareRows(result).map(({ label, before, after, change }) => [harmless(label), before, after, change]),
  ];
  const widths = rows[0].map((_, i) => rows.reduce((most, cells) => Math.max(most, cells[i].length), 0));
  const lines = rows.map((cells) =>
    cells.map((cell, i) => (i ? cell.padStart(widths[i] + 3) : cell.padEnd(widths[i]))),
  );
  const change = `Sea gained: ${seaArea(result.gained_km2)}. Sea lost: ${seaArea(result.lost_km2)}.`;
  return [...lines.map((cells) => cells.join('').trimEnd()), change].join('\n');
}

export async function compare(before: string, after: string, flags: CoverFlags & { json?: boolean }): Promise<void> {
  if (before === '-' && after === '-') throw new InputError(message('stdin_for_both_plans'));
  if (flags.json && flags.output === '-') throw new InputError(message('stdout_twice'));
  const finish = flags.output === undefined ? undefined : await openOutput([after], { ...flags, baseline: before });
  const [earlier, later] = [
    await readPlan([before], { ...flags, planName: undefined }),
    await readPlan([after], flags),
  ];
  const notes = [...new Set([...earlier.notes, ...later.notes])];
  const work = { onProgress: showProgress };
  await withEngineFor(flags, later.plan, async (engine) => {
    const compared = await comparePlans(engine, { name: basename(before), ...earlier.plan }, later.plan, work);
    if (finish) {
      await finish({ engine, work, ...compared }, notes);
    } else {
      notes.forEach(say);
      summarise(compared);
    }
    const result = compareResult(compared.comparison, compared.analysis);
    if (flags.output === '-') tableOf(result).split('\n').forEach(say);
    else console.log(flags.json ? JSON.stringify(result, null, 2) : tableOf(result));
  });
}
