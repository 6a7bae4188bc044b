import { type Antenna, idealAntenna } from '../model/antenna.ts';
import type { Station } from '../plan/plan.ts';
import { USUAL_SECTOR } from '../plan/settings.ts';

/** The antenna that a station's settings describe. */
export function antennaOf({ settings }: Pick<Station, 'settings'>): Antenna {
  return idealAntenna(
    settings.azimuth_deg === null
      ? undefined
      : {
          azimuthDeg: settings.azimuth_deg,
          beamwidthDeg: settings.beamwidth_deg ?? USUAL_SECTOR.beamwidth_deg,
          frontToBackDb: settings.front_to_back_db ?? USUAL_SECTOR.front_to_back_db,
        },
  );
}
