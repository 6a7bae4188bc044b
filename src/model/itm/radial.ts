import type { RadialSolver } from '../model.ts';
import { Losses } from './combine.ts';
import { Ground } from './ground.ts';
import { Horizons } from './horizons.ts';
import { earthRadiusM, Path, refractivityAt } from './path.ts';
import { clamp, LIMITS, type Radio } from './radio.ts';

/** Longley-Rice to a ship at each point of one radial. Horizons and sums are carried outward, and nothing is approximated. */
export class Radial implements RadialSolver {
  readonly groundM: Float32Array;
  readonly zone: Uint8Array;
  private readonly stepM: number;
  private readonly path: Path;
  private readonly ground: Ground;
  private readonly horizons: Horizons;
  private readonly losses: Losses;

  constructor(
    private readonly radio: Radio,
    private readonly stationAboveSeaM: number,
    mobileAboveSeaM: number,
    points: number,
    stepKm: number,
  ) {
    this.groundM = new Float32Array(points);
    this.zone = new Uint8Array(points);
    this.stepM = 1000 * stepKm;
    this.path = new Path(stationAboveSeaM, mobileAboveSeaM);
    this.ground = new Ground(this.groundM);
    this.horizons = new Horizons(this.groundM, this.stepM, earthRadiusM(radio.n0));
    this.losses = new Losses(radio, true);
  }

  restart(points: number): void {
    const { station } = this.path;
    station.heightM = clamp(this.stationAboveSeaM - this.groundM[0], ...LIMITS.heightM);
    this.ground.survey(points);
    this.horizons.restart(this.groundM[0] + station.heightM);
  }

  lossDbAt(end: number): number {
    const { path, ground, horizons, stepM } = this;
    const mobileM = path.mobile.heightM;
    horizons.advanceTo(end);
    const groundM = ground.flood(end);
    path.setAir(Math.max(LIMITS.ns[0], refractivityAt(this.radio.n0, ground.meanM(end))));
    const ahead = horizons.ahead(end, mobileM, path.radiusM);
    const behind = ahead === end ? 0 : horizons.behind(end, mobileM, path.radiusM);
    path.over(ground, stepM, end, ahead, end - behind);
    ground.restore(end, groundM);
    return this.losses.over(path)(end * stepM);
  }
}
