import { referenceIn } from '../radiated.ts';
import { isSettingKey, SETTING_KEYS, SETTINGS, type SettingKey, type Unit } from '../settings.ts';
import { converter, tidy } from '../values.ts';
import type { Idea } from './vocabulary.ts';
import { type Phrase, phraseOf } from './words.ts';

/** `position` is latitude then longitude in one cell. */
export const POSITION_FIELDS = ['lat', 'lon', 'position', 'lonlat', 'wkt'] as const;
/** What a column can hold, besides a setting. */
export const OTHER_FIELDS = [...POSITION_FIELDS, 'name', 'track', 'time', 'date', 'erp', 'eirp'] as const;
export type Field = (typeof OTHER_FIELDS)[number] | SettingKey;

/** What a header alone says of its column. */
export interface Meaning {
  readonly field: Field;
  readonly unit?: string;
  /** The lower, the surer: 0 for our own name, and from `LOOSE` if some of its words mean nothing to us. */
  readonly rank: number;
  /** For a height that leaves open what is measured, or from where: the word that it does give. */
  readonly vague?: 'height' | 'elevation' | 'antenna' | 'sea';
  readonly ideas: Phrase['ideas'];
  /** For a coordinate: all its values are south or west, or their signs are the other way round. */
  readonly side?: 'negative' | 'reversed';
}

export const LOOSE = 100;

export function unitOf(field: Field): Unit {
  if (field === 'erp' || field === 'eirp') return 'W';
  return isSettingKey(field) ? SETTINGS[field].unit : '';
}

type Has = (...ideas: Idea[]) => boolean;
/** `sure` if words that we do not know cannot make it another quantity. */
type Reading = readonly [field: string, sure: boolean, vague?: Meaning['vague']];

function heightIn(has: Has): Reading | undefined {
  const isLevel = (has('ground') && !has('name', 'site')) || (has('sea') && has('above'));
  if (!has('height', 'elevation', 'agl', 'asl', 'mast') && !isLevel) return;
  const sure =
    (has('height', 'elevation') && has('antenna', 'mast', 'ground', 'agl', 'sea')) ||
    (has('antenna') && has('agl', 'asl'));
  if (has('rx', 'ship')) return ['mobile_height_m', false];
  if (has('agl') || (has('ground') && !has('sea') && has('above', 'antenna', 'mast'))) return ['mast_m', sure];
  if (has('ground')) return ['ground_m', sure];
  if (has('antenna', 'tx') && has('sea')) return ['height_m', sure];
  if (has('site') && has('elevation') && !has('antenna')) return ['ground_m', false];
  if (has('sea')) return ['height_m', sure, 'sea'];
  if (has('elevation')) return ['height_m', false, has('antenna') ? 'antenna' : 'elevation'];
  if (has('antenna')) return ['height_m', sure, 'antenna'];
  if (has('mast')) return ['mast_m', sure];
  return ['height_m', false, has('site') ? 'elevation' : 'height'];
}

function radioIn(has: Has, hasUnit: (pattern: RegExp) => boolean): Reading | undefined {
  const aboard = has('rx', 'ship');
  if (has('eirp') || (has('radiated') && has('isotropic'))) return ['eirp', true];
  if (has('erp') || (has('radiated') && has('power', 'effective'))) return ['erp', true];
  if (has('par') && hasUnit(/w$|^dbm$/i)) return ['erp', false];
  if (has('threshold')) return [has('site') ? 'station_threshold_dbm' : 'threshold_dbm', false];
  if (has('gain') || hasUnit(/^db[id]$/i)) return [aboard ? 'mobile_gain_dbi' : 'gain_dbi', has('antenna')];
  if (has('power') || hasUnit(/^watts?$/i) || (has('tx', 'output') && hasUnit(/^(w|dbm|dbw)$/i)))
    return [aboard ? 'mobile_power_w' : 'power_w', has('tx')];
  if (has('frequency') || (hasUnit(/^mhz$/i) && !has('beamwidth', 'width')))
    return ['frequency_mhz', has('frequency') && (has('tx') || hasUnit(/hz$/i))];
  if (has('loss') && has('feeder', 'system')) return ['feeder_loss_db', true];
  if (has('fade') && has('margin')) return ['fade_margin_db', true];
  if (has('azimuth') || (has('antenna') && has('hemisphere'))) return ['azimuth_deg', has('antenna')];
  if (has('beamwidth') || (has('beam') && has('width')))
    return [has('vertical') ? 'vertical_beamwidth_deg' : 'beamwidth_deg', false];
  if (has('tilt')) return [has('electrical') ? 'electrical_tilt_deg' : 'tilt_deg', false];
  const plain = { polarization: 'polarization', cost: 'cost', chips: 'extra_chips', timing: 'timing_km' } as const;
  for (const [idea, field] of Object.entries(plain)) if (has(idea as Idea)) return [field, false];
}

