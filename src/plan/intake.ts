import { InputError } from '../base/input-error.ts';
import { type Message, message, phrase, placed } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Pattern } from '../model/antenna-pattern.ts';
import { rejoinedRoute } from './date-line.ts';
import type { Details } from './details.ts';
import { Defaulted, filledNote } from './filled.ts';
import { groundIn } from './ground.ts';
import { mendedOutline } from './outline.ts';
import { givenBy } from './own-values.ts';
import { fitted } from './patterns.ts';
import {
  type Area,
  checkedPosition,
  checkStationCount,
  Names,
  type Plan,
  type Route,
  type Station,
  type TerrainRecord,
} from './plan.ts';
import { type Kind, RESULT_NAMES, STYLES } from './properties.ts';
import { radiating } from './radiated.ts';
import { legCountOf } from './reshape.ts';
import { type Changes, isSettingKey, SETTINGS, type SettingKey, type Settings } from './settings.ts';
import { changed, defaultSettings } from './systems/index.ts';
import { systemsAt } from './systems/infer.ts';
import { isBlank, readChange, tidy } from './values.ts';
import { existedIn, isOurResult, sourceName, versionOf } from './versions.ts';

export interface Imported {
  readonly plan: Plan;
  /** Every guess made, default filled in and untidiness mended. */
  readonly notes: readonly Message[];
  /** One message for each row or feature that is not in the plan. */
  readonly badRows: readonly Message[];
}

type Given = Readonly<Record<string, unknown>>;
const MAX_BAD_ROWS = 10_000;

function readLegs(raw: unknown, legCount: number): number[] {
  const legs = new Set<number>();
  for (const part of isBlank(raw)
    ? []
    : String(raw)
        .trim()
        .split(/[,;\s]+/)) {
    const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? [];
    if (!(Number(first) >= 1 && Number(last) >= Number(first) && Number(last) <= legCount)) {
      throw new InputError(message('bad_legs', { text: String(raw), legCount }));
    }
    for (let leg = Number(first); leg <= Number(last); leg++) legs.add(leg);
  }
  return [...legs].sort((a, b) => a - b);
}

/** Builds a plan from the features of any format, so that all are checked, named and reported alike. */
export class Intake {
  /** What the file says of itself, if Offing wrote it. */
  version: number | undefined;
  details: Details = {};
  terrain: TerrainRecord | undefined;
  hillsM: number | undefined;
  readonly patterns: Pattern[] = [];
  private readonly stations: Station[] = [];
  private readonly routes: Route[] = [];
  private readonly areas: Area[] = [];
  private readonly notes = new Map<string, Message>();
  private readonly defaulted = new Defaulted();
  private readonly badRows: Message[] = [];

  readonly note = (said: Message): void => {
    const key = JSON.stringify(said);
    this.notes.set(key, { ...said, times: (this.notes.get(key)?.times ?? 0) + 1 });
  };

  /** Reads one row or feature. If it is bad, it is left out and named, and reading goes on. */
  row(place: string, read: () => void): void {
    try {
      read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.badRows.push(placed(place, error.said));
      if (this.badRows.length > MAX_BAD_ROWS)
        throw new InputError(message('too_many_bad_rows', { cause: phrase(this.badRows[0]) }));
    }
    checkStationCount(this.stations.length);
  }

  /** Parts the name and the properties that `isOwn` claims from those that are merely kept. */
  private sort(kind: Kind, given: Given, isOwn: (key: string) => boolean): { name: string; own: Given; extra: Given } {
    const version = versionOf(kind, given, this.version);
    let name: unknown = '';
    const own: Record<string, unknown> = {};
    const extra: [string, unknown][] = [];
    for (const [key, value] of Object.entries(given)) {
      if (isBlank(value) || STYLES[kind][key] === value || isOurResult(version, key)) continue;
      // The reader of columns has already given a station's properties their meanings.
      const isLoose = version === undefined && kind !== 'station' && isBlank(given[key.toLowerCase()]);
      const lower = isLoose ? key.toLowerCase() : key;
      if (lower === 'name') {
        name = value;
      } else if (isOwn(lower) && existedIn(version, lower)) {
        own[lower] = value;
      } else if (RESULT_NAMES.has(key) || isOwn(key)) {
        const free = sourceName(key, (taken) => Object.hasOwn(given, taken));
        this.note(message('property_renamed', { from: key, to: free }));
        extra.push([free, value]);
      } else {
        extra.push([key, value]);
      }
    }
    if (typeof name === 'object') throw new InputError(message('not_text', { name: 'name', found: shown(name) }));
    return { name: tidy(String(name)), own, extra: Object.fromEntries(extra) };
  }

