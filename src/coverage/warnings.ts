import { PAPER_MAX_EXTRA_CHIPS } from '../model/chips.ts';
import { CHOI_VALID } from '../model/choi.ts';
import { type Changes, type SettingKey, USUAL_MAST_M, USUAL_SECTOR } from '../plan/settings.ts';
import { SYSTEMS } from '../plan/systems/index.ts';
import { isBuried, LIMITS, MAX_DRAWN_KM, type Reach } from './reach.ts';

export interface Warning {
  readonly text: string;
  /** The setting that causes it, if one does. */
  readonly field?: SettingKey;
  readonly fix?: { readonly label: string; readonly changes: Changes };
}

const figure = (value: number): number => Number(value.toFixed(1));

function* beyondThePaper({ settings, antennaAslM, limitsKm }: Reach): Generator<Warning> {
  const checks: [string, number, string, readonly [number, number], SettingKey?][] = [
    ['A height', antennaAslM, 'm', CHOI_VALID.heightM, settings.mast_m === null ? 'height_m' : 'mast_m'],
    ['A power', settings.power_w, 'W', CHOI_VALID.powerW, 'power_w'],
    ['A frequency', settings.frequency_mhz, 'MHz', CHOI_VALID.frequencyMhz, 'frequency_mhz'],
    ['A power limit', limitsKm.power, 'km', CHOI_VALID.rangeKm],
  ];
  for (const [what, value, unit, [least, most], field] of checks) {
    if (value >= least && value <= most) continue;
    const edge = value > most ? `past the paper's ${most}` : `below the paper's ${least}`;
    yield {
      field,
      text: `${what} of ${Number(value.toPrecision(4))} ${unit} is ${edge} ${unit}; it simulated ${least}-${most} ${unit}.`,
    };
  }
}

function* antennaWarnings({ settings, groundM }: Reach): Generator<Warning> {
  if (settings.mast_m !== null && groundM === undefined) {
    yield { field: 'mast_m', text: 'There is no terrain here, so the ground under the mast is taken as 0 m.' };
  }
  if (isBuried(settings, groundM)) {
    yield {
      field: 'height_m',
      text: `A height of ${settings.height_m} m is below the ground (${Math.round(groundM ?? 0)} m), so it is computed as a ${USUAL_MAST_M} m mast.`,
      fix: { label: `Use a ${USUAL_MAST_M} m mast`, changes: { mast_m: USUAL_MAST_M } },
    };
  }
  const shaped = [settings.beamwidth_deg, settings.front_to_back_db].filter((value) => value !== null).length;
  if (settings.azimuth_deg === null && shaped > 0) {
    yield { field: 'azimuth_deg', text: 'A sector needs an azimuth; without one the antenna is omnidirectional.' };
  } else if (settings.azimuth_deg !== null && shaped < 2) {
    const usual = settings.beamwidth_deg === null ? [`a beamwidth of ${USUAL_SECTOR.beamwidth_deg}°`] : [];
    if (settings.front_to_back_db === null) usual.push(`a front-to-back ratio of ${USUAL_SECTOR.front_to_back_db} dB`);
    yield { field: 'azimuth_deg', text: `The sector is given ${usual.join(' and ')}, by default.` };
  }
}

/** What is doubtful in a station's settings and in the limits that follow from them. */
export function warningsOf(reach: Reach): Warning[] {
  const { settings, limitsKm } = reach;
  const { bandMhz, label } = SYSTEMS[settings.system];
  const warnings = [...antennaWarnings(reach), ...(settings.model === 'choi' ? beyondThePaper(reach) : [])];
  if (settings.frequency_mhz < bandMhz[0] || settings.frequency_mhz > bandMhz[1]) {
    warnings.push({
      field: 'frequency_mhz',
      text: `The frequency, ${settings.frequency_mhz} MHz, does not fit ${label} (${bandMhz.join('-')} MHz).`,
    });
  }
  if ((settings.extra_chips ?? 0) > PAPER_MAX_EXTRA_CHIPS) {
    warnings.push({
      field: 'extra_chips',
      text: `${settings.extra_chips} extra chips is past the paper's ${PAPER_MAX_EXTRA_CHIPS}.`,
    });
  }
  if ((settings.mobile_power_w === null) !== (settings.station_threshold_dbm === null)) {
    warnings.push({
      field: 'mobile_power_w',
      text: "The uplink is checked only when both the ship's power and the station's threshold are given.",
    });
  }
  for (const limit of LIMITS) {
    const km = limitsKm[limit] ?? 0;
    if (km > MAX_DRAWN_KM)
      warnings.push({
        text: `The ${limit} limit, ${figure(km)} km, is not drawn: rings and served sea stop at ${MAX_DRAWN_KM} km.`,
      });
  }
  return warnings;
}
