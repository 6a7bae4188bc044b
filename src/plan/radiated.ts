import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { dbmOf } from '../model/link.ts';
import { type Changes, type Declaration, SETTINGS, type SettingKey, type Settings } from './settings.ts';

/** Radiated power. EIRP is power plus gain less feeder loss; ERP is the same over a half-wave dipole. */

export const RADIATED: Declaration<number> = { label: '', unit: 'W', initial: 1, bounds: [1e-6, 1e8] };

const DIPOLE_DBI = 2.15;
const REFERENCE = /[([]?(?<![a-z](?<!w|dbm))e\.?(i\.?)?r\.?p\.?(?![a-z])[)\]]?/i;

const tidied = (value: number): number => Number(value.toPrecision(9));

/** What a text such as "100 W ERP" says that its power is. */
export function referenceIn(text: string): 'erp' | 'eirp' | undefined {
  const found = REFERENCE.exec(text);
  return found ? (found[1] ? 'eirp' : 'erp') : undefined;
}

export const withoutReference = (text: string): string => text.replace(REFERENCE, '').trim();

export const eirpDbmOf = (powerW: number, reference: 'erp' | 'eirp'): number =>
  dbmOf(powerW) + (reference === 'erp' ? DIPOLE_DBI : 0);

function isAllowed(key: SettingKey, value: number): boolean {
  const [least, most] = SETTINGS[key].bounds ?? [-Infinity, Infinity];
  return value >= least && value <= most;
}

/** The one change that makes a station radiate so much. What `given` states is left alone if anything else will do. */
export function radiating(settings: Settings, eirpDbm: number, given: Changes): Changes {
  const { power_w: powerW, gain_dbi: gainDbi, feeder_loss_db: lossDb } = settings;
  const shortDb = eirpDbm - (dbmOf(powerW) + gainDbi - lossDb);
  // A file rounds its figures, and those that agree so far are left as they are.
  if (typeof given.power_w === 'number' && Math.abs(shortDb) < 0.005) return {};
  const isGiven = (key: SettingKey): boolean => typeof given[key] === 'number';
  if (isGiven('power_w') && !isGiven('gain_dbi') && isAllowed('gain_dbi', gainDbi + shortDb))
    return { gain_dbi: tidied(gainDbi + shortDb) };
  if (isGiven('power_w') && !isGiven('feeder_loss_db') && isAllowed('feeder_loss_db', lossDb - shortDb))
    return { feeder_loss_db: tidied(lossDb - shortDb) };
  const neededW = tidied(powerW * 10 ** (shortDb / 10));
  if (!isAllowed('power_w', neededW)) throw new InputError(message('eirp_out_of_range', { eirpDbm, neededW }));
  return { power_w: neededW };
}
