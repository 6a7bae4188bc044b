import { SETTINGS, type Settings } from '../settings.ts';
import { SYSTEMS } from './index.ts';

const IDS = Object.keys(SYSTEMS) as Settings['system'][];
const squeezed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

const BY_NAME = new Map(
  IDS.flatMap((id) => {
    const { label, otherNames = [] } = SYSTEMS[id];
    return [id, label, label.replace(/ \d+$/, ''), ...otherNames].map((name) => [squeezed(name), id] as const);
  }),
);

/** Words that say nothing of which system is meant. */
const PADDING = /\b(base|coast(al)?|shore|station|radio|marine|maritime|band|system|network|receiver|gateway)\b/gi;

/** By its id, its label or a plain name such as "LTE". Another band, as in "LTE 1800", is another system. */
export const systemNamed = (text: string): Settings['system'] | undefined =>
  BY_NAME.get(squeezed(text).replace(/mhz$/, '')) ??
  BY_NAME.get(squeezed(text.replaceAll('_', ' ').replace(PADDING, '')).replace(/mhz$/, ''));

/** Half of a marine channel's spacing. */
const CHANNEL_MHZ = 0.0124;

/**
 * The systems that a frequency could be. One that keeps to a few channels is meant on those and nowhere else. In the
 * default system's band it is that system, as it always was.
 */
export function systemsAt(frequencyMhz: number): Settings['system'][] {
  const inBand = IDS.filter((id) => frequencyMhz >= SYSTEMS[id].bandMhz[0] && frequencyMhz <= SYSTEMS[id].bandMhz[1]);
  if (inBand.includes(SETTINGS.system.initial)) return [SETTINGS.system.initial];
  const onChannel = inBand.filter((id) =>
    SYSTEMS[id].channelsMhz?.some((channelMhz) => Math.abs(channelMhz - frequencyMhz) <= CHANNEL_MHZ),
  );
  return onChannel.length > 0 ? onChannel : inBand.filter((id) => !SYSTEMS[id].channelsMhz);
}
