import type { Catalogue, Voice } from './voice.ts';

export const RELIABILITY = {
  time_beyond_model: (v: { timePct: number; mostPct: number; label: string; other?: string }, voice: Voice) => {
    const other = v.other && voice.value('model', v.other);
    const advice = voice.advice({ app: `${other} goes further`, command: `For more, set model=${other} too` });
    return `${voice.setting('time_pct')} is ${v.timePct}; ${v.label} answers for at most ${v.mostPct} % of the time${other ? `. ${advice}` : ''}`;
  },
  time_lowered: ({ mostPct, label }: { mostPct: number; label: string }, voice: Voice) =>
    `Lowered ${voice.setting('time_pct')} to ${mostPct} %, the most that ${label} answers for. A fade margin must now stand in for the rest`,
} satisfies Catalogue;
