import * as Plot from '@observablehq/plot';
import type { PathPoint, PathView } from '../../coverage/path-view.ts';
import { palette } from '../state/preferences.ts';
import { axis, distanceAxis, frame, inUnits } from './frame.ts';

export function profileChart({ points, blocker }: PathView, width: number): Element {
  const colours = palette.value;
  const x = (point: PathPoint): number => inUnits(point.distanceKm);
  const topM = points.reduce((top, { groundM, rayM, fresnelM }) => Math.max(top, groundM, rayM + fresnelM), 1);
  const real = (point: PathPoint): number => (point.isEstimated ? point.seaM : point.groundM);
  const shore = (point: PathPoint): number =>
    !point.isEstimated && (point.isLand || point.groundM > point.seaM) ? point.groundM : Number.NaN;
  const guess = (point: PathPoint, i: number): number =>
    [points[i - 1], point, points[i + 1]].some((near) => near?.isEstimated) ? point.groundM : Number.NaN;
  return Plot.plot({
    ...frame(width, 210),
    x: distanceAxis('From the station'),
    y: { ...axis('Height, m'), domain: [-0.08 * topM, 1.1 * topM] },
    marks: [
      Plot.areaY(points, { x, y1: -0.08 * topM, y2: 'seaM', fill: colours.horizon, fillOpacity: 0.28 }),
      Plot.areaY(points, { x, y1: 'seaM', y2: real, fill: colours.land }),
      Plot.line(points, { x, y: 'seaM', stroke: colours.horizon, strokeWidth: 1 }),
      Plot.line(points, { x, y: shore, stroke: colours.shore, strokeWidth: 1.5 }),
      Plot.line(points, { x, y: guess, stroke: colours.shore, strokeWidth: 1.5, strokeDasharray: '4 3' }),
      Plot.areaY(points, {
        x,
        y1: (point: PathPoint) => point.rayM - point.fresnelM,
        y2: (point: PathPoint) => point.rayM + point.fresnelM,
        fill: colours.accent,
        fillOpacity: 0.14,
        clip: true,
      }),
      Plot.line(points, { x, y: 'rayM', stroke: colours.accent, strokeWidth: 1.8 }),
      Plot.ruleX(points.slice(0, 1), { x, y1: 'groundM', y2: 'rayM', stroke: colours.ink, strokeWidth: 2.5 }),
      Plot.dot(blocker ? [blocker] : [], { x, y: 'groundM', r: 5, fill: colours.gap, stroke: colours.halo }),
    ],
  });
}
