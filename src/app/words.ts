import { figure } from '../base/figures.ts';
import { shownPct } from '../coverage/share.ts';
import type { Limit } from '../coverage/signal.ts';
import { KM_PER_NAUTICAL_MILE } from '../model/horizon.ts';
import { preferences } from './state/preferences.ts';

/** Figures and names as the screen shows them, in the unit of distance that the user chose. */

export { bearing, costFigure, counted, figure, positionText, seaArea, seaFigure, signed } from '../base/figures.ts';

export const distanceUnit = (): 'km' | 'NM' => preferences.value.distanceUnit;
export const kmPerUnit = (): number => (distanceUnit() === 'km' ? 1 : KM_PER_NAUTICAL_MILE);
export const distanceFigure = (km: number): string => figure(km / kmPerUnit(), 1);
export const distance = (km: number): string => `${distanceFigure(km)} ${distanceUnit()}`;

export const percent = (pct: number): string => `${figure(shownPct(pct), 1)} %`;

/** From a share of the time that is 0 for under half, and at most 99.9. */
export const timeShare = (pct: number): string =>
  `${pct === 0 ? 'under half' : `${pct < 99.9 ? '' : 'at least '}${pct} %`} of the time`;

export const LIMIT_NAMES: Record<Limit, string> = { timing: 'Timing', horizon: 'Horizon', power: 'Power' };

export const sentence = (text: string): string => `${text[0]?.toUpperCase() ?? ''}${text.slice(1).replace(/\.$/, '')}.`;
