import { reliabilityOf } from '../../api/reliability.ts';
import { figure, seaFigure } from '../../base/figures.ts';
import { RELIABILITY_PCT } from '../../plan/time-share.ts';
import type { ReportJob } from '../job.ts';
import { markup } from '../markup.ts';
import { remark, type Section, table } from '../parts.ts';
import { inWords, percent } from '../words.ts';

/** Each station is swept again for every share of the time, which for more than these would take many minutes. */
const MOST_STATIONS = 60;

export async function reliability({ engine, analysis, work }: ReportJob): Promise<Section> {
  const title = 'Reliability';
  const count = analysis.plan.stations.filter(({ settings }) => settings.enabled).length;
  if (count === 0) return;
  if (count > MOST_STATIONS)
    return {
      title,
      body: markup`<p>It is not worked out, since the plan has ${figure(count)} stations. A report has it for up to ${MOST_STATIONS}.</p>`,
    };
  const { figures, stations } = await reliabilityOf(engine, analysis, work);
  const { seaKm2, targets, notes } = figures;
  // Its model sees land even where the plan's own does not.
  const isEstimate = stations.some(({ footprints }) => footprints.some(({ land }) => land.includes('estimated')));
  const hills = `These figures count shadows, which are an estimate from hills of up to ${engine.survey.landscape.hillsM} m.`;
  const rows = [
    ...targets.map(({ name, coveredPct }) => [markup`<b>${name}</b>`, ...coveredPct.map(percent)]),
    ['Sea served, km²', ...seaKm2.map(seaFigure)],
  ];
  const headings = ['Covered for this share of the time', ...RELIABILITY_PCT.map((pct) => `#${pct} %`)];
  return {
    title,
    body: [table(headings, rows), remark([...notes.map(inWords), ...(isEstimate ? [hills] : [])].join(' '))],
  };
}
