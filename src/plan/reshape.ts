import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import type { LonLat } from '../geo/shape.ts';
import { mendedOutline } from './outline.ts';
import { type Area, checkedPosition, Names, namesIn, type Plan, type Route } from './plan.ts';

/** Edits of routes and areas. */

export type Target = Route | Area;
type Path = readonly LonLat[];

export const isArea = (target: Target): target is Area => 'polygons' in target;

/** A route's lines, or an area's rings without their closing points. */
export function pathsOf(target: Target): readonly Path[] {
  return isArea(target) ? target.polygons.flat().map((ring) => ring.slice(0, -1)) : target.lines;
}

export const legCountOf = (lines: readonly Path[]): number => lines.reduce((sum, line) => sum + line.length - 1, 0);

function checkedLine(line: Path): Path {
  if (line.length < 2) throw new InputError(message('route_too_few_points'));
  return line.map((position) => checkedPosition(position));
}

const outlineOf = (polygons: Area['polygons']): Area['polygons'] =>
  mendedOutline(
    polygons.map((rings) => rings.map((ring) => ring.map((position) => checkedPosition(position, 90)))),
    () => undefined,
  );

/** The new area comes last. */
export function addArea(plan: Plan, polygons: Area['polygons'], name?: string): Plan {
  const names = new Names(namesIn(plan));
  const area = { name: name ? names.claim(name) : names.numbered('Area'), polygons: outlineOf(polygons), extra: {} };
  return { ...plan, areas: [...plan.areas, area] };
}

/** The new route comes last. */
export function addRoute(plan: Plan, line: Path): Plan {
  const name = new Names(namesIn(plan)).numbered('Route');
  return { ...plan, routes: [...plan.routes, { name, lines: [checkedLine(line)], rhumbLegs: [], extra: {} }] };
}

export function withTarget(plan: Plan, target: Target): Plan {
  const put = <T extends Target>(items: readonly T[], item: T): T[] =>
    items.map((old) => (old.name === item.name ? item : old));
  return isArea(target) ? { ...plan, areas: put(plan.areas, target) } : { ...plan, routes: put(plan.routes, target) };
}

/** Legs before and after the changed points keep their kind, and new legs take that of the first one replaced. */
function rhumbLegsAfter({ lines, rhumbLegs }: Route, path: number, line: Path): number[] {
  const old = lines[path];
  const added = line.length - old.length;
  const changedAt = line.findIndex((position, i) => String(position) !== String(old[i]));
  const first = Math.min(old.length - 1, Math.max(1, changedAt < 0 ? line.length : changedAt));
  const leg = legCountOf(lines.slice(0, path)) + first;
  const lastLeg = legCountOf(lines.slice(0, path)) + line.length - 1;
  const source = (next: number): number => {
    if (next > lastLeg) return next - added;
    return next < leg ? next : Math.max(leg, next - added);
  };
  const rhumb = new Set(rhumbLegs);
  return Array.from({ length: legCountOf(lines) + added }, (_, i) => i + 1).filter((next) => rhumb.has(source(next)));
}

/** Replaces the points of one of `pathsOf(target)`. */
export function withPath(target: Target, path: number, points: Path): Target {
  if (!isArea(target)) {
    const line = checkedLine(points);
    return { ...target, lines: target.lines.with(path, line), rhumbLegs: rhumbLegsAfter(target, path, line) };
  }
  let index = 0;
  const polygons = target.polygons.map((rings) => rings.map((ring) => (index++ === path ? points : ring)));
  return { ...target, polygons: outlineOf(polygons) };
}
