import { type Message, message } from '../base/messages/message.ts';
import { PAPER_MAX_EXTRA_CHIPS } from '../model/chips.ts';
import type { Doubt } from '../model/model.ts';
import { type Changes, type SettingKey, USUAL_MAST_M } from '../plan/settings.ts';
import { SYSTEMS } from '../plan/systems/index.ts';
import { loraExcess } from '../plan/systems/lora.ts';
import { antennaWarnings } from './antenna-warnings.ts';
import { LIMITS, MAX_DRAWN_KM, type Signal } from './signal.ts';

export interface Warning extends Doubt {
  readonly fix?: { readonly label: Message; readonly changes: Changes };
}

const about = (field: SettingKey, said: Message): Warning => ({ ...said, field });

function* heightWarnings({ settings, ground, isBuried }: Signal): Generator<Warning> {
  if (settings.mast_m !== null && ground.heightM === undefined) yield about('mast_m', message('ground_unknown'));
  if (ground.lakeIsUnknown && (settings.height_m !== null || ground.heightM !== undefined))
    yield message('lake_level_unknown', { waterM: ground.waterM });
  if (!isBuried) return;
  const heights = { heightM: settings.height_m ?? 0, groundM: ground.heightM ?? ground.waterM, mastM: USUAL_MAST_M };
  yield {
    ...about('height_m', message('buried', heights)),
    fix: { label: message('use_mast', { mastM: USUAL_MAST_M }), changes: { mast_m: USUAL_MAST_M } },
  };
}

function* radioWarnings({ settings }: Signal): Generator<Warning> {
  const { bandMhz, label } = SYSTEMS[settings.system];
  const { frequency_mhz: mhz, extra_chips: chips } = settings;
  if (mhz < bandMhz[0] || mhz > bandMhz[1])
    yield about('frequency_mhz', message('outside_band', { mhz, system: label, bandMhz }));
  const excess = settings.system === 'lora' && loraExcess(settings);
  if (excess) yield about('power_w', message('over_eirp', excess));
  if (chips !== null && chips > PAPER_MAX_EXTRA_CHIPS)
    yield about('extra_chips', message('many_chips', { chips, most: PAPER_MAX_EXTRA_CHIPS }));
  if (settings.uplink && (settings.mobile_power_w === null) !== (settings.station_threshold_dbm === null))
    yield about('mobile_power_w', message('uplink_incomplete'));
}

/** What is doubtful in a station's settings and in the limits that follow from them. */
export function warningsOf(signal: Signal): Warning[] {
  const { limitsKm, model } = signal;
  return [
    ...heightWarnings(signal),
    ...antennaWarnings(signal.station),
    ...model.warnings(signal, limitsKm.power),
    ...radioWarnings(signal),
    ...LIMITS.flatMap((limit) => {
      const km = limitsKm[limit] ?? 0;
      return km > MAX_DRAWN_KM ? message('not_drawn', { limit, km, mostKm: MAX_DRAWN_KM }) : [];
    }),
  ];
}
