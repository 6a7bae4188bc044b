import type { Plan, Station } from '../plan/plan.ts';
import type { Settings } from '../plan/settings.ts';
import { defaultSettings } from '../plan/systems/index.ts';

/** These belong to one mast's place, and not to the kind of station. */
const OF_PLACE = ['ground_m', 'correction_db', 'scatter_db'] as const;
const OF_SECTOR = ['azimuth_deg', 'beamwidth_deg', 'front_to_back_db', 'tilt_deg', 'antenna', 'gain_dbi'] as const;

/**
 * What a new site would most likely be: of the plan's commonest system, like its middle station by height, and all-round.
 * Of two in the middle it takes the lower.
 */
export function typicalOf({ stations }: Plan): (Pick<Station, 'settings' | 'pattern'> & { like: string }) | undefined {
  const bySystem = new Map<string, Station[]>();
  for (const station of stations.filter(({ settings }) => settings.enabled))
    bySystem.get(station.settings.system)?.push(station) ?? bySystem.set(station.settings.system, [station]);
  const [common] = [...bySystem.values()].sort((a, b) => b.length - a.length);
  if (!common) return;
  // A site's cost is on one of its sectors.
  const costed = common.filter(({ settings }) => settings.cost > 0);
  const heightM = ({ settings }: Station): number => settings.height_m ?? settings.mast_m ?? 0;
  const ranked = (costed.length > 0 ? costed : common).sort((a, b) => heightM(a) - heightM(b));
  const { name, settings, pattern } = ranked[(ranked.length - 1) >> 1];
  const isSector = settings.azimuth_deg !== null;
  const usual = defaultSettings(settings.system);
  const cleared = [...OF_PLACE, ...(isSector ? OF_SECTOR : [])].map((key) => [key, usual[key]]);
  return {
    like: name,
    settings: { ...settings, ...Object.fromEntries(cleared) } as Settings,
    ...(pattern && !isSector && { pattern }),
  };
}
