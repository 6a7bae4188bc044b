import { batch } from '@preact/signals';
import { InputError } from '../../base/input-error.ts';
import type { Bounds } from '../../earth/terrain/terrain.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { Plan } from '../../plan/plan.ts';
import { addArea, addRoute } from '../../plan/reshape.ts';
import { distance } from '../words.ts';
import { edit, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { pickTool, select, sketch, tab, tool } from './view.ts';

export function showTarget(name: string): void {
  batch(() => {
    select([name]);
    tab.value = 'targets';
  });
}

function addTarget(kind: 'areas' | 'routes', add: (plan: Plan) => Plan): void {
  batch(() => {
    edit(add);
    pickTool('station');
    showTarget(settledPlan.peek()[kind].at(-1)?.name ?? '');
  });
}

export function extendSketch(position: LonLat): void {
  sketch.value = [...sketch.peek(), position];
}

export function shortenSketch(): void {
  sketch.value = sketch.peek().slice(0, -1);
}

export function finishSketch(): void {
  const points = sketch.peek();
  if (tool.peek() === 'route') addTarget('routes', (plan) => addRoute(plan, points));
  else if (points.length < 3) throw new InputError('an area needs at least 3 points');
  else addTarget('areas', (plan) => addArea(plan, [[points]]));
}

export async function addCoastBand(bounds: Bounds, distanceKm: number): Promise<void> {
  const polygons = await job('coastBand', [bounds, distanceKm], { label: 'Measuring from the coast' });
  addTarget('areas', (plan) => addArea(plan, polygons, `Sea within ${distance(distanceKm).replace('.0 ', ' ')}`));
}
