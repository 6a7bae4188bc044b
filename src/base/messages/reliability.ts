import type { Catalogue, Voice } from './voice.ts';

export const RELIABILITY = {
  time_beyond_model: (v: { timePct: number; mostPct: number; label: string; other?: string }, voice: Voice) => {
    const other = v.other && voice.value('model', v.other);
    const advice = voice.advice({ app: `${other} goes further`, command: `For more, set model=${other} too` });
    return `${voice.setting('time_pct')} is ${v.timePct}; ${v.label} answers for at most ${v.mostPct} % of the time${other ? `. ${advice}` : ''}`;
  },
  time_lowered: ({ mostPct, label }: { mostPct: number; label: string }, voice: Voice) =>
    `Lowered ${voice.setting('time_pct')} to ${mostPct} %, the most that ${label} answers for. A fade margin must now stand in for the rest`,
  margin_on_top: ({ mostDb, varies }: { mostDb: number; varies: boolean }) =>
    `A fade margin of ${varies ? 'up to ' : ''}${mostDb} dB is counted on top of the share of time, and need no longer stand in for it`,
  no_waves: () =>
    'The share of time counts changes in the air, not waves or the ship’s roll, which need a margin of their own',
  reliability_by_other: ({ labels, label }: { labels: readonly string[]; label: string }) =>
    `Reliability is by ${label}, since ${labels.join(' and ')} cannot answer for more than half of the time. It can differ from the sea served even at 50 %`,
  reliability_lacks_terrain: () => 'Some terrain could not be fetched, so reliability may be overstated',
} satisfies Catalogue;
