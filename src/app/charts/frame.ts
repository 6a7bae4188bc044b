import type { PlotOptions } from '@observablehq/plot';
import { distanceUnit, kmPerUnit } from '../words.ts';

export const inUnits = (km: number): number => km / kmPerUnit();

/** What all the charts share. */
export function frame(width: number, height: number): PlotOptions {
  return {
    width,
    height,
    marginLeft: 42,
    marginRight: 14,
    marginTop: 26,
    marginBottom: 34,
    style: { fontSize: '11px' },
  };
}

export const distanceAxis = (what: string): { label: string; labelArrow: 'none' } => ({
  label: `${what}, ${distanceUnit()}`,
  labelArrow: 'none',
});

export const axis = (label: string): { label: string; labelArrow: 'none'; grid: true; ticks: number } => ({
  label,
  labelArrow: 'none',
  grid: true,
  ticks: 5,
});
