import { type RadialSolver, ZONE } from '../model.ts';
import { pathLossDb } from './combine.ts';
import { anomalousTimePct } from './ducting.ts';
import {
  bullingtonParameter,
  DUCTING_RADIUS_KM,
  diffractionParameter,
  ductingSurfaceM,
  elevationMrad,
  type KnifeEdges,
  medianRadiusKm,
  Path,
  type Radio,
  wavelengthM,
} from './path.ts';
import { Skyline, Summits } from './skyline.ts';
import { smoothKnifeEdge, smoothSharpestKm } from './smooth.ts';

/**
 * P.1812 to a ship at each point of one evenly sampled radial, without clutter. The horizons and sums are carried
 * outward, so a point costs about the same however far out it is. Fill `groundM` (never below 0) and `zone`, call
 * `restart`, then ask for points in rising order.
 */
export class Radial implements RadialSolver {
  readonly groundM: Float32Array;
  readonly zone: Uint8Array;
  private readonly path = new Path();
  private readonly median: Skyline;
  private readonly ducting: Skyline | undefined;
  private readonly flat: Skyline;
  private readonly summits: Summits;
  /** The last point taken into the sums. */
  private reached = 0;
  private v1 = 0;
  private v2 = 0;
  private seaKm = 0;
  private landKm = 0;
  private inlandKm = 0;
  /** β0, or 0 once a longer stretch of land has made it stale. */
  private anomalousPct = 0;
  private nearPoint = 0;
  private farPoint = 0;

  constructor(
    private readonly radio: Radio,
    stationAboveSeaM: number,
    mobileAboveSeaM: number,
    points: number,
    private readonly stepKm: number,
  ) {
    this.groundM = new Float32Array(points);
    this.zone = new Uint8Array(points);
    this.median = new Skyline(points, stepKm, medianRadiusKm(radio));
    this.ducting = radio.timePct < 50 ? new Skyline(points, stepKm, DUCTING_RADIUS_KM) : undefined;
    this.flat = new Skyline(points, stepKm, Infinity);
    this.summits = new Summits(this.groundM);
    this.path.station.aboveSeaM = stationAboveSeaM;
    this.path.mobile.aboveSeaM = mobileAboveSeaM;
  }

  restart(points = this.groundM.length): void {
    const { path, zone } = this;
    for (const skyline of [this.median, this.ducting, this.flat]) skyline?.restart(path.station.aboveSeaM);
    this.summits.survey(points);
    this.reached = this.v1 = this.v2 = this.seaKm = this.landKm = this.inlandKm = this.anomalousPct = 0;
    path.longestLandKm = path.longestInlandKm = 0;
    path.station.groundM = this.groundM[0];
    path.station.coastKm = coastKm(zone, this.stepKm);
    this.addZone(zone[0], this.stepKm / 2);
  }

  private addZone(zone: number, stretchKm: number): void {
    const { path } = this;
    if (zone === ZONE.sea) {
      this.seaKm += stretchKm;
      this.landKm = this.inlandKm = 0;
      return;
    }
    this.landKm += stretchKm;
    this.inlandKm = zone === ZONE.inland ? this.inlandKm + stretchKm : 0;
    if (this.landKm > path.longestLandKm || this.inlandKm > path.longestInlandKm) this.anomalousPct = 0;
    path.longestLandKm = Math.max(path.longestLandKm, this.landKm);
    path.longestInlandKm = Math.max(path.longestInlandKm, this.inlandKm);
  }

  private advanceTo(last: number): void {
    const { groundM, zone, stepKm } = this;
    const first = this.reached + 1;
    let sumM = 0;
    let momentM = 0;
    for (let i = first, from = first; i <= last; i++) {
      sumM += groundM[i] + groundM[i - 1];
      momentM += groundM[i] * (3 * i - 1) + groundM[i - 1] * (3 * i - 2);
      if (i < last && zone[i + 1] === zone[i]) continue;
      this.addZone(zone[i], (i + 1 - from) * stepKm);
      from = i + 1;
    }
    this.v1 += stepKm * sumM;
    this.v2 += stepKm * stepKm * momentM;
    this.median.add(groundM, first, last, -1);
    this.ducting?.add(groundM, first, last, -1);
    // On a flat Earth only raised ground can stand in the way.
    if (sumM > 0) this.flat.add(groundM, first, last, 0);
    this.reached = last;
  }

