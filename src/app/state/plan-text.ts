import { identityOf } from '../../base/memo.ts';
import { oncePer } from '../../base/once.ts';
import type { Area, Plan, Route, Station } from '../../plan/plan.ts';
import { areaFeature, collectionHead, routeFeature, stationFeature } from '../../plan/properties.ts';
import { PACKED_END, packedPiece } from './packing.ts';
import type { Steps } from './steps.ts';

/**
 * A plan's GeoJSON for the browser's store. An edit leaves the plan's other items the very same objects, so each is
 * written once, and each group of them packed once. Features have no `id`, which a deletion would change in all.
 */

const PACKED_FROM_CHARS = 200_000;
const USUAL_GROUP = 64;
/** A feature longer than this is a group by itself. */
const LONG_CHARS = 20_000;

interface Part {
  readonly text: string;
  /** The name decides, so that adding or deleting an item leaves the other groups as they were. */
  readonly endsGroup?: boolean;
}

function partOf(name: string, feature: object): Part {
  let hash = 0;
  for (let i = 0; i < name.length; i++) hash = Math.imul(hash ^ name.charCodeAt(i), 0x9e3779b1);
  const text = JSON.stringify(feature);
  return { text, endsGroup: text.length > LONG_CHARS || (hash >>> 16) % USUAL_GROUP === 0 };
}

const stationPart = oncePer((station: Station) => partOf(station.name, stationFeature(station)));
const routePart = oncePer((route: Route) => partOf(route.name, routeFeature(route)));
const areaPart = oncePer((area: Area) => partOf(area.name, areaFeature(area)));
const COMMA: Part = { text: ',' };
const TAIL: Part = { text: ']}' };
let lastHead: Part = { text: '' };

function headOf(plan: Plan): Part {
  const text = `${JSON.stringify(collectionHead(plan)).slice(0, -1)},"features":[`;
  if (text !== lastHead.text) lastHead = { text };
  return lastHead;
}

function* featuresOf({ stations, routes, areas }: Plan): Generator<Part> {
  for (const station of stations) yield stationPart(station);
  for (const route of routes) yield routePart(route);
  for (const area of areas) yield areaPart(area);
}

const textOf = (group: readonly Part[]): string => group.map(({ text }) => text).join();

/** By each group's first part. */
const packedGroups = new WeakMap<Part, { readonly identities: string; readonly code: string }>();

function* packedGroup(group: readonly Part[]): Steps<string> {
  const identities = group.map(identityOf).join();
  const known = packedGroups.get(group[0]);
  if (known?.identities === identities) return known.code;
  const code = yield* packedPiece(textOf(group));
  packedGroups.set(group[0], { identities, code });
  return code;
}

/** The text itself or, for a large plan, the text as `unpacked` reads it. */
export function* planText(plan: Plan): Steps<{ text: string } | { packed: string }> {
  const features: Part[][] = [];
  let [chars, isOpen] = [0, false];
  for (const part of featuresOf(plan)) {
    if (isOpen && part.text.length <= LONG_CHARS) features[features.length - 1].push(part);
    else features.push([part]);
    [chars, isOpen] = [chars + part.text.length, !part.endsGroup];
    yield;
  }
  const head = headOf(plan);
  const groups = [[head], ...features.flatMap((group, i) => (i > 0 ? [[COMMA], group] : [group])), [TAIL]];
  if (head.text.length + chars < PACKED_FROM_CHARS) return { text: groups.map(textOf).join('') };
  const codes: string[] = [];
  for (const group of groups) codes.push(yield* packedGroup(group));
  return { packed: codes.join('') + PACKED_END };
}
