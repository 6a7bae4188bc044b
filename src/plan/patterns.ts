import { type Message, message } from '../base/messages/message.ts';
import { type Pattern, patternOf } from '../model/antenna-pattern.ts';
import type { Plan, Station } from './plan.ts';
import type { Changes } from './settings.ts';
import { changed, defaultSettings } from './systems/index.ts';

/**
 * A plan holds each antenna pattern once. A station names its own in the setting `antenna`, and carries a reference to
 * it, so that a signal can be built from the station alone. The functions here keep the name and the reference in step.
 */

type Fitted = Pick<Station, 'settings' | 'pattern' | 'awaitsGain' | 'given'>;

/** Those that the plan lists, and any more that its stations brought with them. */
export function patternsIn({ patterns = [], stations }: Pick<Plan, 'patterns' | 'stations'>): Pattern[] {
  const all = new Map(patterns.map((pattern) => [`${pattern.id} ${pattern.name}`, pattern]));
  for (const pattern of new Set(stations.map((station) => station.pattern)))
    if (pattern && !all.has(`${pattern.id} ${pattern.name}`)) all.set(`${pattern.id} ${pattern.name}`, pattern);
  return [...all.values()];
}

/** A pattern's name: its file's, less the folder and the extension. */
export const patternNameOf = (fileName: string): string =>
  fileName
    .replace(/^.*[/\\]/s, '')
    .replace(/(?<=.)\.[^.]*$/s, '')
    .normalize('NFC');

/** A list may spell the name in another case, or give the whole file name. */
function patternNamed(patterns: readonly Pattern[], name: string): Pattern | undefined {
  const alike = (wanted: string): Pattern | undefined =>
    patterns.find((pattern) => pattern.name.toLowerCase() === wanted.normalize('NFC').toLowerCase());
  const isFileName = /\.[a-z]{2,3}$/i.test(name);
  return (
    patterns.find((one) => one.name === name) ?? alike(name) ?? (isFileName ? alike(patternNameOf(name)) : undefined)
  );
}

function withPattern<T extends Fitted>(station: T, pattern: Pattern | undefined): T {
  const { pattern: before, awaitsGain, ...rest } = station;
  if (pattern === before && !(pattern && awaitsGain)) return station;
  if (!pattern) return { ...rest, ...(awaitsGain && { awaitsGain }) } as T;
  const gainDbi = (awaitsGain ? pattern.gainDbi : null) ?? station.settings.gain_dbi;
  const settings = { ...station.settings, antenna: pattern.name, gain_dbi: gainDbi };
  // A radiated power that the file gave holds with any antenna.
  const eirpDbm = station.given?.eirpDbm;
  return { ...rest, pattern, settings: eirpDbm === undefined ? settings : changed(settings, { eirpDbm }) } as T;
}

/** The station with the pattern that it names, if that is among these. */
export function fitted<T extends Fitted>(station: T, patterns: readonly Pattern[] = []): T {
  const { antenna: name } = station.settings;
  if (name !== null && station.pattern?.name === name) return withPattern(station, station.pattern);
  return withPattern(station, name === null ? undefined : patternNamed(patterns, name));
}

/**
 * Applies changes to a station. Choosing a pattern sets the gain from it unless the changes give one, and so does
 * whatever would bring back the system's usual gain. A pattern that is taken off takes its gain with it.
 */
export function changedStation<T extends Fitted>(station: T, changes: Changes, patterns?: readonly Pattern[]): T {
  const { awaitsGain, ...rest } = station;
  const before = station.settings;
  const settings = changed(before, changes);
  if (typeof changes.gain_dbi === 'number') return fitted({ ...rest, settings } as T, patterns);
  const isSwapped = 'antenna' in changes && station.pattern?.gainDbi === settings.gain_dbi;
  const own = isSwapped ? { ...settings, gain_dbi: defaultSettings(settings.system).gain_dbi } : settings;
  const wantsGain = awaitsGain || 'antenna' in changes || 'gain_dbi' in changes || settings.system !== before.system;
  const waits = wantsGain && settings.antenna !== null;
  return fitted({ ...rest, settings: own, ...(waits && { awaitsGain: true }) } as T, patterns);
}

/** A station that has no site yet. */
export type Built = Pick<Station, 'settings' | 'pattern'>;

/** The default station with `changes`, which may choose one of the plan's patterns. */
export function unsitedStation(changes: Changes, plan: Plan): Built {
  const { settings, pattern } = changedStation<Built>({ settings: defaultSettings() }, changes, patternsIn(plan));
  return { settings, ...(pattern && { pattern }) };
}

