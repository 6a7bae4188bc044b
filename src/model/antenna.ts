import { beamsOf, type PatternData, signedDeg, wrapDeg } from './antenna-pattern.ts';

/** How far an antenna's gain in each direction is below its peak. */
export interface Antenna {
  /** Of the main lobe. Undefined if the antenna is the same all round. */
  readonly azimuthDeg: number | undefined;
  /** Between the half-power points. */
  readonly beamwidthDeg: number;
  /** Its gain does not depend on the angle below the horizontal. */
  readonly isFlat: boolean;
  lossDb(bearingDeg: number, downDeg: number): number;
}

export interface Sector {
  readonly azimuthDeg: number;
  readonly beamwidthDeg: number;
  readonly frontToBackDb: number;
}

export interface VerticalBeam {
  readonly beamwidthDeg: number;
  readonly electricalTiltDeg: number;
}

/** The built-in vertical pattern falls no further. */
export const SIDE_LOBE_DB = 20;
const RAD_PER_DEG = Math.PI / 180;

type Loss = Antenna['lossDb'];

/** The same pattern on a bracket that dips by `tiltDeg` towards one bearing, and so rises towards the opposite one. */
function tilted(lossDb: Loss, tiltDeg: number, towardsDeg: number): Loss {
  if (tiltDeg === 0) return lossDb;
  const [sinTilt, cosTilt] = [Math.sin(tiltDeg * RAD_PER_DEG), Math.cos(tiltDeg * RAD_PER_DEG)];
  // A bearing is asked for many times running.
  let [lastDeg, sinOff, cosOff] = [towardsDeg, 0, 1];
  return (bearingDeg, downDeg) => {
    if (bearingDeg !== lastDeg) {
      lastDeg = bearingDeg;
      sinOff = Math.sin((bearingDeg - towardsDeg) * RAD_PER_DEG);
      cosOff = Math.cos((bearingDeg - towardsDeg) * RAD_PER_DEG);
    }
    const sinDown = Math.sin(downDeg * RAD_PER_DEG);
    const cosDown = Math.sqrt(1 - sinDown * sinDown);
    const ahead = cosDown * cosOff * cosTilt + sinDown * sinTilt;
    const below = Math.max(-1, Math.min(1, sinDown * cosTilt - cosDown * cosOff * sinTilt));
    return lossDb(towardsDeg + Math.atan2(cosDown * sinOff, ahead) / RAD_PER_DEG, Math.asin(below) / RAD_PER_DEG);
  };
}

/** The parabolic pattern usual in 3GPP studies (TR 36.814). `tiltDeg` is mechanical, and needs a sector and a beam. */
export function idealAntenna(sector: Sector | undefined, beam?: VerticalBeam, tiltDeg = 0): Antenna {
  const { azimuthDeg = 0, beamwidthDeg = 360, frontToBackDb = Infinity } = sector ?? {};
  const isRound = beamwidthDeg >= 360;
  const leanDeg = sector && beam ? tiltDeg : 0;
  const upright: Loss = (bearingDeg, downDeg) => {
    const acrossDb = isRound ? 0 : 12 * (signedDeg(bearingDeg - azimuthDeg) / beamwidthDeg) ** 2;
    const downDb = beam ? 12 * ((downDeg - beam.electricalTiltDeg) / beam.beamwidthDeg) ** 2 : 0;
    return Math.min(acrossDb + Math.min(downDb, SIDE_LOBE_DB), frontToBackDb);
  };
  return {
    azimuthDeg: isRound && leanDeg === 0 ? undefined : azimuthDeg,
    beamwidthDeg,
    isFlat: !beam,
    lossDb: tilted(upright, leanDeg, azimuthDeg),
  };
}

const hasLoss = (cut: PatternData['vertical']): boolean => cut?.lossDb.some((db) => db > 0) ?? false;

/** A file's pattern with its 0° on `azimuthDeg`. The losses of its two cuts add. */
export function measuredAntenna(pattern: PatternData, azimuthDeg: number, tiltDeg: number): Antenna {
  const { across, down } = beamsOf(pattern);
  const { lean } = pattern;
  const isFlat = !hasLoss(pattern.vertical);
  const upright: Loss = (bearingDeg, downDeg) => across.lossDb(bearingDeg - azimuthDeg) + down.lossDb(downDeg);
  const asFiled = lean ? tilted(upright, lean.tiltDeg, azimuthDeg + lean.towardsDeg) : upright;
  const isRound = !hasLoss(pattern.horizontal) && (isFlat || (tiltDeg === 0 && !lean));
  return {
    azimuthDeg: isRound ? undefined : wrapDeg(azimuthDeg + across.peakDeg),
    beamwidthDeg: across.widthDeg ?? 360,
    isFlat,
    lossDb: isFlat ? upright : tilted(asFiled, tiltDeg, azimuthDeg),
  };
}
