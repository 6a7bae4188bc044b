import { changed, SYSTEMS } from '../plan/systems/index.ts';
import { MODELS } from '../propagation/models.ts';
import { MAX_DRAWN_KM, Signal } from './signal.ts';

/** A station over open sea, on boresight, as series for charts. */

export interface LevelPoint {
  readonly model: string;
  readonly distanceKm: number;
  readonly levelDbm: number;
}

const LEVEL_POINTS = 120;
const HEIGHT_POINTS = 24;

/** The level at the ship under each model, out to a little past the furthest limit. */
export function levelCurves(signal: Signal): LevelPoint[] {
  const { timing, horizon, power } = signal.limitsKm;
  const endKm = Math.min(MAX_DRAWN_KM, 1.2 * Math.max(timing ?? 0, horizon, power));
  return MODELS.flatMap(({ id: model }) => {
    const under = signal.with(changed(signal.settings, { model }));
    return Array.from({ length: LEVEL_POINTS }, (_, i) => {
      const distanceKm = (endKm * (i + 2)) / (LEVEL_POINTS + 1);
      return { model, distanceKm, levelDbm: under.atSea(distanceKm, signal.boresightDeg).levelDbm };
    });
  });
}

export interface HeightPoint {
  readonly powerW: number;
  readonly heightM: number;
  readonly powerLimitKm: number;
  readonly horizonKm: number;
}

/** The power and horizon limits against height above the water, for each of the system's usual powers. */
export function heightCurves({ station, settings, heightM: ownM }: Signal): HeightPoint[] {
  const topM = Math.min(4000, Math.max(650, 1.15 * ownM));
  return [...new Set([...SYSTEMS[settings.system].designPowersW, settings.power_w])].flatMap((powerW) =>
    Array.from({ length: HEIGHT_POINTS }, (_, i) => {
      const heightM = topM * ((i + 3) / (HEIGHT_POINTS + 2)) ** 2;
      const { limitsKm } = new Signal({
        ...station,
        settings: changed(settings, { power_w: powerW, height_m: heightM }),
      });
      return { powerW, heightM, powerLimitKm: limitsKm.power, horizonKm: limitsKm.horizon };
    }),
  );
}
