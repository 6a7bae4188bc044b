import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { planFromGeoJson } from '../../plan/from-geojson.ts';
import type { Plan } from '../../plan/plan.ts';
import { counted } from '../words.ts';
import { unpacked } from './packing.ts';
import { planText } from './plan-text.ts';
import type { Steps } from './steps.ts';

/** Plans in the browser's localStorage, one to a key. docs/app.md gives the format. */

const PREFIX = 'offing.plan.';

interface Envelope {
  readonly savedAt: number;
  readonly title: string;
  readonly plan?: unknown;
  readonly packed?: string;
}

export interface Slot {
  readonly key: string;
  readonly raw: string;
  /** Undefined if the text is not even JSON of the right form. */
  readonly envelope: Envelope | undefined;
}

export const newSlotKey = (): string => `${PREFIX}${crypto.getRandomValues(new Uint32Array(2)).join('')}`;

export function contentsOf({ stations, routes, areas }: Plan): string {
  const parts = Object.entries({ station: stations, route: routes, area: areas })
    .filter(([, items]) => items.length > 0)
    .map(([noun, items]) => counted(items.length, noun));
  return parts.join(', ') || 'nothing';
}

function envelopeOf(raw: string): Envelope | undefined {
  try {
    const envelope = JSON.parse(raw);
    return Number.isFinite(envelope.savedAt) && typeof envelope.title === 'string' ? envelope : undefined;
  } catch {
    return undefined;
  }
}

export const slotOf = (key: string, raw: string): Slot => ({ key, raw, envelope: envelopeOf(raw) });

/** The newest first. It throws if the store is blocked. */
export function storedSlots(): Slot[] {
  return Object.keys(localStorage)
    .filter((key) => key.startsWith(PREFIX))
    .map((key) => slotOf(key, localStorage.getItem(key) ?? ''))
    .sort((a, b) => (b.envelope?.savedAt ?? 0) - (a.envelope?.savedAt ?? 0));
}

/** The plan's GeoJSON or, if that cannot be had, whatever is stored. */
export async function textIn({ raw, envelope }: Slot): Promise<string> {
  if (envelope?.packed) return unpacked(envelope.packed).catch(() => raw);
  return envelope?.plan ? JSON.stringify(envelope.plan) : raw;
}

export async function planIn({ envelope }: Slot): Promise<Plan> {
  if (!envelope) throw new InputError(message('stored_plan_damaged'));
  return planFromGeoJson(envelope.packed ? JSON.parse(await unpacked(envelope.packed)) : envelope.plan);
}

/** What to store. */
export function* rawOf(plan: Plan): Steps<string> {
  const name = plan.name ?? (plan.stations[0] ?? plan.routes[0] ?? plan.areas[0])?.name;
  const head = { savedAt: Date.now(), title: `${name ? `${name}: ` : ''}${contentsOf(plan)}` };
  const body = yield* planText(plan);
  return 'text' in body
    ? `${JSON.stringify(head).slice(0, -1)},"plan":${body.text}}`
    : JSON.stringify({ ...head, ...body });
}
