import { TERRARIUM_URL } from '../../earth/terrain/terrain.ts';
import { settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { fetchTerrainFrom } from './terrain.ts';

/** A service that the user names is tried at a station first, so that a wrong one never replaces the terrain in use. */
export async function switchToService(url: string): Promise<void> {
  const [station] = settledPlan.peek().stations;
  if (station && url !== TERRARIUM_URL)
    await job('tryService', [url, station.position], { label: 'Trying the service' });
  await fetchTerrainFrom(url);
}
