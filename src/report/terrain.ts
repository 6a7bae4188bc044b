import type { ReportJob } from './job.ts';
import { listed } from './words.ts';

/** What the land was taken to be, as the report and the map say it. An estimate is always called one. */

const landIn = ({ analysis }: ReportJob): Set<string> =>
  new Set(analysis.stations.flatMap(({ footprint }) => footprint.land));

/** Beside the result, and under the map. */
export function caveat(job: ReportJob): string {
  const land = landIn(job);
  if (land.has('estimated'))
    return ` Shadows are ${land.has('real') ? 'partly ' : ''}an estimate, from hills guessed from the coastline.`;
  if (land.has('flat')) return ' Some land has no terrain, and casts no shadow.';
  return land.has('real') || job.analysis.stations.length === 0 ? '' : ' No land casts a shadow in this result.';
}

/** For the map's small print, since a map may travel alone. */
export function terrainCredit({ analysis, engine: { terrain } }: ReportJob): string[] {
  const credit = terrain?.credit?.text;
  const isCredited = credit === undefined || analysis.terrainUsed.includes(credit);
  return [`Terrain: ${analysis.terrainUsed}`, ...(isCredited ? [] : [credit])];
}

export function terrainText(job: ReportJob): string {
  const [land, { terrain, survey }] = [landIn(job), job.engine];
  const estimate = `an estimate: hills that rise from the shore to ${survey.landscape.hillsM} m, guessed from the coastline alone. True shadows may be longer or shorter`;
  if (!terrain)
    return land.has('estimated')
      ? `None was given. The land is ${estimate}.`
      : 'None. No land casts a shadow in the result.';
  const source = `Heights from ${'files' in terrain.record ? listed(terrain.record.files) : terrain.credit?.text}`;
  if (land.size === 0) return `${source}, used only for the ground under the masts.`;
  if (land.has('estimated')) return `${source}. Land that these lack is ${estimate}.`;
  return `${source}.${land.has('flat') ? ' Land that these lack is taken as flat.' : ''}`;
}
