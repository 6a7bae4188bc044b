import { counted, positionText, seaArea } from '../../base/figures.ts';
import { sitesOf } from '../../plan/sites.ts';
import { numberedGaps } from '../gaps.ts';
import type { ReportJob } from '../job.ts';
import { markup } from '../markup.ts';
import { remark, type Section, table } from '../parts.ts';
import { fromNearest } from '../places.ts';
import { distance, siteName } from '../words.ts';

export function gaps(job: ReportJob): Section {
  const { areas, routes, plan } = job.analysis;
  if (areas.length + routes.length === 0) return;
  const { listed, rest } = numberedGaps(job.analysis);
  if (listed.length === 0) return { title: 'Gaps', body: markup`<p>There is no gap in any area or route.</p>` };
  const sites = sitesOf(plan.stations.filter(({ settings }) => settings.enabled)).map((site) => ({
    name: siteName(site),
    position: site[0].position,
  }));
  const sizeOf = ({ size, unit }: { size: number; unit: string }): string => {
    const spell = (value: number): string => (unit === 'km' ? distance(job, value) : seaArea(value));
    return /[1-9]/.test(spell(size)) ? spell(size) : `under ${spell(0.1)}`;
  };
  const rows = listed.map((gap, i) => {
    const from = fromNearest(sites, gap.position);
    return [
      String(i + 1),
      markup`${gap.name} ${gap.fromKm !== undefined && markup`<small>from ${distance(job, gap.fromKm)} along</small>`}`,
      sizeOf(gap),
      markup`<span class="position">${positionText(gap.position)}</span>`,
      from && `${distance(job, from.km)} ${from.point} of ${from.name}`,
    ];
  });
  const others = rest.map(
    (them) =>
      ` Not listed: ${counted(them.count, 'smaller gap')} ${them.unit === 'km' ? 'on routes' : 'in areas'}, ${sizeOf(them)} in all.`,
  );
  return {
    title: 'Gaps',
    body: [
      table(['No.', 'In', '#Size', 'Near its middle', 'From the nearest site'], rows),
      remark(['The largest come first, numbered as on the map.', others]),
    ],
  };
}
