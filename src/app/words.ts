import { shownPct } from '../coverage/share.ts';
import type { Limit } from '../coverage/signal.ts';
import type { LonLat } from '../geo/shape.ts';
import { KM_PER_NAUTICAL_MILE } from '../model/horizon.ts';
import { preferences } from './state/preferences.ts';

/** Figures and names as the screen shows them, in the unit of distance that the user chose. */

const formats = [0, 1, 2].map(
  (digits) => new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits }),
);

export function figure(value: number, digits: 0 | 1 | 2 = 0): string {
  return formats[digits].format(Number(value.toFixed(digits)) + 0).replace('-', '−');
}

export const signed = (value: number): string => `${value >= 0.05 ? '+' : ''}${figure(value, 1)}`;
export const distanceUnit = (): 'km' | 'NM' => preferences.value.distanceUnit;
export const kmPerUnit = (): number => (distanceUnit() === 'km' ? 1 : KM_PER_NAUTICAL_MILE);
export const distanceFigure = (km: number): string => figure(km / kmPerUnit(), 1);
export const distance = (km: number): string => `${distanceFigure(km)} ${distanceUnit()}`;
export const seaFigure = (km2: number): string => figure(km2, km2 > 0.05 && km2 < 9.95 ? 1 : 0);
export const seaArea = (km2: number): string => `${seaFigure(km2)} km²`;
export const bearing = (deg: number): string => `${String(Math.round(deg) % 360).padStart(3, '0')}°`;
export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
export const costFigure = (cost: number): string => Number(cost.toPrecision(8)).toLocaleString('en');

export const percent = (pct: number): string => `${figure(shownPct(pct), 1)} %`;

export function positionText([lonDeg, latDeg]: LonLat): string {
  const angle = (deg: number, sides: string): string => {
    const hundredths = Math.round(Math.abs(deg) * 6000);
    const minutes = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
    return `${Math.floor(hundredths / 6000)}°${minutes}′${sides[Number(deg < 0)]}`;
  };
  return `${angle(latDeg, 'NS')} ${angle(lonDeg, 'EW')}`;
}

export const LIMIT_NAMES: Record<Limit, string> = { timing: 'Timing', horizon: 'Horizon', power: 'Power' };

export const sentence = (text: string): string => `${text[0]?.toUpperCase() ?? ''}${text.slice(1).replace(/\.$/, '')}.`;
