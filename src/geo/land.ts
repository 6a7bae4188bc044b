import { type Box, concatenated, type Ring, rectangle, reversed, type Shape } from './shape.ts';
import type { Run, ShoreTile } from './shore.ts';

/** Where a point lies on a box's border: from 0 to 4, clockwise from the south-west corner. */
function aroundBox([west, south, east, north]: Box, x: number, y: number): number {
  if (x === west) return (y - south) / (north - south);
  if (y === north) return 1 + (x - west) / (east - west);
  if (x === east) return 2 + (north - y) / (north - south);
  return 3 + (east - x) / (east - west);
}

/** The land in a tile. Land is on a run's right, so open runs are joined clockwise along the border. */
export function landIn({ box, runs, southWestIsSea }: ShoreTile): Shape {
  const [west, south, east, north] = box;
  const corners = [
    [west, south],
    [west, north],
    [east, north],
    [east, south],
  ];
  const starts = runs
    .filter((run) => !run.closed)
    .map((run) => ({ run, at: aroundBox(box, run.xy[0], run.xy[1]) }))
    .sort((a, b) => a.at - b.at);
  const rings: Ring[] = runs.filter((run) => run.closed).map((run) => reversed(run.xy));
  if (starts.length === 0 && !southWestIsSea) rings.push(rectangle(box));
  const done = new Set<Run>();
  for (let { run } of starts) {
    const parts: ArrayLike<number>[] = [];
    while (!done.has(run)) {
      done.add(run);
      parts.push(run.xy);
      const end = aroundBox(box, run.xy[run.xy.length - 2], run.xy[run.xy.length - 1]);
      const next = starts.find(({ at }) => at >= end) ?? { run: starts[0].run, at: starts[0].at + 4 };
      for (let corner = Math.ceil(end); corner < next.at; corner++) parts.push(corners[corner % 4]);
      run = next.run;
    }
    if (parts.length > 0) rings.push(reversed(concatenated(parts)));
  }
  return rings;
}
