import { DESIGN_LATITUDE, designResult, designUnsited } from '../api/design.ts';
import { at } from '../base/input-error.ts';
import { worded } from '../base/messages/message.ts';
import { DESIGN_RANGE } from '../coverage/design.ts';
import { changed, defaultSettings } from '../plan/systems/index.ts';
import { readValue } from '../plan/values.ts';
import { changesOf } from './input.ts';
import { say } from './say.ts';

export function design(flags: { rangeKm: string; latitude?: string; set?: string[]; json?: boolean }): void {
  const rangeKm = readValue('--range-km', DESIGN_RANGE, flags.rangeKm);
  const latDeg = flags.latitude === undefined ? undefined : readValue('--latitude', DESIGN_LATITUDE, flags.latitude);
  const changes = changesOf(flags.set);
  const settings = at('--set', () => changed(defaultSettings(), changes));
  const answer = designUnsited(settings, rangeKm, latDeg);
  const { timing, timingReason, notes } = answer;
  const result = designResult(answer);
  if (flags.json) {
    console.log(JSON.stringify(result, null, 2));
  } else {
    const timingText = timing ? `${timing.label} reaches ${timing.timingKm.toFixed(1)} km` : 'timing sets no limit';
    console.log(`To reach ${rangeKm} km with ${settings.system}:`);
    console.log(`  ${timingReason ? worded(timingReason) : timingText}`);
    for (const { power_w: powerW, height_m: heightM, height_set_by: setBy, reason } of result.by_power)
      console.log(`  ${powerW} W: ${heightM === null ? reason : `${heightM} m above the sea (the ${setBy} binds)`}`);
  }
  for (const note of notes) say(`note: ${worded(note)}`);
  for (const { power_w: powerW, warnings } of flags.json ? [result] : result.by_power)
    for (const text of warnings) say(`warning: at ${powerW} W: ${text}`);
}
