import { type Ground, groundUnder, NO_GROUND } from '../earth/ground.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Antenna } from '../model/antenna.ts';
import { depressionDeg, horizonKm } from '../model/horizon.ts';
import type { Link, Model } from '../model/model.ts';
import { rememberedGround } from '../plan/ground.ts';
import type { Station } from '../plan/plan.ts';
import { type Settings, USUAL_MAST_M } from '../plan/settings.ts';
import { SYSTEMS } from '../plan/systems/index.ts';
import { fieldAt, LOSS, type LossField, SKYLINE } from '../propagation/field.ts';
import { modelOf } from '../propagation/models.ts';
import { antennaOf } from './antenna.ts';
import { type Budget, budgetOf } from './budget.ts';
import { edgeKm, NEAREST_KM, type Span, spansWhere, TRIED_KM } from './spans.ts';

export const LIMITS = ['timing', 'horizon', 'power'] as const;
export type Limit = (typeof LIMITS)[number];
/** A larger limit is reported, not drawn. */
export const MAX_DRAWN_KM = 500;
/** Diffraction over an island can carry a signal this far past its range over open sea. */
const OVERSHOOT = 1.25;
/** Losses over open sea are tabulated evenly in the square root of the distance, where they bend least. */
const TABLE_SIZE = 600;

/** An antenna on ground below the water's level, behind a dyke, is taken as this far above it. */
const LEAST_HEIGHT_M = 1;

/** All of a station that its signal depends on. */
export type Placed = Omit<Station, 'name' | 'extra'>;

export interface Reading {
  readonly lossDb: number;
  /** Of the station's antenna, in this direction. */
  readonly gainDb: number;
  readonly levelDbm: number;
  /** Spare signal in the weaker direction, after the fade margin. */
  readonly marginDb: number;
}

export function timingLimitKm(settings: Settings): number | null {
  return settings.timing_km ?? SYSTEMS[settings.system].timingKm(settings);
}

/**
 * A station's signal at any distance and bearing, timing aside: the one source of rings, shapes, levels and budgets.
 * The limits are those over open sea, on boresight. Each is worked out when first asked for.
 */
export class Signal implements Link<Settings> {
  readonly position: LonLat;
  readonly latDeg: number;
  readonly settings: Settings;
  readonly model: Model;
  readonly antenna: Antenna;
  readonly budget: Budget;
  /** Its stated height is not above its ground, so a usual mast stands in. */
  readonly isBuried: boolean;
  readonly antennaAslM: number;
  readonly heightM: number;
  readonly timingKm: number | null;
  readonly horizonKm: number;
  /** The distance past which no signal, however strong, serves. */
  readonly ceilingKm: number;
  private readonly kFactor: number;
  private readonly overOpenSea: (distanceKm: number) => number;
  /** Present if each bearing is served out to one distance and no further. */
  private readonly rangeAt: ((lossDb: number) => number) | undefined;
  private known: { spans?: Span[]; peakKm?: number; triedDb?: Float64Array; table?: Float32Array } = {};

  /** With a `field`, the land shapes it. */
  constructor(
    readonly station: Placed,
    readonly ground: Ground = groundUnder(NO_GROUND, station.settings.ground_m, rememberedGround(station)),
    readonly field?: LossField,
  ) {
    const { settings, position } = station;
    const groundM = ground.heightM ?? ground.waterM;
    this.position = position;
    this.latDeg = position[1];
    this.settings = settings;
    this.model = modelOf(settings);
    this.antenna = antennaOf(station);
    this.budget = budgetOf(settings);
    this.isBuried = settings.height_m !== null && settings.height_m <= groundM;
    this.antennaAslM = (this.isBuried ? null : settings.height_m) ?? groundM + (settings.mast_m ?? USUAL_MAST_M);
    this.heightM = this.antennaAslM > ground.waterM ? this.antennaAslM - ground.waterM : LEAST_HEIGHT_M;
    this.timingKm = timingLimitKm(settings);
    this.horizonKm = horizonKm(this.heightM, settings.mobile_height_m, settings.k_factor);
    this.ceilingKm = Math.min(this.timingKm ?? Infinity, this.model.horizonBinds ? this.horizonKm : Infinity);
    this.kFactor = this.model.kFactor(this);
    this.overOpenSea = this.model.overOpenSea(this);
    this.rangeAt = this.antenna.isFlat ? this.model.rangeFinder?.(this) : undefined;
  }

  /** The same station with the land's shadows. */
  over(field: LossField | undefined): Signal {
    return Object.assign(new Signal(this.station, this.ground, field), { known: this.known });
  }

  /** The same station over open sea, with other settings. */
  with(settings: Settings): Signal {
    return new Signal({ ...this.station, settings }, this.ground);
  }

  get boresightDeg(): number {
    return this.antenna.azimuthDeg ?? 0;
  }

  /** The stretches of open sea on boresight where the margin is not negative. */
  get spans(): readonly Span[] {
    this.known.spans ??= this.rangeAt
      ? [[0, this.reachKm(this.boresightDeg)]]
      : spansWhere((km) => this.atSea(km, this.boresightDeg).marginDb >= 0);
    return this.known.spans;
  }

