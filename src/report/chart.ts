import { figure } from '../base/figures.ts';
import type { ReportJob } from './job.ts';
import { FONTS, INK } from './map/style.ts';
import { type Content, type Markup, markup } from './markup.ts';
import { kmPerUnit, unitOf } from './words.ts';

const [WIDTH, HEIGHT] = [720, 172];
const RIGHT = 712;
export const [LEFT, TOP, FOOT] = [44, 20, 140];

function ticks(from: number, to: number, most: number): number[] {
  const decade = 10 ** Math.floor(Math.log10((to - from) / most));
  const step = decade * ([1, 2, 5].find((times) => (to - from) / (times * decade) <= most) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) =>
    Number(((first + i) * step).toPrecision(6)),
  );
}

/** The axes of a chart of decibels against distance. A value past either end is drawn at that end. */
export class Chart {
  constructor(
    private readonly job: ReportJob,
    private readonly lengthKm: number,
    private readonly lowDb: number,
    private readonly highDb: number,
  ) {}

  x = (km: number): number => LEFT + ((RIGHT - LEFT) * km) / this.lengthKm;
  y = (db: number): number =>
    FOOT - (FOOT - TOP) * Math.max(0, Math.min(1, (db - this.lowDb) / (this.highDb - this.lowDb)));

  svg(words: { title: string; across: string; up: string }, marks: Content): Markup {
    const { job, x, y } = this;
    const levels = ticks(this.lowDb, this.highDb, 7).map(
      (db) =>
        markup`<path d="M${LEFT} ${y(db)}H${RIGHT}" stroke="${db ? '#dde3e8' : INK.text}" stroke-width=".6"/><text x="${LEFT - 5}" y="${y(db) + 3}" text-anchor="end">${figure(db)}</text>`,
    );
    const distances = ticks(0, this.lengthKm / kmPerUnit(job), 12).map((value) => {
      const at = x(value * kmPerUnit(job));
      return markup`<path d="M${at} ${FOOT}v4" stroke="${INK.faint}" stroke-width=".6"/><text x="${at}" y="${FOOT + 14}" text-anchor="middle">${String(value)}</text>`;
    });
    return markup`<svg role="img" aria-label="${words.title}" viewBox="0 0 ${WIDTH} ${HEIGHT}" font-family="${FONTS}" font-size="9.5" fill="${INK.faint}" stroke-linejoin="round">
      <path d="M${LEFT} ${FOOT}H${RIGHT}" stroke="${INK.faint}" stroke-width=".6"/>${levels}${distances}${marks}
      <text transform="translate(10 ${(TOP + FOOT) / 2}) rotate(-90)" text-anchor="middle">${words.up}</text>
      <text x="${(LEFT + RIGHT) / 2}" y="${HEIGHT - 4}" text-anchor="middle">${words.across}, ${unitOf(job)}</text></svg>`;
  }
}
