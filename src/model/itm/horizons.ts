import { elevationRad } from './path.ts';

const BLOCK = 8;

/**
 * Both horizons along a radial whose ground is never below 0. The Earth's effective radius shrinks as the path's mean
 * height grows, so neither is a plain running maximum; yet both are exact.
 */
export class Horizons {
  /** The points that rose above all before them, as the station sees them over the largest Earth, and their angles. */
  private readonly records: Int32Array;
  private readonly recordsRad: Float64Array;
  private recordCount = 0;
  /** The blocks of points that hold land: where each starts, its highest ground, and the highest up to it. */
  private readonly blocks: Int32Array;
  private readonly topsM: Float32Array;
  private readonly highestYetM: Float32Array;
  private blockCount = 0;
  private reached = 0;
  private stationM = 0;
  private lastBehind = 1;

  constructor(
    private readonly groundM: Float32Array,
    private readonly stepM: number,
    private readonly largestRadiusM: number,
  ) {
    this.records = new Int32Array(groundM.length);
    this.recordsRad = new Float64Array(groundM.length);
    this.blocks = new Int32Array(Math.ceil(groundM.length / BLOCK));
    this.topsM = new Float32Array(this.blocks.length);
    this.highestYetM = new Float32Array(this.blocks.length);
  }

  /** `stationM` is the antenna's height above the sea. */
  restart(stationM: number): void {
    this.stationM = stationM;
    this.recordCount = this.blockCount = this.reached = 0;
    this.lastBehind = 1;
  }

  /** Takes in the ground short of point `end`. */
  advanceTo(end: number): void {
    const { groundM, stepM, stationM, records, recordsRad, blocks, topsM, highestYetM } = this;
    const dipPerStepRad = stepM / (2 * this.largestRadiusM);
    let { recordCount, blockCount } = this;
    let bestRad = recordCount > 0 ? recordsRad[recordCount - 1] : -Infinity;
    for (let i = this.reached + 1; i < end; i++) {
      const heightM = groundM[i];
      if (heightM - stationM > (bestRad + i * dipPerStepRad) * i * stepM) {
        bestRad = (heightM - stationM) / (i * stepM) - i * dipPerStepRad;
        records[recordCount] = i;
        recordsRad[recordCount++] = bestRad;
      }
      if (heightM === 0) continue;
      if (blockCount === 0 || i >= blocks[blockCount - 1] + BLOCK) {
        blocks[blockCount] = i;
        topsM[blockCount] = 0;
        highestYetM[blockCount] = blockCount > 0 ? highestYetM[blockCount - 1] : 0;
        blockCount++;
      }
      if (heightM > topsM[blockCount - 1]) topsM[blockCount - 1] = heightM;
      if (heightM > highestYetM[blockCount - 1]) highestYetM[blockCount - 1] = heightM;
    }
    this.recordCount = recordCount;
    this.blockCount = blockCount;
    this.reached = end - 1;
  }

  /** The station's horizon, or `end` if it sees an antenna `mobileM` above the sea there. */
  ahead(end: number, mobileM: number, radiusM: number): number {
    const { groundM, stepM, stationM, records, recordsRad } = this;
    let best = end;
    let bestRad = elevationRad(mobileM - stationM, end * stepM, radiusM);
    // A smaller Earth only lowers a point, so one whose record is below the best cannot win.
    for (let i = this.recordCount - 1; i >= 0 && recordsRad[i] > bestRad; i--) {
      const rad = elevationRad(groundM[records[i]] - stationM, records[i] * stepM, radiusM);
      if (rad <= bestRad) continue;
      best = records[i];
      bestRad = rad;
    }
    return best;
  }

  /** The horizon of an antenna at `end` that does not see the station. */
  behind(end: number, mobileM: number, radiusM: number): number {
    const { groundM, stepM, blocks, topsM, highestYetM } = this;
    const radAt = (point: number): number => elevationRad(groundM[point] - mobileM, (end - point) * stepM, radiusM);
    // The last answer is a good first guess, and the sea's own horizon lies between two known points.
    let best = this.lastBehind;
    let bestRad = radAt(best);
    const seaPoint = Math.max(1, Math.min(end - 2, Math.floor(end - Math.sqrt(2 * radiusM * mobileM) / stepM)));
    for (let point = seaPoint; point <= seaPoint + 1 && point < end; point++) {
      const rad = radAt(point);
      if (rad <= bestRad) continue;
      best = point;
      bestRad = rad;
    }
    for (let block = this.blockCount - 1; block >= 0; block--) {
      const last = Math.min(end - 1, blocks[block] + BLOCK - 1);
      const nearestM = (end - last) * stepM;
      if (elevationRad(Math.max(0, highestYetM[block] - mobileM), nearestM, radiusM) < bestRad) break;
      if (elevationRad(Math.max(0, topsM[block] - mobileM), nearestM, radiusM) < bestRad) continue;
      for (let point = last; point >= blocks[block]; point--) {
        const rad = radAt(point);
        if (rad < bestRad) continue;
        best = point;
        bestRad = rad;
      }
    }
    this.lastBehind = best;
    return best;
  }
}
