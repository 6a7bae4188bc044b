import { counted, figure, signed } from '../../base/figures.ts';
import { levelsAlong, type RouteSample } from '../../coverage/route-levels.ts';
import type { RouteResult } from '../../coverage/targets.ts';
import { lengthKm } from '../../coverage/track.ts';
import { Chart, FOOT, LEFT, TOP } from '../chart.ts';
import type { ReportJob } from '../job.ts';
import { INK, textWidth } from '../map/style.ts';
import { type Markup, markup } from '../markup.ts';
import { remark, type Section } from '../parts.ts';
import { distance } from '../words.ts';

const MOST_CHARTS = 12;
/** Beside a mast the margin soars, and would flatten the part that matters. */
const [LEAST_DB, MOST_DB] = [-30, 60];

const isServed = ({ reception }: RouteSample): boolean => Boolean(reception && !reception.failure);
/** Past a timing limit a strong signal is of no use, so it is not drawn as a margin. */
const marginOf = (sample: RouteSample): number | undefined =>
  sample.reception && (isServed(sample) || sample.reception.marginDb < 0) ? sample.reception.marginDb : undefined;

/** Unbroken runs of samples that share a key, less those that have none. */
function runsOf(
  samples: readonly RouteSample[],
  keyOf: (sample: RouteSample) => string | boolean | undefined,
): RouteSample[][] {
  const runs: RouteSample[][] = [];
  for (const [i, sample] of samples.entries()) {
    if (!keyOf(sample)) continue;
    if (i === 0 || keyOf(samples[i - 1]) !== keyOf(sample)) runs.push([]);
    runs[runs.length - 1].push(sample);
  }
  return runs;
}

function chart(
  job: ReportJob,
  route: RouteResult,
  samples: readonly RouteSample[],
  before: readonly RouteSample[],
): Markup {
  const marginsDb = [...samples, ...before].flatMap((sample) => marginOf(sample) ?? []);
  const lowDb = Math.max(LEAST_DB, 10 * Math.floor(Math.min(-5, ...marginsDb) / 10));
  const highDb = Math.min(MOST_DB, 10 * Math.ceil(Math.max(5, ...marginsDb) / 10));
  const axes = new Chart(job, route.lengthKm, lowDb, highDb);
  const { x, y } = axes;
  const points = (run: readonly RouteSample[]): Markup[] =>
    run.map((sample) => markup` ${x(sample.alongKm)} ${y(marginOf(sample) ?? 0)}`);
  const curve = (all: readonly RouteSample[]): Markup[] =>
    runsOf(all, (sample) => marginOf(sample) !== undefined).map((run) => markup`M${points(run)}`);
  const servers = runsOf(samples, (sample) => isServed(sample) && sample.reception?.station).map((run, i) => {
    const [from, to, name] = [x(run[0].alongKm), x(run[run.length - 1].alongKm), run[0].reception?.station ?? ''];
    return markup`<path d="M${from} ${y(0)}${points(run)} ${to} ${y(0)}z" fill="${INK.served}" fill-opacity="${i % 2 ? 0.3 : 0.16}"/>
      <path d="M${from} ${TOP - 1}v-3H${to}v3" fill="none" stroke="${INK.served}" stroke-width=".8"/>
      ${textWidth(name, 9.5) < to - from && markup`<text x="${(from + to) / 2}" y="${TOP - 8}" text-anchor="middle" fill="${INK.text}">${name}</text>`}`;
  });
  const gaps = route.gaps.map(
    (gap) =>
      markup`M${x(gap[0].startKm)} ${TOP}h${Math.max(0.5, x(lengthKm(gap)) - LEFT)}V${FOOT}H${x(gap[0].startKm)}z`,
  );
  return axes.svg(
    { title: `Margin along ${route.route.name}`, across: 'Along the route', up: 'Margin, dB' },
    markup`<path d="${gaps}" fill="${INK.gap}" fill-opacity=".16"/>${servers}
    <path d="${curve(before)}" fill="none" stroke="${INK.faint}" stroke-dasharray="4 3"/>
    <path d="${curve(samples)}" fill="none" stroke="#0b5d6b" stroke-width="1.5"/>`,
  );
}

function verdict(job: ReportJob, route: RouteResult, samples: readonly RouteSample[]): string {
  if (route.gaps.length > 0) {
    const gap = route.gaps.length > 1 ? `The longest of ${counted(route.gaps.length, 'gap')}` : 'The gap';
    return `${distance(job, route.coveredKm)} of ${distance(job, route.lengthKm)} is covered. ${gap} is ${distance(job, route.longestGapKm)}.`;
  }
  const [worst] = samples
    .flatMap(({ alongKm, reception }) => (reception ? { alongKm, ...reception } : []))
    .sort((a, b) => a.marginDb - b.marginDb);
  const least = worst
    ? ` The least margin is ${signed(worst.marginDb)} dB, ${distance(job, worst.alongKm)} along.`
    : '';
  return `All ${distance(job, route.lengthKm)} is covered.${least}`;
}

export async function routes(job: ReportJob): Promise<Section> {
  const { analysis, comparison, work } = job;
  const all = analysis.routes.filter((route) => route.lengthKm > 0);
  if (all.length === 0 || analysis.stations.length === 0) return;
  const worstFirst = all.toSorted((a, b) => a.coveredKm / a.lengthKm - b.coveredKm / b.lengthKm);
  const charts: Markup[] = [];
  for (const route of all.length > MOST_CHARTS ? worstFirst.slice(0, MOST_CHARTS) : all) {
    const samples = await levelsAlong(analysis.stations, route, work);
    const before = comparison ? await levelsAlong(comparison.before.stations, route, work) : [];
    charts.push(
      markup`<figure><figcaption><b>${route.route.name}.</b> ${verdict(job, route, samples)}</figcaption>${chart(job, route, samples, before)}</figure>`,
    );
  }
  return {
    title: 'Along the routes',
    body: [
      charts,
      remark([
        `The margin is the best station’s spare signal in the weaker direction, after the fade margin. The line is held between ${figure(LEAST_DB)} and ${MOST_DB} dB. Gaps are shaded red. The line stops where timing or the horizon rules a station out.`,
        comparison && ' The dashed line is the plan before.',
        all.length > MOST_CHARTS && ` These are the ${MOST_CHARTS} least covered of ${figure(all.length)} routes.`,
      ]),
    ],
  };
}
