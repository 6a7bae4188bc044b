import * as Plot from '@observablehq/plot';
import type { Proposal } from '../../siting/proposal.ts';
import { palette } from '../state/preferences.ts';
import { axis, frame } from './frame.ts';

export function sitingChart({ curvePct, reachablePct }: Proposal, taken: number, width: number): Element {
  const colours = palette.value;
  const points = curvePct.map((pct, count) => [count, pct]);
  return Plot.plot({
    ...frame(width, 150),
    x: { ...axis('New sites'), grid: false, ticks: Math.min(6, points.length - 1), tickFormat: 'd' },
    y: { ...axis('Covered, %'), domain: [0, 100] },
    marks: [
      Plot.ruleY([reachablePct], { stroke: colours.ink, strokeDasharray: '3,3' }),
      Plot.areaY(points.slice(0, taken + 1), { x: '0', y: '1', fill: colours.served, fillOpacity: 0.15 }),
      Plot.line(points, { stroke: colours.served, strokeWidth: 2 }),
      Plot.dot(points.length <= 40 ? points : [], { r: 2.5, fill: colours.served }),
      Plot.dot([points[taken]], { r: 5, fill: colours.accent }),
    ],
  });
}
