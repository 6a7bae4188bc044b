import { figure, seaFigure } from '../base/figures.ts';
import { shownPct } from '../coverage/share.ts';
import type { CompareResult } from './types.ts';

export interface CompareRow {
  readonly label: string;
  readonly before: string;
  readonly after: string;
  /** Signed, or empty if there is none. */
  readonly change: string;
  readonly isTarget: boolean;
}

const exactly = (value: number): string =>
  Number(value.toPrecision(14)).toLocaleString('en', { maximumFractionDigits: 6 });

function row(label: string, before: number, after: number, spell: (value: number) => string): CompareRow {
  const size = spell(Math.abs(after - before));
  const change = size === spell(0) ? '' : `${after > before ? '+' : '−'}${size}`;
  return { label, before: spell(before), after: spell(after), change, isTarget: false };
}

/** The table of before and after that the app, the command and the report show, targets first. */
export function compareRows({ before, after, targets }: CompareResult): CompareRow[] {
  const wholeKm2 = (km2: number): number => (km2 < 9.95 ? km2 : Math.round(km2));
  return [
    ...targets.map(({ name, before_pct: was, after_pct: is }) => ({
      ...(was === null || is === null
        ? { label: name, before: 'no sea', after: 'no sea', change: '' }
        : row(name, shownPct(was), shownPct(is), (pct) => `${figure(pct, 1)} %`)),
      isTarget: true,
    })),
    row('Sea served, km²', wholeKm2(before.sea_km2), wholeKm2(after.sea_km2), seaFigure),
    row('Stations', before.stations, after.stations, figure),
    row('Cost', before.cost, after.cost, exactly),
  ];
}
