import { figure, positionText } from '../../base/figures.ts';
import type { Difference } from '../../plan/differences.ts';
import type { Station } from '../../plan/plan.ts';
import { SETTINGS, type SettingKey } from '../../plan/settings.ts';
import { sitesOf } from '../../plan/sites.ts';
import type { ReportJob } from '../job.ts';
import { distance, grouped, listed, siteName, valueText } from '../words.ts';

const MOST_ROWS = 12;

const shownValue = ({ settings }: Station, key: SettingKey): string => valueText(key, settings[key]);

function described(job: ReportJob, { before, after, movedKm, settings }: Difference): string {
  if (!before || !after) {
    const station = (after ?? before) as Station;
    const height =
      station.settings.mast_m === null
        ? `${shownValue(station, 'height_m')} above the sea`
        : `${shownValue(station, 'mast_m')} mast`;
    return `${positionText(station.position)}; ${shownValue(station, 'system')}, ${shownValue(station, 'power_w')}, ${height}`;
  }
  const moved = movedKm < 1 ? `${figure(1000 * movedKm)} m` : distance(job, movedKm);
  // A new system brings a whole new link budget, which has a section of its own.
  const keys = settings.filter((key) => !settings.includes('system') || key === 'system' || SETTINGS[key].ofSite);
  return [
    ...(movedKm > 0 ? [`Moved ${moved} to ${positionText(after.position)}`] : []),
    ...keys.map((key) => `${SETTINGS[key].label} from ${shownValue(before, key)} to ${shownValue(after, key)}`),
  ].join('. ');
}

const kindOf = ({ before, after }: Difference): string => (before ? (after ? 'Changed' : 'Removed') : 'New');

/** Which stations, the kind of change, and the change. Stations that change alike share a row. */
export function changeRows(job: ReportJob, changes: readonly Difference[]): string[][] {
  const rows = grouped(changes, (change) => `${kindOf(change)} ${described(job, change)}`).map(([, same]) => {
    const stations = same.map(({ before, after }) => (after ?? before) as Station);
    const names = sitesOf(stations).map(
      (site) => `${siteName(site)}${site.length > 1 ? ` (${site.length} stations)` : ''}`,
    );
    return [listed(names, 4), kindOf(same[0]), described(job, same[0])];
  });
  if (rows.length <= MOST_ROWS) return rows;
  const rest = grouped(rows.slice(MOST_ROWS - 2), ([, kind]) => kind).map(([kind, more]) => [
    `${figure(more.length)} more`,
    kind,
    kind === 'Removed' ? 'Marked on the map' : 'Marked in the table of stations',
  ]);
  return [...rows.slice(0, MOST_ROWS - 2), ...rest];
}