  private fitSurfaces(end: number): void {
    const { path, flat, groundM, stepKm } = this;
    const { station, mobile } = path;
    path.fitSurface(this.v1 + stepKm * groundM[end - 1], this.v2 + stepKm * stepKm * groundM[end - 1] * (3 * end - 2));
    const slope = (mobile.aboveSeaM - station.aboveSeaM) / path.distanceKm;
    if (flat.horizonSlope <= slope) {
      path.lowerSurface(0, 0, 0);
      return;
    }
    const top = flat.highestAbove(slope * stepKm);
    const behind = flat.horizonBehind(end, mobile.aboveSeaM);
    path.lowerSurface(
      groundM[top] - station.aboveSeaM - slope * stepKm * top,
      flat.horizonSlope - slope,
      (groundM[behind] - mobile.aboveSeaM) / ((end - behind) * stepKm) + slope,
    );
  }

  /** Sets the knife edges and the horizon points for one radius, and tells whether the ends see each other. */
  private findEdges(edges: KnifeEdges, skyline: Skyline, radiusKm: number, end: number): boolean {
    const { stepKm } = this;
    const { station, mobile, distanceKm } = this.path;
    const lambdaM = wavelengthM(this.radio);
    const mobileM = skyline.lower(end, mobile.aboveSeaM);
    const slope = (mobileM - station.aboveSeaM) / distanceKm;
    edges.smoothEarth = smoothKnifeEdge(
      station.diffractionHeightM,
      mobile.diffractionHeightM,
      distanceKm,
      radiusKm,
      lambdaM,
    );
    if (skyline.horizonSlope > slope) {
      this.nearPoint = skyline.horizonPoint;
      this.farPoint = skyline.horizonBehind(end, mobileM);
      const backSlope = (skyline.loweredM[this.farPoint] - mobileM) / ((end - this.farPoint) * stepKm);
      edges.terrain = bullingtonParameter(skyline.horizonSlope - slope, backSlope + slope, distanceKm, lambdaM);
      return false;
    }
    const seaKm = smoothSharpestKm(station.aboveSeaM, mobile.aboveSeaM, distanceKm, radiusKm);
    const seaPoint = Math.max(1, Math.min(end - 1, Math.round(seaKm / stepKm)));
    const point = this.summits.sharpest(skyline, end, station.aboveSeaM, mobileM, seaPoint);
    this.nearPoint = this.farPoint = point;
    const aboveRayM = skyline.loweredM[point] - station.aboveSeaM - slope * point * stepKm;
    edges.terrain = diffractionParameter(aboveRayM, point * stepKm, distanceKm, lambdaM);
    return true;
  }

  /** The loss to a ship at point `end`, 2 or more. The ship is taken to float at sea level whatever the ground there. */
  lossDbAt(end: number): number {
    const { path, groundM, stepKm, radio } = this;
    const { station, mobile } = path;
    const radiusKm = medianRadiusKm(radio);
    this.advanceTo(end - 1);
    path.distanceKm = end * stepKm;
    path.seaShare = Math.min(1, (this.seaKm + stepKm / 2) / path.distanceKm);
    this.fitSurfaces(end);
    if (this.ducting) this.findEdges(path.ducting, this.ducting, DUCTING_RADIUS_KM, end);
    const inSight = this.findEdges(path.median, this.median, radiusKm, end);
    station.horizonKm = this.nearPoint * stepKm;
    mobile.horizonKm = (end - this.farPoint) * stepKm;
    station.horizonMrad = inSight
      ? elevationMrad(mobile.aboveSeaM - station.aboveSeaM, path.distanceKm, radiusKm)
      : elevationMrad(groundM[this.nearPoint] - station.aboveSeaM, station.horizonKm, radiusKm);
    mobile.horizonMrad = inSight
      ? elevationMrad(station.aboveSeaM - mobile.aboveSeaM, path.distanceKm, radiusKm)
      : elevationMrad(groundM[this.farPoint] - mobile.aboveSeaM, mobile.horizonKm, radiusKm);
    const baseM = ductingSurfaceM(station);
    path.roughnessM = this.summits.highestAboveM(
      this.nearPoint,
      this.farPoint,
      baseM,
      (ductingSurfaceM(mobile) - baseM) / end,
    );
    this.anomalousPct ||= anomalousTimePct(radio, path);
    return pathLossDb(radio, path, this.anomalousPct);
  }
}

/** Distance over land from the first point to the sea. */
export function coastKm(zone: Uint8Array, stepKm: number): number {
  const firstAtSea = zone.indexOf(ZONE.sea);
  return firstAtSea < 0 ? Infinity : Math.max(0, firstAtSea - 0.5) * stepKm;
}
