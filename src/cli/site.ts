import { fileURLToPath } from 'node:url';
import { at, InputError } from '../base/input-error.ts';
import { packageFile } from '../base/node-files.ts';
import { nodeSpawn } from '../base/threads.ts';
import { totalCost } from '../plan/plan.ts';
import { changed, defaultSettings } from '../plan/systems/index.ts';
import { readValue } from '../plan/values.ts';
import { withSites } from '../siting/accept.ts';
import { generateCandidates } from '../siting/candidates.ts';
import { findSites, type Proposal } from '../siting/search.ts';
import { withSolver } from '../siting/solver.ts';
import type { SolverApi } from '../siting/solver-worker.ts';
import { SITING, verdictOn } from '../siting/summary.ts';
import { type CoverFlags, terrainHint, withEngineFor } from './cover.ts';
import { changesOf, readPlan } from './input.ts';
import { openOutput } from './output.ts';
import { say, showProgress } from './say.ts';

interface SiteFlags extends CoverFlags {
  readonly candidates?: string;
  readonly cover?: string;
  readonly budget?: string;
  readonly redundancy?: string;
  readonly timeLimit?: string;
}

const lineOn = ({ stations, cost, coveredPct }: Proposal): string =>
  `${stations.length} new stations, cost ${Number(cost.toPrecision(10))}, ${coveredPct.toFixed(2)} % covered`;

export async function site(files: string[], flags: SiteFlags): Promise<void> {
  const read = (flag: string, key: keyof typeof SITING, raw?: string): number | undefined =>
    raw === undefined ? undefined : readValue<number>(flag, SITING[key], raw);
  const goal = {
    coverPct: read('--cover', 'coverPct', flags.cover),
    budget: read('--budget', 'budget', flags.budget),
    redundancy: (read('--redundancy', 'redundancy', flags.redundancy) ?? 1) as 1 | 2,
  };
  const timeLimitS = read('--time-limit', 'timeLimitS', flags.timeLimit) ?? SITING.timeLimitS.initial;
  const finish = await openOutput(flags);
  const { plan, notes } = await readPlan(files, flags);
  const listed = flags.candidates ? await readPlan([flags.candidates], flags) : undefined;
  if (listed?.plan.stations.length === 0)
    throw new InputError(`${flags.candidates}: there is no candidate in it; wanted points`);
  const changes = changesOf(flags.set);
  const settings = at('--set', () => changed(defaultSettings(), changes));
  const spawn = nodeSpawn<SolverApi>('solver-worker.js');
  if (!spawn) throw new Error('siting needs the built command; run it as `npm run -s offing -- site …`');

  await withEngineFor(flags, async (engine) => {
    const work = { onProgress: showProgress };
    const candidates = listed?.plan.stations ?? (await generateCandidates(engine, plan, settings, work));
    // Ctrl-C ends the search and keeps the best so far.
    const cancel = new AbortController();
    const interrupt = (): void => cancel.abort(new Error('cancelled before there was any answer'));
    process.once('SIGINT', interrupt);
    let lastLine = '';
    const onProposal = (proposal: Proposal): void => {
      if (lineOn(proposal) !== lastLine) say(`So far: ${lineOn(proposal)}`);
      lastLine = lineOn(proposal);
    };
    const { signal } = cancel;
    const proposal = await withSolver(spawn, fileURLToPath(packageFile('dist/node/highs.wasm')), signal, (solve) =>
      findSites(engine, { ...work, signal, plan, candidates, goal, timeLimitS, solve, onProposal }),
    ).finally(() => process.off('SIGINT', interrupt));

    const analysis = await engine.analyse(withSites(plan, proposal.stations, !listed), work);
    const costBound = totalCost(plan, proposal.costBound);
    const outcome = [
      ...proposal.notes,
      `Chose ${lineOn(proposal)}. The greedy choice costs ${Number(proposal.greedyCost.toPrecision(10))}.`,
      verdictOn(proposal),
    ];
    await finish({ engine, work, analysis, costBound }, [
      ...notes,
      ...(listed?.notes ?? []),
      ...terrainHint(plan, flags),
      ...outcome,
    ]);
  });
}
