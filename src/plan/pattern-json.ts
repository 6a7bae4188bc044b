import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import { type Cut, MAX_CUT_POINTS, MAX_PATTERN_LOSS_DB, type Pattern, patternOf } from '../model/antenna-pattern.ts';
import { SETTINGS } from './settings.ts';

/** A pattern as a plan's file holds it, in the list `offing.patterns`. docs/antennas.md gives the form. */

const cutJson = (cut: Cut | null): object | null => cut && { angles_deg: cut.anglesDeg, loss_db: cut.lossDb };

export function patternJson({ name, gainDbi, frequencyMhz, horizontal, vertical, lean, isTurned }: Pattern): object {
  return {
    name,
    gain_dbi: gainDbi,
    frequency_mhz: frequencyMhz,
    ...(lean && { tilt_deg: lean.tiltDeg, tilt_towards_deg: lean.towardsDeg }),
    ...(isTurned && { turned: true }),
    horizontal: cutJson(horizontal),
    vertical: cutJson(vertical),
  };
}

type Json = Readonly<Record<string, unknown>>;
type Bounds = readonly [least: number, most: number];

const isWithin = (value: unknown, [least, most]: Bounds): value is number =>
  typeof value === 'number' && value >= least && value <= most;

function numberIn(json: Json, key: string, bounds: Bounds): number | null {
  const value = json[key] ?? null;
  if (value === null || isWithin(value, bounds)) return value;
  throw new InputError(
    message('stored_pattern_number_wrong', { key, found: shown(value), bounds: bounds.join(' to ') }),
  );
}

function cutIn(json: Json, key: string, boundsDeg: Bounds): Cut | null {
  if ((json[key] ?? null) === null) return null;
  const { angles_deg: anglesDeg, loss_db: lossDb } = json[key] as Json;
  if (!Array.isArray(anglesDeg) || !Array.isArray(lossDb) || anglesDeg.length !== lossDb.length)
    throw new InputError(message('stored_cut_lists_wrong', { key }));
  if (anglesDeg.length > MAX_CUT_POINTS)
    throw new InputError(message('stored_cut_too_long', { key, limit: MAX_CUT_POINTS }));
  if (!anglesDeg.every((deg, i) => isWithin(deg, boundsDeg) && deg < 360 && (i === 0 || deg > anglesDeg[i - 1])))
    throw new InputError(message('stored_cut_angles_wrong', { key, bounds: boundsDeg.join('° and ') }));
  if (!lossDb.every((db) => isWithin(db, [0, MAX_PATTERN_LOSS_DB])) || !lossDb.includes(0))
    throw new InputError(message('stored_cut_losses_wrong', { key, limitDb: MAX_PATTERN_LOSS_DB }));
  return { anglesDeg: [...anglesDeg], lossDb: [...lossDb] };
}

export function patternFromJson(given: unknown): Pattern {
  const json = (given ?? {}) as Json;
  if (typeof json.name !== 'string' || !json.name)
    throw new InputError(message('stored_pattern_name_wrong', { found: shown(json.name) }));
  const [horizontal, vertical] = [cutIn(json, 'horizontal', [0, 360]), cutIn(json, 'vertical', [-90, 90])];
  if (!horizontal && !vertical) throw new InputError(message('stored_pattern_empty'));
  const tiltDeg = numberIn(json, 'tilt_deg', [-90, 90]);
  return patternOf(json.name, {
    gainDbi: numberIn(json, 'gain_dbi', SETTINGS.gain_dbi.bounds as Bounds),
    frequencyMhz: numberIn(json, 'frequency_mhz', [0, 1e6]),
    horizontal,
    vertical,
    lean: tiltDeg ? { tiltDeg, towardsDeg: numberIn(json, 'tilt_towards_deg', [0, 360]) ?? 0 } : null,
    isTurned: json.turned === true,
  });
}
