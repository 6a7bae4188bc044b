import { Recent } from '../base/recent.ts';
import type { Work } from '../base/work.ts';
import type { Ground } from '../earth/terrain/ground.ts';
import { type Earth, latticeAround, reliefOn } from '../earth/terrain/relief.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Link, Model } from '../model/model.ts';
import { POINTS_PER_CELL, type Swept } from './sweep.ts';
import type { Sweepers } from './sweepers.ts';

export const PROFILE_STEP_KM = 0.09;
const RADIALS = 1440;
/** Further out than this, steps grow so that the work does not. */
const FINEST_TO_KM = 160;
const COARSE = { steps: 3, radials: 240 };
const CACHED_CELLS = 4e7;

/** The loss along the real paths from one antenna, on a polar grid. */
export interface LossField extends Swept {
  readonly radiusKm: number;
  readonly radials: number;
  readonly cells: number;
  readonly cellKm: number;
  readonly failures: readonly string[];
}

/** A station on its ground, as a sweep needs it. */
export interface Source extends Link<{ readonly model: string }> {
  readonly position: LonLat;
  readonly ground: Ground;
  readonly model: Model;
  readonly ceilingKm: number;
  readonly usefulKm: number;
}

/** In wide steps, so that a change of power or threshold seldom needs a new field. */
function fieldRadiusKm({ ceilingKm, usefulKm }: Source): number {
  return Math.min(ceilingKm, [FINEST_TO_KM, 2 * FINEST_TO_KM].find((km) => km >= usefulKm) ?? 500);
}

export function coarsenessFor(radiusKm: number): number {
  return Math.ceil(radiusKm / FINEST_TO_KM);
}

export function fieldLossDb(
  { lossDb, radials, cells, cellKm }: LossField,
  distanceKm: number,
  bearingDeg: number,
): number {
  const out = Math.min(cells - 1.000001, distanceKm / cellKm);
  const round = (bearingDeg / 360) * radials;
  const cell = out | 0;
  const radial = round | 0;
  const a = (radial % radials) * cells + cell;
  const b = ((radial + 1) % radials) * cells + cell;
  const onA = lossDb[a] + (lossDb[a + 1] - lossDb[a]) * (out - cell);
  return onA + (lossDb[b] + (lossDb[b + 1] - lossDb[b]) * (out - cell) - onA) * (round - radial);
}

/** Works out loss fields over one terrain, and keeps them by all that they depend on: not power, gain or threshold. */
export class LossFields {
  private readonly cache = new Recent<string, LossField>(CACHED_CELLS, (field) => field.lossDb.length);
  private readonly incomplete = new Set<string>();

  constructor(
    readonly earth: Earth,
    private readonly sweepers: Sweepers,
  ) {}

  /** Drops the fields for which some terrain failed to load, so that it is asked for again. */
  forgetFailures(): void {
    for (const key of this.incomplete) this.cache.forget(key);
    this.incomplete.clear();
  }

  private keyOf(source: Source, coarse: boolean): string {
    const { position, ground, heightM, model } = source;
    const read = ['frequency_mhz', 'mobile_height_m', ...model.settings].map((key) =>
      Reflect.get(source.settings, key),
    );
    return JSON.stringify([position, ground.heightM, heightM, model.id, read, fieldRadiusKm(source), coarse]);
  }

  /** With `coarseFirst`, a quick rough field stands in for a full one that is not at hand. */
  async get(source: Source, work: Work, coarseFirst: boolean): Promise<{ field: LossField; coarse: boolean }> {
    const coarse = coarseFirst && !this.cache.peek(this.keyOf(source, false));
    const key = this.keyOf(source, coarse);
    // Only finished fields are shared, so that cancelling one caller never fails another.
    const field = await (this.cache.peek(key) ?? this.compute(source, work, coarse));
    this.cache.get(key, async () => field);
    if (field.failures.length > 0) this.incomplete.add(key);
    return { field, coarse };
  }

  private async compute(source: Source, work: Work, coarse: boolean): Promise<LossField> {
    this.sweepers.warm();
    const { position: centre, settings, heightM, latDeg } = source;
    const radiusKm = fieldRadiusKm(source);
    const coarseness = coarsenessFor(radiusKm) * (coarse ? COARSE.steps : 1);
    // The last cell lies exactly on the radius, so that a contour along the grid's rim is the limit's own ring.
    const cells = 1 + Math.max(2, Math.ceil(radiusKm / (PROFILE_STEP_KM * coarseness * POINTS_PER_CELL)));
    const cellKm = radiusKm / (cells - 1);
    const stepKm = cellKm / POINTS_PER_CELL;
    const radials = coarse ? COARSE.radials : RADIALS;
    const relief = await reliefOn(this.earth, latticeAround(centre, cells * cellKm, coarseness), work);
    const swept = await this.sweepers.run(
      {
        relief,
        centre,
        stepKm,
        link: { settings, heightM, latDeg },
        groundM: source.ground.heightM ?? 0,
        radials,
        cells,
      },
      work,
    );
    return { ...swept, radiusKm, radials, cells, cellKm, failures: relief.failures };
  }
}
