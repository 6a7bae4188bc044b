import { batch } from '@preact/signals';
import type { ShoreRequest } from '../../api/shore.ts';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { LonLat } from '../../geo/shape.ts';
import { remove } from '../../plan/edits.ts';
import { EMPTY_PLAN, type Plan } from '../../plan/plan.ts';
import { addArea, addRoute } from '../../plan/reshape.ts';
import { inWords } from '../voice.ts';
import { edit, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { dismiss, say } from './notices.ts';
import { addZones, type ZoneKind } from './siting-form.ts';
import { isDrawing, pickTool, select, showAll, sketch, tab, tool } from './view.ts';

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

/** What the area being drawn is for, if it is no target. */
let zoneKind: ZoneKind | undefined;
tool.subscribe(() => {
  zoneKind = undefined;
  // What was said of the last files read would lie over the map, and take the clicks.
  if (isDrawing.peek()) for (const topic of ['opened', 'candidates']) dismiss(topic);
});

export function drawZone(kind: ZoneKind): void {
  pickTool('area');
  zoneKind = kind;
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
  else if (points.length < 3) throw new InputError(message('area_too_few_points'));
  else if (zoneKind) {
    addZones(zoneKind, addArea(EMPTY_PLAN, [[points]]).areas);
    pickTool('station');
  } else addTarget('areas', (plan) => addArea(plan, [[points]]));
}

/** The new area takes the place of one that it is kept inside. */
export async function addShoreTarget(request: ShoreRequest): Promise<void> {
  const { name, polygons, notes } = await job('shoreTarget', [request], { label: 'Measuring from the shore' });
  const replaced = request.within?.map((area) => area.name) ?? [];
  addTarget('areas', (plan) => addArea(remove(plan, replaced), polygons, name));
  // Its hundreds of handles would hide it.
  select([]);
  showAll({ ...EMPTY_PLAN, areas: settledPlan.peek().areas.slice(-1) });
  say({ topic: 'edit', tone: 'note', text: notes.map(inWords).join(' ') || `Added “${name}”.` });
}
