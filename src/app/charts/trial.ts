import * as Plot from '@observablehq/plot';
import type { Point } from '../../trial/points.ts';
import type { StationTrial } from '../../trial/station.ts';
import { thinned } from '../../trial/statistics.ts';
import { palette } from '../state/preferences.ts';
import { figure } from '../words.ts';
import { axis, distanceAxis, frame, inUnits } from './frame.ts';

const MOST_DOTS = 1500;
const HEIGHT = 190;

/** The points in the figures and, apart, those of a duct. */
function shownOf({ dots }: StationTrial): { used: readonly Point[]; ducted: readonly Point[] } {
  const [used, ducted] = [undefined, 'duct'].map((reason) =>
    thinned(
      dots.filter(({ leftOut, errorDb }) => leftOut === reason && !Number.isNaN(errorDb)),
      MOST_DOTS,
    ),
  );
  return { used, ducted };
}

/** Relative levels are drawn where their errors put them. */
const measuredDbm = ({ predictedDbm, errorDb }: Point): number => predictedDbm + errorDb;

export function trialDistanceChart(trial: StationTrial, width: number): Element {
  const [colours, { used, ducted }] = [palette.value, shownOf(trial)];
  const x = ({ distanceKm }: Point): number => inUnits(distanceKm);
  const xs = [...used, ...ducted].map(x);
  const domain = [Math.min(...xs) / 1.15, Math.max(...xs) * 1.15];
  const ticks = [0.1, 1, 10, 100]
    .flatMap((ten) => [ten, 2 * ten, 5 * ten])
    .filter((at) => at >= domain[0] && at <= domain[1]);
  return Plot.plot({
    ...frame(width, HEIGHT),
    x: {
      ...distanceAxis('Distance'),
      type: 'log',
      domain,
      ticks: ticks.length > 1 ? ticks : domain,
      tickFormat: (at: number) => String(Number(at.toPrecision(2))),
    },
    y: { ...axis('Level, dBm'), nice: true, tickFormat: (dbm: number) => figure(dbm) },
    marks: [
      Plot.dot(used, { x, y: measuredDbm, r: 2.4, fill: colours.accent, fillOpacity: 0.55 }),
      Plot.dot(ducted, { x, y: measuredDbm, r: 2.4, fill: colours.power, fillOpacity: 0.55, symbol: 'triangle' }),
      Plot.dot([...used, ...ducted], { x, y: 'predictedDbm', r: 1.6, fill: colours.ink, fillOpacity: 0.55 }),
    ],
  });
}

export function trialBearingChart(trial: StationTrial, width: number): Element {
  const [colours, { used, ducted }] = [palette.value, shownOf(trial)];
  const dot = { x: 'bearingDeg', y: 'errorDb', r: 2.4, fillOpacity: 0.55 };
  const [biasDb, sdDb] = [trial.biasDb ?? 0, trial.sdDb ?? 0];
  return Plot.plot({
    ...frame(width, HEIGHT),
    x: {
      label: 'Bearing from the station',
      labelArrow: 'none',
      domain: [0, 360],
      ticks: [0, 90, 180, 270, 360],
      tickFormat: (deg: number) => 'NESWN'[deg / 90],
    },
    y: { ...axis('Measured less predicted, dB'), nice: true, tickFormat: (db: number) => figure(db) },
    marks: [
      Plot.rect([0], { x1: 0, x2: 360, y1: biasDb - sdDb, y2: biasDb + sdDb, fill: colours.accent, fillOpacity: 0.1 }),
      Plot.ruleY([-5, 5], { strokeOpacity: 0 }),
      Plot.ruleY([0], { stroke: colours.ink }),
      Plot.ruleY([biasDb], { stroke: colours.accent, strokeDasharray: '4 3' }),
      Plot.dot(used, { ...dot, fill: colours.accent }),
      Plot.dot(ducted, { ...dot, fill: colours.power, symbol: 'triangle' }),
    ],
  });
}
