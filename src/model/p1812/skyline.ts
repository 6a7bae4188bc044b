const BLOCK = 16;

/**
 * The ground along a radial as seen over an Earth of one radius, kept up point by point. Heights are lowered by
 * the Earth's curve so that rays are straight; both horizons then lie on the upper convex hull.
 */
export class Skyline {
  readonly loweredM: Float64Array;
  /** The station's horizon so far, and the slope to it in m/km. */
  horizonPoint = 0;
  horizonSlope = -Infinity;
  private readonly hull: Int32Array;
  /** The Earth's curve at the first point. It grows with the square. */
  private readonly dropM: number;
  private hullSize = 0;
  private stationM = 0;

  constructor(
    points: number,
    private readonly stepKm: number,
    radiusKm: number,
  ) {
    this.dropM = (500 * stepKm * stepKm) / radiusKm;
    this.loweredM = new Float64Array(points);
    this.hull = new Int32Array(points);
  }

  restart(stationM: number): void {
    this.stationM = stationM;
    this.hullSize = 0;
    this.horizonSlope = -Infinity;
  }

  lower(point: number, heightM: number): number {
    return heightM - this.dropM * point * point;
  }

  /** Takes in the points from `first` to `last`, or only those of them that are higher than `aboveM`. */
  add(groundM: Float32Array, first: number, last: number, aboveM: number): void {
    const { hull, loweredM, dropM, stationM, stepKm } = this;
    let size = this.hullSize;
    let risePerPointM = this.horizonSlope * stepKm;
    for (let point = first; point <= last; point++) {
      if (groundM[point] <= aboveM) continue;
      const y = groundM[point] - dropM * point * point;
      loweredM[point] = y;
      if (y - stationM > risePerPointM * point) {
        risePerPointM = (y - stationM) / point;
        this.horizonPoint = point;
      }
      for (; size > 1; size--) {
        const a = hull[size - 2];
        const b = hull[size - 1];
        if ((loweredM[b] - loweredM[a]) * (point - b) > (y - loweredM[b]) * (b - a)) break;
      }
      hull[size++] = point;
    }
    this.horizonSlope = risePerPointM / stepKm;
    this.hullSize = size;
  }

  /** The horizon looking back from a lowered height at `point`. */
  horizonBehind(point: number, y: number): number {
    const { hull, loweredM } = this;
    let low = 0;
    let high = this.hullSize - 1;
    while (low < high) {
      const mid = (low + high) >> 1;
      const a = hull[mid];
      const b = hull[mid + 1];
      if ((loweredM[b] - y) * (point - a) >= (loweredM[a] - y) * (point - b)) low = mid + 1;
      else high = mid;
    }
    return hull[low];
  }

  /** The point that stands highest above a line of the given rise a point. */
  highestAbove(risePerPointM: number): number {
    const { hull, loweredM } = this;
    let at = 0;
    while (
      at + 1 < this.hullSize &&
      loweredM[hull[at + 1]] - loweredM[hull[at]] > risePerPointM * (hull[at + 1] - hull[at])
    )
      at++;
    return hull[at];
  }
}

/** The highest ground in each block of points, which lets searches skip most of a radial. */
export class Summits {
  private readonly highestM: Float64Array;

  constructor(private readonly groundM: Float32Array) {
    this.highestM = new Float64Array(Math.ceil(groundM.length / BLOCK));
  }

  survey(points: number): void {
    const { groundM, highestM } = this;
    highestM.fill(0);
    for (let i = 1; i < points; i++) {
      const block = (i / BLOCK) | 0;
      if (groundM[i] > highestM[block]) highestM[block] = groundM[i];
    }
  }

  /** The greatest height above a line among points first to last. */
  highestAboveM(first: number, last: number, baseM: number, risePerPointM: number): number {
    const { groundM } = this;
    let bestM = Math.max(groundM[first] - risePerPointM * first, groundM[last] - risePerPointM * last);
    for (let block = (first / BLOCK) | 0; block * BLOCK <= last; block++) {
      const start = Math.max(first, block * BLOCK);
      const end = Math.min(last, block * BLOCK + BLOCK - 1);
      if (this.highestM[block] - risePerPointM * (risePerPointM > 0 ? start : end) <= bestM) continue;
      for (let i = start; i <= end; i++) bestM = Math.max(bestM, groundM[i] - risePerPointM * i);
    }
    return bestM - baseM;
  }

  /**
   * Under a ray that clears the ground, the point nearest to it in Fresnel radii. `seaPoint` is the nearest for a
   * bare sea, so only raised ground can do better.
   */
  sharpest(skyline: Skyline, end: number, fromM: number, toLoweredM: number, seaPoint: number): number {
    const { loweredM } = skyline;
    const rise = (toLoweredM - fromM) / end;
    let best = seaPoint;
    let least = (fromM + rise * best - loweredM[best]) ** 2 / (best * (end - best));
    for (let block = 0; block * BLOCK < end; block++) {
      if (this.highestM[block] === 0) continue;
      const first = Math.max(1, block * BLOCK);
      const last = Math.min(end - 1, block * BLOCK + BLOCK - 1);
      const gapM = fromM + rise * (rise > 0 ? first : last) - skyline.lower(first, this.highestM[block]);
      if (gapM > 0 && gapM * gapM >= least * last * (end - first)) continue;
      for (let i = first; i <= last; i++) {
        const clearance = (fromM + rise * i - loweredM[i]) ** 2 / (i * (end - i));
        if (clearance < least) {
          least = clearance;
          best = i;
        }
      }
    }
    return best;
  }
}
