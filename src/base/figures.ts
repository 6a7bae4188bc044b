/** Figures as the screen and the report show them. */

const formats: Intl.NumberFormat[] = [];

export function figure(value: number, digits: 0 | 1 | 2 = 0): string {
  formats[digits] ??= new Intl.NumberFormat('en', { minimumFractionDigits: digits, maximumFractionDigits: digits });
  return formats[digits].format(Number(value.toFixed(digits)) + 0).replace('-', '−');
}

export const signed = (value: number): string => `${value >= 0.05 ? '+' : ''}${figure(value, 1)}`;
export const seaFigure = (km2: number): string => figure(km2, km2 > 0.05 && km2 < 9.95 ? 1 : 0);
export const seaArea = (km2: number): string => `${seaFigure(km2)} km²`;
export const bearing = (deg: number): string => `${String(Math.round(deg) % 360).padStart(3, '0')}°`;
export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
export const costFigure = (cost: number): string => Number(cost.toPrecision(8)).toLocaleString('en');

export function positionText([lonDeg, latDeg]: readonly [number, number]): string {
  const angle = (deg: number, sides: string): string => {
    const hundredths = Math.round(Math.abs(deg) * 6000);
    const minutes = ((hundredths % 6000) / 100).toFixed(2).padStart(5, '0');
    return `${Math.floor(hundredths / 6000)}°${minutes}′${sides[Number(deg < 0)]}`;
  };
  return `${angle(latDeg, 'NS')} ${angle(lonDeg, 'EW')}`;
}
