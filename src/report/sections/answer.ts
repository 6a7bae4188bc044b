import { compareResult, coveredPctOf } from '../../api/compare.ts';
import { compareRows } from '../../api/compare-table.ts';
import { costFigure, counted, seaArea } from '../../base/figures.ts';
import { type Difference, differences } from '../../plan/differences.ts';
import { type Station, totalCost } from '../../plan/plan.ts';
import { sitesOf } from '../../plan/sites.ts';
import type { ReportJob } from '../job.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { remark, table } from '../parts.ts';
import { caveat } from '../terrain.ts';
import { distance, inWords, listed, percent } from '../words.ts';
import { changeRows } from './changes.ts';
import { trialCaveat } from './trial.ts';

/** More targets than this are summed up in the opening sentence, not named. */
const MOST_NAMED = 3;

interface Share {
  readonly name: string;
  readonly pct: number | null;
  readonly size: string;
  readonly lacks: string;
}

function sharesOf(job: ReportJob): Share[] {
  const { areas, routes } = job.analysis;
  return [
    ...areas.map(({ area, coveredPct, seaKm2, gap }) => ({
      name: area.name,
      pct: coveredPct,
      size: `${seaArea(seaKm2)} of sea`,
      lacks: seaArea(gap.km2),
    })),
    ...routes.map((result) => ({
      name: result.route.name,
      pct: coveredPctOf(result),
      size: `${distance(job, result.lengthKm)} long`,
      lacks: distance(job, result.lengthKm - result.coveredKm),
    })),
  ];
}

function bar(pct: number | null, beforePct?: number | null): Content {
  const mark =
    typeof beforePct === 'number' && markup`<path d="M${beforePct} 0v10" stroke="#1b2733" stroke-width="1.2"/>`;
  return (
    pct !== null &&
    markup`<svg class="bar" viewBox="-1 0 102 10" aria-hidden="true"><path d="M0 5h100" stroke="#f4cfcb" stroke-width="6"/><path d="M0 5h${pct}" stroke="#0f8b8d" stroke-width="6"/>${mark}</svg>`
  );
}

/** "3 stations at 2 sites", or less where the two counts are the same. */
function network(stations: readonly Station[], kind = ''): string {
  const sites = sitesOf(stations).length;
  return `${counted(stations.length, `${kind}station`)}${sites < stations.length ? ` at ${counted(sites, 'site')}` : ''}`;
}

function headline(
  { analysis, comparison }: ReportJob,
  shares: readonly Share[],
  changes: readonly Difference[],
): Markup {
  const working = analysis.plan.stations.filter(({ settings }) => settings.enabled);
  const added = changes.flatMap(({ before, after }) => (!before && after?.settings.enabled ? after : []));
  const subject = `With ${added.length > 0 && added.length === changes.length ? network(added, 'new ') : network(working)}, the plan`;
  const judged = shares.filter(({ pct }) => pct !== null);
  if (judged.length === 0 || judged.length > MOST_NAMED) {
    const was = comparison && ` (${seaArea(comparison.before.network.km2)} before)`;
    const whole = judged.filter(({ pct }) => percent(pct) === percent(100)).length;
    const targets =
      judged.length > 0 && markup` It wholly covers <b>${whole} of its ${judged.length}</b> areas and routes.`;
    return markup`${subject} serves <b>${seaArea(analysis.network.km2)}</b> of sea${was}.${targets}`;
  }
  const clauses = judged.map(({ name, pct }, i) => {
    const before = comparison && percent(comparison.beforePcts.get(name) ?? null);
    const was = before && (before === percent(pct) ? '(as before)' : `(${before} before)`);
    return markup`${i > 0 && (i === judged.length - 1 ? ' and ' : ', ')}<b>${percent(pct)}</b> of <i>${name}</i>${was && markup` <span>${was}</span>`}`;
  });
  return markup`${subject} covers ${clauses}.`;
}

function figures(job: ReportJob, shares: readonly Share[]): Content {
  const { analysis, comparison } = job;
  const named = ({ name, size }: Share): Markup => markup`<b>${name}</b> <small>${size}</small>`;
  if (!comparison) {
    const twice = analysis.overlap.km2 > 0 ? `, and ${seaArea(analysis.overlap.km2)} of it by two sites or more` : '';
    const rows = shares.map((share) => [
      named(share),
      bar(share.pct),
      markup`<b>${percent(share.pct)}</b>`,
      share.lacks,
    ]);
    return [
      rows.length > 0 && table(['Area or route', '', '#Covered', '#Not covered'], rows),
      remark([
        `Sea served: ${seaArea(analysis.network.km2)}${twice}. Cost: ${costFigure(totalCost(analysis.plan))}.`,
        caveat(job),
        trialCaveat(job),
      ]),
    ];
  }
  const rows = compareRows(compareResult(comparison, analysis)).map(({ label, before, after, change, isTarget }, i) =>
    isTarget
      ? [
          named(shares[i]),
          bar(shares[i].pct, comparison.beforePcts.get(label)),
          before,
          markup`<b>${after}</b>`,
          change,
        ]
      : [label, '', before, after, change],
  );
  const { name } = comparison.before.plan;
  const source = name && name !== analysis.plan.name ? ` Before is “${name}”.` : '';
  return [
    table(['', '', '#Before', '#After', '#Change'], rows),
    remark([
      `Sea gained: ${seaArea(comparison.gained.km2)}. Sea lost: ${seaArea(comparison.lost.km2)}.${source}`,
      caveat(job),
      trialCaveat(job),
    ]),
  ];
}

/** A share that adds up different radios would mislead, so this one warning stands beside it. */
const mixedSystems = ({ notes = [] }: ReportJob): Markup[] =>
  notes.filter(({ code }) => code === 'mixed_systems').map((note) => remark(markup`<b>${inWords(note)}</b>`));

function seaAreaA1({ analysis: { seaAreaA1: a1 } }: ReportJob): Content {
  if (!a1) return undefined;
  const shares = [...a1.sharesPct].flatMap(([name, pct]) => (pct === null ? [] : `${percent(pct)} of ${name}`));
  const holds = listed([`${seaArea(a1.sea.km2)} of sea`, ...shares]);
  return remark(`Sea Area A1, by its formula for the antennas’ heights alone, holds ${holds}.`);
}

/** What the report opens with, and about how many lines of a table it is tall. */
export function answer(job: ReportJob): { body: Markup; lines: number } {
  const shares = sharesOf(job);
  const changes = job.comparison ? differences(job.comparison.before.plan, job.analysis.plan) : [];
  const rows = changeRows(job, changes);
  const whatIsNew =
    rows.length > 0 ? table(['What is new', '', ''], rows, 'changes') : job.comparison && remark('No station differs.');
  const sentenceLetters = shares.slice(0, MOST_NAMED).reduce((sum, { name }) => sum + name.length + 32, 50);
  const changeLines = rows.reduce(
    (sum, [names, , text]) => sum + 0.3 + 0.7 * Math.ceil(Math.max(names.length / 28, text.length / 80)),
    0,
  );
  return {
    body: markup`<p class="answer">${headline(job, shares, changes)}</p>${figures(job, shares)}${mixedSystems(job)}${seaAreaA1(job)}${whatIsNew}`,
    lines:
      3.6 +
      Math.ceil(sentenceLetters / 90) +
      shares.length +
      (job.comparison ? 4.5 : 0) +
      (job.analysis.seaAreaA1 ? 1.2 : 0) +
      mixedSystems(job).length +
      changeLines,
  };
}