const sameCut = (a: Pattern['vertical'], b: Pattern['vertical']): boolean => JSON.stringify(a) === JSON.stringify(b);
const isHalf = ({ horizontal, vertical, gainDbi }: Pattern): boolean => gainDbi === null && !(horizontal && vertical);

/** SPLAT! keeps the two cuts in two files. Undefined unless `added` is the half that `held` lacks, or one that it has. */
function joined(held: Pattern, added: Pattern): Pattern | undefined {
  if (held.id === added.id) return held;
  const [half, other] = isHalf(added) ? [added, held] : [held, added];
  if (!isHalf(half) || other.gainDbi !== null) return;
  const key = half.horizontal ? 'horizontal' : 'vertical';
  if (other[key] && !(sameCut(other[key], half[key]) && (key === 'horizontal' || sameLean(other, half)))) return;
  const whole = patternOf(held.name, { ...other, [key]: half[key], lean: other.lean ?? half.lean });
  return whole.id === held.id ? held : whole;
}

const sameLean = (a: Pattern, b: Pattern): boolean => JSON.stringify(a.lean) === JSON.stringify(b.lean);

/**
 * The patterns of several plans, each once. Where two differ under one name the later is numbered, and its stations
 * follow it. `refit` gives a station of any of the plans its pattern in the pool, which may be one that it had lost.
 */
export function pooled(plans: readonly Plan[]): {
  patterns: Pattern[];
  refit: (station: Station) => Station;
  /** The name in the pool of a pattern of any of the plans. */
  nameOf: (pattern: Pattern) => string;
  numbered: Message[];
} {
  const numbered: Message[] = [];
  const pool = new Map<string, Pattern>();
  const names = new Map<string, string>();
  for (const added of plans.flatMap(patternsIn)) {
    for (let count = 1; ; count++) {
      const name = count === 1 ? added.name : `${added.name} (${count})`;
      const held = pool.get(name);
      const pattern = held ? joined(held, added) : count === 1 ? added : { ...added, name };
      if (!pattern) continue;
      if (count > 1 && !held) numbered.push(message('pattern_numbered', { from: added.name, to: name }));
      pool.set(name, pattern);
      names.set(`${added.id} ${added.name}`, name);
      break;
    }
  }
  const patterns = [...pool.values()];
  const nameOf = ({ id, name }: Pattern): string => names.get(`${id} ${name}`) ?? name;
  const refit = (station: Station): Station => {
    const own = station.pattern && pool.get(nameOf(station.pattern));
    return own ? withPattern(station, own) : fitted(station, patterns);
  };
  return { patterns, refit, nameOf, numbered };
}

/** The patterns that stations name and the plan lacks, if any, with the number of those stations. */
export function lostPatterns({ stations }: Plan): { names: string[]; count: number } | undefined {
  const names = stations.flatMap(({ settings, pattern }) => (pattern ? [] : (settings.antenna ?? [])));
  return names.length > 0 ? { names: [...new Set(names)], count: names.length } : undefined;
}

/**
 * What to tell the user when `parts` have been merged into `plan`: patterns renamed, left unused or lacking. The one
 * that `set` chooses counts as used, since a station that is yet to be made may take it.
 */
export function patternNotes(parts: readonly Plan[], plan: Plan, set: Changes = {}): Message[] {
  const used = new Set(plan.stations.map(({ pattern }) => pattern?.name));
  if (set.antenna) used.add(patternNamed(patternsIn(plan), set.antenna)?.name);
  const fromFiles = parts.flatMap((part) => (part.stations.length === 0 ? (part.patterns ?? []) : []));
  const unused = new Set(fromFiles.map(({ name }) => name).filter((name) => !used.has(name)));
  const lost = lostPatterns(plan);
  return [
    ...pooled(parts).numbered,
    ...(lost ? [message('patterns_lost', lost)] : []),
    ...[...unused].map((name) => message('pattern_unused', { name })),
  ];
}

export function withoutUnusedPatterns(plan: Plan): Plan {
  const { patterns: _, ...rest } = plan;
  const patterns = patternsIn(rest);
  return patterns.length > 0 ? { ...rest, patterns } : rest;
}

/** A warning for a file of this name, if its format cannot hold the patterns that the plan's stations use. */
export const patternsLeftOut = (fileName: string, { stations }: Plan): Message | undefined =>
  /\.csv$/i.test(fileName) && stations.some(({ pattern }) => pattern) ? message('patterns_left_out') : undefined;
