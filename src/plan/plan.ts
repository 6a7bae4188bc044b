import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { type LonLat, wrapLonDeg } from '../geo/shape.ts';
import type { Pattern } from '../model/antenna-pattern.ts';
import type { Declaration, SettingKey, Settings } from './settings.ts';

export const PLAN_VERSION = 2;
const MAX_STATIONS = 10_000;
export const MAX_LATITUDE_DEG = 84;
export const MAX_FILE_BYTES = 100e6;
export const NOTICE = 'Coverage is a planning estimate, not a guarantee for navigation or distress calls.';

interface Named {
  /** Unique among a plan's stations, routes and areas, so it also serves as the identity. */
  readonly name: string;
  /** Properties that Offing does not know, kept as they came. */
  readonly extra: Readonly<Record<string, unknown>>;
}

/** What a station's file said of its radio. It is not saved, since a saved station states every setting. */
export interface Given {
  readonly keys: readonly SettingKey[];
  readonly namesSystem: boolean;
  readonly eirpDbm?: number;
}

/** What terrain last gave under a mast, above the sea. It holds only while the station stays `at` that spot. */
export interface RememberedGround {
  readonly at: LonLat;
  readonly heightM: number;
  readonly waterM: number;
}

export interface Station extends Named {
  readonly given?: Given;
  readonly position: LonLat;
  readonly settings: Settings;
  readonly ground?: RememberedGround;
  /** The pattern that `settings.antenna` names, unless the plan lacks it. patterns.ts keeps the two in step. */
  readonly pattern?: Pattern;
  /** It was given no gain, and takes its missing pattern's when that is opened. */
  readonly awaitsGain?: true;
}

export interface Route extends Named {
  readonly lines: readonly (readonly LonLat[])[];
  /** Legs sailed on a constant bearing, numbered from 1 through all the lines. The rest are geodesics. */
  readonly rhumbLegs: readonly number[];
}

export interface Area extends Named {
  /** Valid GeoJSON MultiPolygon coordinates. */
  readonly polygons: readonly (readonly (readonly LonLat[])[])[];
}

export type TerrainRecord = { readonly url: string } | { readonly files: readonly string[] };

/** All that the user decides. It is plain data and never changed in place. */
export interface Plan {
  readonly name?: string;
  readonly author?: string;
  readonly note?: string;
  readonly stations: readonly Station[];
  readonly routes: readonly Route[];
  readonly areas: readonly Area[];
  readonly terrain?: TerrainRecord;
  /** The height of the hills estimated for land with no terrain, if it is not left to the default. At 0 it is flat. */
  readonly hillsM?: number;
  /** Antenna patterns, used or not, each with a name of its own. */
  readonly patterns?: readonly Pattern[];
}

export const HILLS: Declaration<number> = { label: 'Height of the hills', unit: 'm', initial: 0, bounds: [0, 3000] };

export const EMPTY_PLAN: Plan = { stations: [], routes: [], areas: [] };

export function namesIn(plan: Plan): string[] {
  return [...plan.stations, ...plan.routes, ...plan.areas].map(({ name }) => name);
}

/** The cost of a plan's stations, on top of `start`. */
export function totalCost({ stations }: Plan, start = 0): number {
  return stations.reduce((sum, { settings }) => sum + (settings.enabled ? settings.cost : 0), start);
}

/** A position as a plan stores it, or an InputError that names the likely cause. */
export function checkedPosition([lonDeg, latDeg]: LonLat, maxLatDeg = MAX_LATITUDE_DEG): LonLat {
  if (!(Math.abs(lonDeg) <= 360 && Math.abs(latDeg) <= 360))
    throw new InputError(message('not_degrees', { x: lonDeg, y: latDeg }));
  if (Math.abs(latDeg) > maxLatDeg) {
    const looksSwapped = Math.abs(latDeg) > 90 && Math.abs(lonDeg) <= 90;
    throw new InputError(message('latitude_beyond', { latDeg, maxLatDeg, looksSwapped }));
  }
  const rounded = (deg: number): number => Math.round(deg * 1e8) / 1e8 + 0;
  return [rounded(wrapLonDeg(lonDeg)), rounded(latDeg)];
}

export function checkStationCount(count: number): void {
  if (count > MAX_STATIONS) throw new InputError(message('too_many_stations', { most: MAX_STATIONS }));
}

/** Hands out names that are not yet taken. */
export class Names {
  private readonly taken: Set<string>;
  private readonly lastTried = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.taken = new Set(taken);
  }

  private firstFree(stem: string, first: number, spell: (count: number) => string): string {
    let count = this.lastTried.get(stem) ?? first;
    while (this.taken.has(spell(count))) count++;
    this.lastTried.set(stem, count);
    this.taken.add(spell(count));
    return spell(count);
  }

  /** The name itself, or else "name (2)" and so on. */
  claim(name: string): string {
    return this.firstFree(`${name} (`, 1, (count) => (count === 1 ? name : `${name} (${count})`));
  }

  /** "Station 1", "Station 2" and so on. */
  numbered(stem: 'Station' | 'Route' | 'Area' | 'Site'): string {
    return this.firstFree(stem, 1, (count) => `${stem} ${count}`);
  }
}
