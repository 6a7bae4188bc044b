import type { Ground } from './ground.ts';

/** Refractivity at the path's mean height. */
export const refractivityAt = (n0: number, heightM: number): number => n0 * Math.exp(-heightM / 9460);
export const earthRadiusM = (refractivity: number): number =>
  1 / (157e-9 * (1 - 0.04665 * Math.exp(refractivity / 179.3)));

/** The angle above the level at which a point is seen, given how far off it is and how much higher. */
export const elevationRad = (riseM: number, distanceM: number, radiusM: number): number =>
  riseM / distanceM - distanceM / (2 * radiusM);

/** How much of the terrain's irregularity shows within a distance. */
const shownShare = (distanceM: number): number => 1 - 0.8 * Math.exp(-distanceM / 50_000);

/** One antenna, and what it sees. */
export class End {
  /** Above the lie of the land before it. */
  effectiveM = 0;
  horizonM = 0;
  horizonRad = 0;

  /** `heightM` is above the ground. */
  constructor(public heightM: number) {}
}

/** The few figures to which the model reduces a profile. A radial fills the same one again for each point. */
export class Path {
  readonly station: End;
  readonly mobile: End;
  refractivity = 0;
  radiusM = 0;
  /** Δh, the spread of the ground's heights. */
  irregularityM = 0;
  /** The distance at which the two would just see each other over a smooth Earth. */
  sightM = 0;
  /** The sum of the two distances to the horizons. */
  horizonsM = 0;
  /** The angle between the two horizon rays at a distance x is this plus x over the radius. */
  bendRad = 0;

  constructor(stationM: number, mobileM: number) {
    this.station = new End(stationM);
    this.mobile = new End(mobileM);
  }

  setAir(refractivity: number): void {
    this.refractivity = refractivity;
    this.radiusM = earthRadiusM(refractivity);
  }

  /** Over open sea these figures are the same at every distance. */
  overSmoothEarth(): void {
    this.irregularityM = 0;
    for (const end of [this.station, this.mobile]) {
      end.effectiveM = end.heightM;
      this.estimateHorizon(end);
    }
    this.sumUp();
  }

  /**
   * The path to point `last`, where each end's horizon is so many steps from it: `last` if they see each other. Places
   * are counted in steps, so that no rounding of metres decides which points a line is fitted to.
   */
  over(ground: Ground, stepM: number, last: number, stationSteps: number, mobileSteps: number): void {
    const { station, mobile, radiusM } = this;
    const { heightsM } = ground;
    const from = Math.min((15 * station.heightM) / stepM, stationSteps / 10);
    const to = last - Math.min((15 * mobile.heightM) / stepM, mobileSteps / 10);
    const isBlocked = stationSteps + mobileSteps <= 1.5 * last;
    this.irregularityM = ground.spreadM(from, to) / shownShare((to - from) * stepM);
    const stationLieM = ground.lineAtM(from, isBlocked ? (9 * stationSteps) / 10 : to, 0);
    const mobileLieM = ground.lineAtM(isBlocked ? last - (9 * mobileSteps) / 10 : from, to, last);
    station.effectiveM = station.heightM + Math.max(0, heightsM[0] - stationLieM);
    mobile.effectiveM = mobile.heightM + Math.max(0, heightsM[last] - mobileLieM);
    if (isBlocked) {
      station.horizonM = stationSteps * stepM;
      mobile.horizonM = mobileSteps * stepM;
      const [aheadM, behindM] = [heightsM[stationSteps], heightsM[last - mobileSteps]];
      station.horizonRad = elevationRad(aheadM - heightsM[0] - station.heightM, station.horizonM, radiusM);
      mobile.horizonRad = elevationRad(behindM - heightsM[last] - mobile.heightM, mobile.horizonM, radiusM);
    } else this.estimateHorizons(last * stepM);
    this.sumUp();
  }

  /** On a clear path the horizons are those usual for such terrain, and the antennas are raised until they overlap. */
  private estimateHorizons(distanceM: number): void {
    const { station, mobile } = this;
    this.estimateHorizon(station);
    this.estimateHorizon(mobile);
    const shortfall = distanceM / (station.horizonM + mobile.horizonM);
    if (shortfall < 1) return;
    for (const end of [station, mobile]) {
      end.effectiveM *= shortfall * shortfall;
      this.estimateHorizon(end);
    }
  }

  private estimateHorizon(end: End): void {
    const smoothM = this.smoothHorizonM(end);
    end.horizonM = smoothM * Math.exp(-0.07 * Math.sqrt(this.irregularityM / Math.max(end.effectiveM, 5)));
    end.horizonRad = (0.65 * this.irregularityM * (smoothM / end.horizonM - 1) - 2 * end.effectiveM) / smoothM;
  }

  private smoothHorizonM({ effectiveM }: End): number {
    return Math.sqrt(2 * this.radiusM * effectiveM);
  }

  private sumUp(): void {
    const { station, mobile } = this;
    this.sightM = this.smoothHorizonM(station) + this.smoothHorizonM(mobile);
    this.horizonsM = station.horizonM + mobile.horizonM;
    this.bendRad = Math.max(station.horizonRad + mobile.horizonRad, -this.horizonsM / this.radiusM);
  }

  irregularityWithinM(distanceM: number): number {
    return this.irregularityM && this.irregularityM * shownShare(distanceM);
  }

  /** The RMS deviation of the ground from a smooth surface. */
  roughnessM(distanceM: number): number {
    const withinM = this.irregularityWithinM(distanceM);
    return withinM && 0.78 * withinM * Math.exp(-0.5 * Math.sqrt(Math.sqrt(withinM)));
  }
}