function placeIn(has: Has, { ideas, units }: Phrase): Reading | undefined {
  const order = [...ideas.keys()];
  const only = (...allowed: Idea[]): boolean => order.every((idea) => allowed.includes(idea));
  if (has('name')) return ['name', true];
  if (has('lat') && has('lon')) return [order.indexOf('lat') < order.indexOf('lon') ? 'position' : 'lonlat', true];
  if (has('x') && has('y')) return [order.indexOf('y') < order.indexOf('x') ? 'position' : 'lonlat', false];
  if (has('lat', 'lon')) return [has('lat') ? 'lat' : 'lon', true];
  if (has('x', 'y')) return [has('y') ? 'lat' : 'lon', true];
  if (has('time', 'date')) return [has('time') ? 'time' : 'date', true];
  if (has('wkt')) return ['wkt', false];
  if (has('position') && only('position', 'degrees', 'site', 'antenna', 'tx')) return ['position', false];
  if (has('mmsi')) return ['track', true];
  if (units.length > 0) return;
  if (has('ship', 'track', 'id') && only('ship', 'track', 'id')) return ['track', false];
  if (has('site') && only('site', 'spot', 'id')) return ['name', false];
}

/** A header may name the south or the west alone, as "Longitude (W)" does, or make it positive. */
function sideIn(field: string, { ideas, units }: Phrase): Meaning['side'] {
  const isWest = ideas.has('west') || units.some((unit) => /^w$/i.test(unit));
  const [far, near] = field === 'lat' ? [ideas.has('south'), 'north' as const] : [isWest, 'east' as const];
  if (!far || ideas.has(near) || units.some((unit) => /^m$/i.test(unit))) return;
  return ideas.has('positive') || ideas.has('position') ? 'reversed' : 'negative';
}

const squeezed = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

// "Height (m)" squeezes to height_m, yet does not say what it is measured from.
const SPELLINGS = SETTING_KEYS.filter((key) => key !== 'height_m').map((key) => ({
  key,
  name: squeezed(key),
  label: squeezed(SETTINGS[key].label),
}));

/** A setting by its name in another case or spacing, cut short by a shapefile, or by the app's label for it. */
function settingNamed(text: string): SettingKey | undefined {
  const [whole, label] = [squeezed(text), squeezed(text.replace(/[([].*/, ''))];
  const named = SPELLINGS.filter(
    (one) =>
      one.name === whole ||
      (one.label === label && !referenceIn(text)) ||
      (text.length === 10 && text.includes('_') && one.key.startsWith(text.toLowerCase())),
  );
  return named.length === 1 ? named[0].key : undefined;
}

/** What a header says of its column, from its words and its unit. A word counts only whole: "population" is not "lat". */
export function meaningOf(header: string): Meaning | undefined {
  const text = tidy(header.slice(0, 100));
  if (/^source_/.test(text)) return;
  const phrase = phraseOf(text);
  const { ideas, units, strangers, remarks } = phrase;
  const exact = text.toLowerCase();
  if (isSettingKey(exact) || OTHER_FIELDS.includes(exact as 'lat'))
    return { field: exact as Field, rank: exact === text ? 0 : 0.5, ideas };
  const has: Has = (...wanted) => wanted.some((idea) => ideas.has(idea));
  const named = settingNamed(text);
  const [field, sure, vague] = named
    ? [named, true]
    : ((has('name', 'lat', 'lon', 'x', 'y') && !has('height', 'elevation') ? placeIn(has, phrase) : undefined) ??
      radioIn(has, (pattern) => units.some((unit) => pattern.test(unit))) ??
      heightIn(has) ??
      placeIn(has, phrase) ??
      (has('system') && ideas.size === 1 ? ['system', false] : []));
  if (!field || !(isSettingKey(field) || OTHER_FIELDS.includes(field as 'lat'))) return;
  if (!named && (has('other') || (strangers > 0 && !sure))) return;
  const wanted = unitOf(field as Field);
  const fitting = units.findLast((unit) => converter(wanted, unit));
  // A short word in brackets may be a unit that we do not know, and then the values must not pass for ours.
  const odd = units.at(-1) ?? remarks.find((word) => word.length < 4);
  const unit = wanted ? (fitting ?? odd) : undefined;
  const wordRank = Math.max(0, ...ideas.values()) / 100 + ideas.size / 1000;
  const second = has('x', 'y')
    ? 20
    : field === 'name' && !has('name')
      ? 2 + Number(has('id'))
      : vague || has('rx')
        ? 10
        : 0;
  return {
    field: field as Field,
    rank: named ? 1 : 2 + wordRank + second + (strangers > 0 ? LOOSE + strangers : Math.min(remarks.length, 5)),
    ideas,
    ...(unit && { unit }),
    ...(vague && { vague }),
    ...((field === 'lat' || field === 'lon') && { side: sideIn(field, phrase) }),
  };
}
