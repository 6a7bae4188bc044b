import { counted, figure, signed } from '../../base/figures.ts';
import { levelsAlong, type RouteSample } from '../../coverage/route-levels.ts';
import type { RouteResult } from '../../coverage/targets.ts';
import { lengthKm } from '../../coverage/track.ts';
import type { ReportJob } from '../job.ts';
import { FONTS, INK, textWidth } from '../map/style.ts';
import { type Markup, markup } from '../markup.ts';
import { remark, type Section } from '../parts.ts';
import { distance, kmPerUnit, unitOf } from '../words.ts';

const MOST_CHARTS = 12;
const [WIDTH, HEIGHT] = [720, 172];
const [LEFT, RIGHT, TOP, FOOT] = [44, 712, 20, 140];
/** Beside a mast the margin soars, and would flatten the part that matters. */
const [LEAST_DB, MOST_DB] = [-30, 60];

function ticks(from: number, to: number, most: number): number[] {
  const decade = 10 ** Math.floor(Math.log10((to - from) / most));
  const step = decade * ([1, 2, 5].find((times) => (to - from) / (times * decade) <= most) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(6)),
  );
}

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
  const x = (km: number): number => LEFT + ((RIGHT - LEFT) * km) / route.lengthKm;
  const y = (db: number): number =>
    FOOT - ((FOOT - TOP) * (Math.max(lowDb, Math.min(highDb, db)) - lowDb)) / (highDb - lowDb);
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
  const levels = ticks(lowDb, highDb, 7).map(
    (db) =>
      markup`<path d="M${LEFT} ${y(db)}H${RIGHT}" stroke="${db ? '#dde3e8' : INK.text}" stroke-width=".6"/><text x="${LEFT - 5}" y="${y(db) + 3}" text-anchor="end">${figure(db)}</text>`,
  );
  const distances = ticks(0, route.lengthKm / kmPerUnit(job), 12).map((value) => {
    const at = x(value * kmPerUnit(job));
    return markup`<path d="M${at} ${FOOT}v4" stroke="${INK.faint}" stroke-width=".6"/><text x="${at}" y="${FOOT + 14}" text-anchor="middle">${String(value)}</text>`;
  });
  return markup`<svg role="img" aria-label="Margin along ${route.route.name}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="${FONTS}" font-size="9.5" fill="${INK.faint}" stroke-linejoin="round">
    <path d="${gaps}" fill="${INK.gap}" fill-opacity=".16"/><path d="M${LEFT} ${FOOT}H${RIGHT}" stroke="${INK.faint}" stroke-width=".6"/>${levels}${distances}${servers}
    <path d="${curve(before)}" fill="none" stroke="${INK.faint}" stroke-dasharray="4 3"/>
    <path d="${curve(samples)}" fill="none" stroke="#0b5d6b" stroke-width="1.5"/>
    <text transform="translate(11 ${(TOP + FOOT) / 2}) rotate(-90)" text-anchor="middle">Margin, dB</text>
    <text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 4}" text-anchor="middle">Along the route, ${unitOf(job)}</text></svg>`;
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
        `The margin is the best station’s spare signal in the weaker direction, after the fade margin, and is drawn from ${figure(LEAST_DB)} to ${MOST_DB} dB. Gaps are shaded red. The line stops where timing or the horizon rules a station out.`,
        comparison && ' The dashed line is the plan before.',
        all.length > MOST_CHARTS && ` These are the ${MOST_CHARTS} least covered of ${figure(all.length)} routes.`,
      ]),
    ],
  };
}
