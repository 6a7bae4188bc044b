import { at } from '../base/input-error.ts';
import { DESIGN_RANGE, design as designFor, type HeightOption } from '../coverage/design.ts';
import { reachOf } from '../coverage/reach.ts';
import { changed, defaultSettings } from '../plan/systems/index.ts';
import { readValue } from '../plan/values.ts';
import { changesOf } from './input.ts';
import { say } from './say.ts';

/** A design has no site. P.1812 uses the latitude only for how often ducts form, so a middling one stands in. */
const LATITUDE_DEG = 45;

const jsonOf = ({ powerW, heightM, setBy, changes, reason, warnings }: HeightOption): object => ({
  power_w: powerW,
  reachable: Boolean(changes),
  height_m: heightM,
  height_set_by: setBy,
  reason: reason ?? null,
  warnings,
});

export function design(flags: { rangeKm: string; set?: string[]; json?: boolean }): void {
  const rangeKm = readValue('--range-km', DESIGN_RANGE, flags.rangeKm);
  const changes = changesOf(flags.set);
  const settings = at('--set', () => changed(defaultSettings(), changes));
  const { timing, timingReason, options } = designFor(reachOf(settings, LATITUDE_DEG), rangeKm);
  const own = options.find(({ powerW }) => powerW === settings.power_w) as HeightOption;
  if (flags.json) {
    const answer = {
      range_km: rangeKm,
      system: settings.system,
      model: settings.model,
      extra_chips: null,
      ...(!timingReason && timing?.changes),
      timing_limit_km: timing ? Number(timing.timingKm.toFixed(3)) : null,
      ...jsonOf(own),
      by_power: options.map(jsonOf),
    };
    console.log(JSON.stringify(answer, null, 2));
  } else {
    console.log(`To reach ${rangeKm} km with ${settings.system}:`);
    console.log(
      `  ${timingReason ?? (timing ? `${timing.label} reaches ${timing.timingKm.toFixed(1)} km` : 'timing sets no limit')}`,
    );
    for (const { powerW, heightM, setBy, reason } of options) {
      console.log(`  ${powerW} W: ${heightM === null ? reason : `${heightM} m above the sea (the ${setBy} binds)`}`);
    }
  }
  for (const { powerW, warnings } of flags.json ? [own] : options)
    for (const text of warnings) say(`warning: at ${powerW} W: ${text}`);
}
