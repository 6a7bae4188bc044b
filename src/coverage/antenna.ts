import { type Antenna, idealAntenna, measuredAntenna } from '../model/antenna.ts';
import type { Station } from '../plan/plan.ts';
import { type Settings, USUAL_SECTOR } from '../plan/settings.ts';

function builtIn(settings: Settings): Antenna {
  const { azimuth_deg: azimuthDeg, vertical_beamwidth_deg: beamwidthDeg } = settings;
  return idealAntenna(
    azimuthDeg === null
      ? undefined
      : {
          azimuthDeg,
          beamwidthDeg: settings.beamwidth_deg ?? USUAL_SECTOR.beamwidth_deg,
          frontToBackDb: settings.front_to_back_db ?? USUAL_SECTOR.front_to_back_db,
        },
    beamwidthDeg === null ? undefined : { beamwidthDeg, electricalTiltDeg: settings.electrical_tilt_deg },
    settings.tilt_deg,
  );
}

/** The antenna that a station's settings describe. */
export function antennaOf({ settings, pattern }: Pick<Station, 'settings' | 'pattern'>): Antenna {
  const { antenna: name, azimuth_deg: azimuthDeg } = settings;
  if (name === null) return builtIn(settings);
  if (pattern) return measuredAntenna(pattern, azimuthDeg ?? 0, azimuthDeg === null ? 0 : settings.tilt_deg);
  // Nothing says where a lost pattern's gain points, so none of it is counted.
  const standIn = builtIn(settings);
  const forfeitDb = Math.max(0, settings.gain_dbi);
  return { ...standIn, lossDb: (bearingDeg, downDeg) => forfeitDb + standIn.lossDb(bearingDeg, downDeg) };
}
