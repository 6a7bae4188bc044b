const MOST_SAMPLES = 245;

/** Scratch space for `spreadM`: the samples that are not at sea level, and the values being ranked. */
const raised = { sample: new Int32Array(MOST_SAMPLES), heightM: new Float64Array(MOST_SAMPLES), count: 0 };
const ranked = new Float64Array(MOST_SAMPLES);

/** The `rank`-th largest of the first `count` of `ranked`, by Hoare's selection. */
function select(count: number, rank: number): number {
  const wanted = rank - 1;
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const pivot = ranked[wanted];
    let i = low;
    let j = high;
    while (i <= j) {
      while (ranked[i] > pivot) i++;
      while (ranked[j] < pivot) j--;
      if (i > j) break;
      const swapped = ranked[i];
      ranked[i++] = ranked[j];
      ranked[j--] = swapped;
    }
    if (j < wanted) low = i;
    if (wanted < i) high = j;
  }
  return ranked[wanted];
}

/**
 * The `rank`-th largest of `sign` × (height + `tiltM` × index) among all the samples. Those at sea level lie on a
 * straight line, so only `rank` of them, from its higher end, can count.
 */
function extremeM(samples: number, rank: number, tiltM: number, sign: 1 | -1): number {
  const { sample, heightM, count } = raised;
  const step = sign * tiltM > 0 ? -1 : 1;
  let taken = 0;
  let next = step > 0 ? 0 : count - 1;
  for (let i = step > 0 ? 0 : samples - 1; taken < rank && i >= 0 && i < samples; i += step) {
    if (next >= 0 && next < count && sample[next] === i) next += step;
    else ranked[taken++] = sign * tiltM * i;
  }
  const floorM = taken === rank ? ranked[rank - 1] : -Infinity;
  for (let i = 0; i < count; i++) {
    const valueM = sign * (heightM[i] + tiltM * sample[i]);
    if (valueM > floorM) ranked[taken++] = valueM;
  }
  return taken === rank && floorM > -Infinity ? floorM : select(taken, rank);
}

/** An evenly sampled profile, with running totals that give its means and fitted lines in constant time. */
export class Ground {
  /** Of the heights before each point, and of those heights times their indexes. */
  private readonly sums: Float64Array;
  private readonly moments: Float64Array;
  /** Each stretch that is not at sea level, as the points just before and just after it. */
  private readonly shores: Int32Array;
  private shoreCount = 0;

  constructor(readonly heightsM: Float32Array | Float64Array) {
    this.sums = new Float64Array(heightsM.length + 1);
    this.moments = new Float64Array(heightsM.length + 1);
    this.shores = new Int32Array(heightsM.length + 2);
  }

  /** Takes in the first `points` heights. */
  survey(points: number): void {
    const { heightsM, sums, moments, shores } = this;
    let count = 0;
    let sum = 0;
    let moment = 0;
    for (let i = 0; i < points; i++) {
      const heightM = heightsM[i];
      sum += heightM;
      moment += i * heightM;
      sums[i + 1] = sum;
      moments[i + 1] = moment;
      if (count & 1) {
        if (heightM === 0) shores[count++] = i;
      } else if (heightM !== 0) shores[count++] = i - 1;
    }
    if (count & 1) shores[count++] = points;
    this.shoreCount = count;
  }

  /** Lowers a path's last point to the sea, for a ship to float at, and returns its height for `restore`. */
  flood(last: number): number {
    const heightM = this.heightsM[last];
    this.restore(last, 0);
    return heightM;
  }

  restore(last: number, heightM: number): void {
    this.heightsM[last] = heightM;
    this.sums[last + 1] = this.sums[last] + heightM;
    this.moments[last + 1] = this.moments[last] + last * heightM;
  }

  /** The mean height of a path to point `last`, less a tenth at each end. */
  meanM(last: number): number {
    const tenth = Math.floor(last / 10);
    return (this.sums[last - tenth + 1] - this.sums[tenth]) / (last - 2 * tenth + 1);
  }

  /** The height at a point of the line fitted to the ground between two places, which are rounded outwards. */
  lineAtM(from: number, to: number, point: number): number {
    const { heightsM, sums, moments } = this;
    const first = Math.floor(from);
    const last = Math.ceil(to);
    const steps = last - first;
    const middle = (first + last) / 2;
    const sum = sums[last + 1] - sums[first] - (heightsM[first] + heightsM[last]) / 2;
    const moment = moments[last + 1] - moments[first] - (first * heightsM[first] + last * heightsM[last]) / 2;
    return sum / steps + ((point - middle) * 12 * (moment - middle * sum)) / (steps * (steps * steps + 2));
  }

  /** The interdecile range of the ground about its fitted line, between two places. Open sea costs nothing. */
  spreadM(from: number, to: number): number {
    if (to - from < 2) return 0;
    const { heightsM, shores } = this;
    const rank = Math.max(4, Math.min(25, Math.floor((to - from + 8) / 10)));
    const gaps = 10 * rank - 6;
    const apart = (to - from) / gaps;
    let count = 0;
    let moment = 0;
    for (let shore = 0; shore < this.shoreCount && shores[shore] < to; shore += 2) {
      const last = Math.min(gaps, Math.ceil((shores[shore + 1] - from) / apart) - 1);
      for (let i = Math.max(0, Math.floor((shores[shore] - from) / apart) + 1); i <= last; i++) {
        const place = from + i * apart;
        const point = place | 0;
        const heightM = heightsM[point] + (heightsM[point + 1] - heightsM[point]) * (place - point);
        moment += (i === 0 || i === gaps ? heightM / 2 : heightM) * (i - gaps / 2);
        raised.sample[count] = i;
        raised.heightM[count++] = heightM;
      }
    }
    if (count === 0) return 0;
    raised.count = count;
    const tiltM = (-12 * moment) / (gaps * (gaps * gaps + 2));
    return Math.max(0, extremeM(gaps + 1, rank, tiltM, 1) + extremeM(gaps + 1, rank, tiltM, -1));
  }
}
