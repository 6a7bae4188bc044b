import { comparePlans } from '../api/compare.ts';
import { coverPlan } from '../api/cover.ts';
import { accepted, aimsOf, candidatesFor, nodeSolver, type Offer, sitePlan } from '../api/site.ts';
import { at, InputError } from '../base/input-error.ts';
import { message, placed, worded } from '../base/messages/message.ts';
import { isPage } from '../report/writers.ts';
import { type Proposal, verdictOn } from '../siting/proposal.ts';
import { type CoverFlags, withEngineFor } from './cover.ts';
import { changesOf, readAreas, readAsOne, readPlan } from './input.ts';
import { openOutput } from './output.ts';
import { say, showProgress } from './say.ts';

interface SiteFlags extends CoverFlags {
  readonly candidates?: string;
  readonly country?: string;
  readonly keepIn?: string;
  readonly keepOut?: string;
  readonly minIslandKm2?: string;
  readonly cover?: string;
  readonly budget?: string;
  readonly redundancy?: string;
  readonly timeLimit?: string;
}

const lineOn = ({ sites, cost, coveredPct }: Proposal): string =>
  `${sites.length} new ${sites.length === 1 ? 'site' : 'sites'}, cost ${Number(cost.toPrecision(10))}, ${(Math.floor(100 * coveredPct + 1e-4) / 100).toFixed(2)} % covered`;

export async function site(files: string[], flags: SiteFlags): Promise<void> {
  const aims = aimsOf(flags, (key) => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`);
  const finish = await openOutput(files, flags);
  const { plan, notes } = await readPlan(files, flags);
  const listed = flags.candidates === undefined ? undefined : await readAsOne([flags.candidates], flags);
  if (listed?.plan.stations.length === 0)
    throw new InputError(placed(`${flags.candidates}`, message('no_candidate_in_it')));
  const keepIn = flags.keepIn === undefined ? undefined : await readAreas(flags.keepIn, flags);
  const keepOut = flags.keepOut === undefined ? undefined : await readAreas(flags.keepOut, flags);
  const changes = changesOf(flags.set);
  const request = {
    ...aims,
    candidates: at('--set', () => candidatesFor(plan, listed?.plan, changes)),
    limits: { ...aims.limits, keepIn: keepIn?.areas, keepOut: keepOut?.areas },
  };
  const solver = nodeSolver();

  await withEngineFor(flags, plan, async (engine) => {
    const work = { onProgress: showProgress };
    // Ctrl-C ends the search and keeps the best so far.
    const cancel = new AbortController();
    const interrupt = (): void => cancel.abort(new Error('cancelled before there was any answer'));
    process.once('SIGINT', interrupt);
    let lastLine = '';
    const onOffer = ({ proposal }: Offer): void => {
      if (lineOn(proposal) !== lastLine) say(`So far: ${lineOn(proposal)}`);
      lastLine = lineOn(proposal);
    };
    const offer = await sitePlan(engine, plan, request, solver, { ...work, signal: cancel.signal, onOffer }).finally(
      () => process.off('SIGINT', interrupt),
    );
    const { proposal } = offer;
    const { plan: sited, costBound } = accepted(plan, offer);
    const outcome = [
      ...proposal.notes.map((note) => worded(note)),
      `Chose ${lineOn(proposal)}. Taking the best next site each time would cost ${Number(proposal.greedyCost.toPrecision(10))}.`,
      worded(verdictOn(proposal)),
    ];
    const coverage = isPage(flags.output ?? '')
      ? await comparePlans(engine, plan, sited, work)
      : await coverPlan(engine, sited, work);
    await finish({ engine, work, costBound, sitingNotes: proposal.notes, ...coverage }, [
      ...notes,
      ...[listed, keepIn, keepOut].flatMap((read) => read?.notes ?? []),
      ...outcome,
    ]);
  });
}
