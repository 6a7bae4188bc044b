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

type Spell = (value: number) => string;

const exactly = (value: number): string =>
  Number(value.toPrecision(14)).toLocaleString('en', { maximumFractionDigits: 6 });

function row(label: string, before: number, after: number, spell: Spell, spellChange = spell): CompareRow {
  const size = spellChange(Math.abs(after - before));
  const change = size === spellChange(0) ? '' : `${after > before ? '+' : '−'}${size}`;
  return { label, before: spell(before), after: spell(after), change, isTarget: false };
}

/** The table of before and after that the app, the command and the report show, targets first. */
export function compareRows({ before, after, targets }: CompareResult): CompareRow[] {
  return [
    ...targets.map(({ name, before_pct: was, after_pct: is }) => ({
      ...(was === null || is === null
        ? { label: name, before: 'no sea', after: 'no sea', change: '' }
        : row(
            name,
            shownPct(was),
            shownPct(is),
            (pct) => `${figure(pct, 1)} %`,
            (points) => `${figure(points, 1)} pts`,
          )),
      isTarget: true,
    })),
    row('Sea served, km²', before.sea_km2, after.sea_km2, seaFigure),
    row('Stations', before.stations, after.stations, figure),
    row('Cost', before.cost, after.cost, exactly),
  ];
}