  /** The system that a frequency tells, where a station names neither a system nor a model. */
  private inferredSystem({ system, model, frequency_mhz: frequencyMhz }: Changes): Settings['system'] | undefined {
    const systems = system || model || !frequencyMhz ? [] : systemsAt(frequencyMhz);
    const usual = SETTINGS.system.initial;
    if (systems.length > 1) this.note(message('system_unclear', { systems, usual }));
    if (systems.length !== 1 || systems[0] === usual) return;
    this.note(message('system_inferred', { system: systems[0], usual }));
    return systems[0];
  }

  /** `eirpDbm` is a radiated power that the properties do not hold. */
  station(position: LonLat, given: Given, eirpDbm?: number): void {
    const { name, own, extra } = this.sort('station', given, isSettingKey);
    const read = Object.entries(own).map(([key, raw]) => readChange(key as SettingKey, raw));
    const changes: Changes = Object.assign(eirpDbm === undefined ? {} : { eirpDbm }, ...read);
    const checked = checkedPosition(position);
    const inferred = this.inferredSystem(changes);
    const stated = changed(defaultSettings(changes.system ?? inferred), { ...changes, eirpDbm: undefined });
    const workedOut = changes.eirpDbm === undefined ? {} : radiating(stated, changes.eirpDbm, changes);
    const settings = changes.eirpDbm === undefined ? stated : { ...stated, ...workedOut };
    const remembered = given.kind === 'station' && changes.system ? undefined : givenBy(changes, settings);
    const lacksGain = settings.antenna !== null && !('gain_dbi' in own);
    this.stations.push({
      name,
      position: checked,
      settings,
      extra,
      ...groundIn(given, checked),
      ...(remembered && { given: remembered }),
      ...(lacksGain && { awaitsGain: true }),
    });
    for (const key in workedOut) this.note(message('radiated_power', { key }));
    if (Math.abs(position[0]) > 180) this.note(message('longitude_wrapped'));
    if ('height_m' in own && 'mast_m' in own) this.note(message('both_heights'));
    const unfilled = [...Object.keys(own), ...Object.keys(workedOut)];
    if (lacksGain) unfilled.push('gain_dbi');
    if (inferred) unfilled.push('system');
    this.defaulted.add(settings, unfilled);
  }

  route(source: readonly (readonly LonLat[])[], given: Given): void {
    const { name, own, extra } = this.sort('route', given, (key) => key === 'rhumb_legs');
    const all = source.map((line) => line.map((position) => checkedPosition(position)));
    const lines = all.filter((line) => line.length > 1);
    if (lines.length === 0 && all.some((line) => line.length > 0)) throw new InputError(message('line_of_one_point'));
    if (lines.length === 0 || lines.length < all.length) this.note(message('empty_part', { part: 'line' }));
    if (lines.length === 0) return;
    this.routes.push({
      name,
      ...rejoinedRoute({ lines, rhumbLegs: readLegs(own.rhumb_legs, legCountOf(lines)) }),
      extra,
    });
  }

  area(source: Area['polygons'], given: Given): void {
    const { name, extra } = this.sort('area', given, () => false);
    if (source.every((polygon) => polygon.every((ring) => ring.length === 0))) {
      this.note(message('empty_part', { part: 'ring' }));
      return;
    }
    for (const position of source.flat(2)) checkedPosition(position, 90);
    this.areas.push({ name, polygons: mendedOutline(source, this.note), extra });
  }

  finish(): Imported {
    // Given names are claimed first, so that a made-up one never displaces them.
    const names = new Names();
    const claimed = <T extends { name: string }>(items: T[]): T[] =>
      items.map((item) => {
        const name = item.name && names.claim(item.name);
        if (name !== item.name) this.note(message('name_numbered'));
        return { ...item, name };
      });
    const [stations, routes, areas] = [claimed(this.stations), claimed(this.routes), claimed(this.areas)];
    const numbered = <T extends { name: string }>(items: T[], stem: 'Station' | 'Route' | 'Area'): T[] =>
      items.map((item) => {
        if (!item.name) this.note(message('name_made_up', { stem }));
        return item.name ? item : { ...item, name: names.numbered(stem) };
      });
    const plan: Plan = {
      ...this.details,
      stations: numbered(stations, 'Station').map((station) => fitted(station, this.patterns)),
      routes: numbered(routes, 'Route'),
      areas: numbered(areas, 'Area'),
      ...(this.terrain && { terrain: this.terrain }),
      ...(this.hillsM !== undefined && { hillsM: this.hillsM }),
      ...(this.patterns.length > 0 && { patterns: this.patterns }),
    };
    const notes = [...this.notes.values(), ...filledNote(this.defaulted.filled, stations.length)];
    return { plan, notes, badRows: this.badRows };
  }
}
