import { countryInSentence } from '../base/country-name.ts';
import { at, InputError } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { COUNTRIES, countryAt, countryBoxes } from '../earth/countries.ts';
import { areaKm2 } from '../geo/area.ts';
import { intersection } from '../geo/booleans.ts';
import { boxesRound } from '../geo/disc.ts';
import { type Box, boxesMeet, boxOf, type LonLat, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';
import { mendedOutline, outlineOfShape, shapeOfAreas, shapeOfOutline } from '../plan/outline.ts';
import type { Area, Plan } from '../plan/plan.ts';
import { addArea } from '../plan/reshape.ts';
import { readValue } from '../plan/values.ts';
import { countriesOf, readCountries } from '../siting/country.ts';
import { SITING } from '../siting/goal.ts';
import { shoreBand } from '../siting/shore-band.ts';

export interface ShoreRequest {
  /** ISO 3166 codes. With none, any country's shore counts, and `within` is needed. */
  readonly countries: readonly string[];
  /** The band's width, and that in the user's words. With none, the territorial waters. */
  readonly width?: { readonly km: number; readonly label: string };
  readonly within?: readonly Area[];
}

export interface ShoreTarget extends Pick<Area, 'name' | 'polygons'> {
  readonly notes: readonly Message[];
}

export interface CountryChoice {
  readonly all: readonly string[];
  /** Those of the plan's stations, the commonest first. */
  readonly own: readonly string[];
  readonly here: string | undefined;
}

export function countryChoice(stations: readonly LonLat[], here: LonLat): CountryChoice {
  return { all: COUNTRIES, own: countriesOf(stations), here: countryAt(here) };
}

async function territorialWaters(countries: readonly string[]): Promise<Shape> {
  const { territoryOf } = await import('../earth/borders.ts');
  const polygons = countries.flatMap(territoryOf);
  return polygons.length > 0 ? shapeOfOutline(mendedOutline(polygons, () => undefined)) : [];
}

function bandOff(
  coastline: Coastline,
  countries: readonly string[],
  km: number,
  within: Shape | undefined,
  work: Work,
): Promise<Shape> {
  const near = within?.flatMap((ring) => boxesRound(boxOf([ring]), km));
  const own = countries.flatMap(countryBoxes);
  const common = (a: Box, b: Box): Box => [
    Math.max(a[0], b[0]),
    Math.max(a[1], b[1]),
    Math.min(a[2], b[2]),
    Math.min(a[3], b[3]),
  ];
  const boxes =
    near && countries.length > 0
      ? near.flatMap((a) => own.filter((b) => boxesMeet(a, b)).map((b) => common(a, b)))
      : (near ?? own);
  const isWanted = (position: LonLat): boolean => {
    const [x, y] = [position[0] * UNITS_PER_DEG, position[1] * UNITS_PER_DEG];
    if (near && !near.some((box) => boxesMeet(box, [x, y, x, y]))) return false;
    return countries.length === 0 || countries.includes(countryAt(position) as string);
  };
  return shoreBand(coastline, boxes, km, isWanted, work);
}

/** Which sea is near a shore, or in a country's territorial waters? */
export async function shoreTarget(
  coastline: Coastline,
  { countries, width, within }: ShoreRequest,
  work: Work,
): Promise<ShoreTarget> {
  if (countries.length === 0 && !(width && within))
    throw new InputError(message('shore_needs_place', { territorial: !width }));
  const limit = within && shapeOfAreas(within);
  const whole = await (width ? bandOff(coastline, countries, width.km, limit, work) : territorialWaters(countries));
  const shape = limit ? intersection(whole, limit) : whole;
  const names = countries.map(countryInSentence).join(' and ');
  await checkpoint(work);
  // A band always has sea beside it, and clipping a whole nation's takes a while.
  if (shape.length === 0 || ((limit || !width) && areaKm2(await coastline.seaIn(shape)) === 0))
    throw new InputError(message('no_such_shore', { names, within: Boolean(within) }));
  return {
    name: width ? `Sea within ${width.label} of ${names || 'the shore'}` : `Territorial waters of ${names}`,
    polygons: outlineOfShape(shape),
    notes: countries.length > 0 ? [message(width ? 'no_legal_boundary' : 'territorial_source')] : [],
  };
}

/** Reads "GB:30NM", "KR,JP:50km", "any:20km", "20km" or "NO:territorial". */
function readShore(text: unknown): ShoreRequest {
  const [, place = 'any', extent = ''] = /^(?:([^:]+):)?([^:]+)$/.exec(String(text).trim()) ?? [];
  if (/^territorial$/i.test(extent.trim())) return { countries: readCountries(place) };
  const [, number, unit] = /^\s*(\d*\.?\d+)\s*(km|nmi?)\s*$/i.exec(extent) ?? [];
  if (!unit) throw new InputError(message('shore_unreadable', { text: String(text) }));
  const label = `${number} ${/km/i.test(unit) ? 'km' : 'NM'}`;
  return { countries: readCountries(place), width: { label, km: readValue('the distance', SITING.shoreKm, label) } };
}

/** A plan with an area added for each text of the command's flag or the library's option, which `name` spells. */
export async function withShores(
  coastline: Coastline,
  plan: Plan,
  { name, texts, within }: { name: string; texts: readonly unknown[]; within?: readonly Area[] },
  work: Work,
): Promise<{ plan: Plan; notes: Message[] }> {
  const made = { plan, notes: [] as Message[] };
  for (const request of at(name, () => texts.map(readShore))) {
    const { name: title, polygons, notes } = await shoreTarget(coastline, { ...request, within }, work);
    // A plan that is run again with the same flags already holds it.
    const same = made.plan.areas.find((area) => area.name === title);
    const next = addArea(made.plan, polygons, title);
    if (JSON.stringify(same?.polygons) !== JSON.stringify(next.areas.at(-1)?.polygons)) made.plan = next;
    made.notes.push(...notes.filter((note) => !made.notes.some(({ code }) => code === note.code)));
  }
  return made;
}
