import { bearing, figure, positionText, seaFigure } from '../../base/figures.ts';
import { differences } from '../../plan/differences.ts';
import { SYSTEMS } from '../../plan/systems/index.ts';
import type { ReportJob } from '../job.ts';
import { markup } from '../markup.ts';
import { remark, type Section, table } from '../parts.ts';
import { kmPerUnit, unitOf } from '../words.ts';

export function stations(job: ReportJob): Section {
  const { analysis, comparison } = job;
  if (analysis.stations.length === 0) return;
  const changes = comparison ? differences(comparison.before.plan, analysis.plan) : [];
  const tags = new Map(changes.map(({ before, after }) => [after?.name, before ? 'changed' : 'new']));
  const hasSectors = analysis.plan.stations.some(({ settings }) => settings.azimuth_deg !== null);
  const rows = analysis.stations.map(({ station: { name, position, settings }, footprint: { signal }, served }) => [
    markup`${name} ${tags.has(name) && markup`<span class="tag">${tags.get(name)}</span>`}`,
    markup`<span class="position">${positionText(position)}</span>`,
    SYSTEMS[settings.system].label,
    figure(signal.antennaAslM, Number.isInteger(signal.antennaAslM) ? 0 : 1),
    ...(hasSectors ? [settings.azimuth_deg === null ? 'all round' : bearing(settings.azimuth_deg)] : []),
    ...(settings.enabled
      ? [
          figure(signal.rangeKm / kmPerUnit(job), 1),
          signal.limitedBy === 'power' && signal.budget.uplinkDb !== signal.budget.downlinkDb
            ? `${signal.budget.weaker} power`
            : signal.limitedBy,
          seaFigure(served.km2),
        ]
      : ['', 'switched off', '']),
  ]);
  const headings = [
    'Station',
    'Position',
    'System',
    '#Height, m',
    ...(hasSectors ? ['#Azimuth'] : []),
    `#Range, ${unitOf(job)}`,
    'Limited by',
    '#Sea, km²',
  ];
  return {
    title: 'Stations',
    body: [
      table(headings, rows),
      remark(
        'Positions are on WGS 84. Height is the antenna’s, above the sea. Range is over open sea, where the antenna points.',
      ),
    ],
  };
}
