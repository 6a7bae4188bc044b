import { shown } from '../shown.ts';
import type { Catalogue, Voice } from './voice.ts';

export const DESIGN = {
  design_switched_off: ({ name }: { name: string }) => `${shown(name)} is switched off, so no height makes it serve`,
  design_no_sea: () => "the plan's areas and routes hold no sea to cover",
  design_two_aims: (_: undefined, voice: Voice) =>
    `${voice.advice({ app: 'A share', command: '--cover', library: '`cover`' })} is for areas and routes, and does not go with a range`,
  cover_past_timing: ({ km, label, changes = {} }: { km: number; label?: string; changes?: object }, voice: Voice) => {
    const cause = `No height will do: timing stops the station at ${km.toFixed(1)} km, short of what is to be covered`;
    const settings = Object.entries(changes).map(([key, value]) => `${key}=${value}`);
    const cure = voice.advice({
      app: `It reaches further with ${label}`,
      command: `It reaches further with ${settings.map((setting) => `--set ${setting}`).join(' ')}`,
      library: `It reaches further with ${settings.join(' and ')}`,
    });
    return label ? `${cause}. ${cure}` : cause;
  },
  cover_out_of_reach: ({ name, pct, heightM }: { name: string; pct: number; heightM: number }) =>
    `No height up to 4,000 m will do. The best one tried, ${heightM} m, covers ${pct} % of ${shown(name)}`,
  mast_among_clutter: ({ mastM }: { mastM: number }) =>
    `The least mast is only ${mastM} m because the ground is taken as bare. A real one must clear the trees, buildings and rocks round it`,
  covered_without: () => 'The other stations cover enough by themselves, so any height will do',
} satisfies Catalogue;