  get limitsKm(): { readonly timing: number | null; readonly horizon: number; readonly power: number } {
    return { timing: this.timingKm, horizon: this.horizonKm, power: this.spans.at(-1)?.[1] ?? 0 };
  }

  /** The furthest open sea on boresight that is served. */
  get rangeKm(): number {
    return Math.min(this.ceilingKm, this.spans.findLast(([fromKm]) => fromKm < this.ceilingKm)?.[1] ?? 0);
  }

  get limitedBy(): Limit {
    const { rangeKm } = this;
    if (rangeKm < this.ceilingKm) return 'power';
    return rangeKm === this.timingKm ? 'timing' : 'horizon';
  }

  /** Each bearing's open sea is served out to one distance, with no holes. */
  get isSteady(): boolean {
    return this.rangeAt !== undefined;
  }

  /** The furthest open sea at which the antenna's full gain is enough. */
  private get peakKm(): number {
    const { maxLossDb } = this.budget;
    this.known.peakKm ??=
      this.model.rangeFinder?.(this)?.(maxLossDb) ?? TRIED_KM[this.triedDb.findLastIndex((db) => db <= maxLossDb) + 1];
    return this.known.peakKm ?? Infinity;
  }

  /** No open sea is served further out, wherever the antenna points. */
  get openSeaKm(): number {
    return Math.min(this.ceilingKm, MAX_DRAWN_KM, this.peakKm);
  }

  /** Nothing is served further out, whatever the land. */
  get usefulKm(): number {
    return Math.min(this.ceilingKm, MAX_DRAWN_KM, OVERSHOOT * this.peakKm);
  }

  /** How far its levels are mapped. */
  get radiusKm(): number {
    return this.field?.radiusKm ?? Math.min(this.ceilingKm === Infinity ? this.usefulKm : this.ceilingKm, MAX_DRAWN_KM);
  }

  private get triedDb(): Float64Array {
    this.known.triedDb ??= TRIED_KM.map(this.overOpenSea);
    return this.known.triedDb;
  }

  /** The furthest open sea on a bearing where the margin is not negative. */
  reachKm(bearingDeg: number): number {
    const { maxLossDb } = this.budget;
    if (this.rangeAt) return this.rangeAt(maxLossDb - this.antenna.lossDb(bearingDeg, 0));
    const last = this.triedDb.findLastIndex(
      (db, i) => db <= maxLossDb && db + this.patternDb(TRIED_KM[i], bearingDeg) <= maxLossDb,
    );
    if (last < 0 || last === TRIED_KM.length - 1) return TRIED_KM[last] ?? 0;
    return edgeKm((km) => this.atSea(km, bearingDeg).marginDb >= 0, TRIED_KM[last], TRIED_KM[last + 1], 0.002);
  }

  /** The antenna pattern's loss towards a ship, or towards the skyline that hides it. */
  patternDb(distanceKm: number, bearingDeg: number, skylineDownDeg = 90): number {
    if (this.antenna.isFlat) return this.antenna.lossDb(bearingDeg, 0);
    const downDeg = depressionDeg(this.heightM, this.settings.mobile_height_m, distanceKm, this.kFactor);
    return this.antenna.lossDb(bearingDeg, Math.min(downDeg, skylineDownDeg));
  }

  /** The link's sum, for a path's loss and the pattern's. */
  reading(lossDb: number, patternDb: number): Reading {
    return {
      lossDb,
      gainDb: this.settings.gain_dbi - patternDb,
      levelDbm: this.budget.losslessDbm - patternDb - lossDb,
      marginDb: this.budget.maxLossDb - patternDb - lossDb,
    };
  }

  /** As if there were no land. */
  atSea(distanceKm: number, bearingDeg: number): Reading {
    const km = Math.max(NEAREST_KM, distanceKm);
    return this.reading(this.overOpenSea(km), this.patternDb(km, bearingDeg));
  }

  /** From the field or a table, so quick enough for every pixel of a map. */
  at(distanceKm: number, bearingDeg: number): Reading {
    const { field } = this;
    if (field && distanceKm <= field.radiusKm) {
      const skylineDeg = this.antenna.isFlat ? 90 : fieldAt(field, SKYLINE, distanceKm, bearingDeg);
      const patternDb = this.patternDb(Math.max(NEAREST_KM, distanceKm), bearingDeg, skylineDeg);
      return this.reading(fieldAt(field, LOSS, distanceKm, bearingDeg), patternDb);
    }
    const radiusKm = field ? 0 : this.radiusKm;
    if (distanceKm >= radiusKm) return this.atSea(distanceKm, bearingDeg);
    this.known.table ??= Float32Array.from({ length: TABLE_SIZE + 1 }, (_, i) =>
      this.overOpenSea(Math.max(NEAREST_KM, radiusKm * (i / TABLE_SIZE) ** 2)),
    );
    const { table } = this.known;
    const at = TABLE_SIZE * Math.sqrt(distanceKm / radiusKm);
    const lossDb = table[at | 0] + (table[(at | 0) + 1] - table[at | 0]) * (at - (at | 0));
    return this.reading(lossDb, this.patternDb(Math.max(NEAREST_KM, distanceKm), bearingDeg));
  }
}
