import { RAD_PER_DEG } from '../../geo/geodesy.ts';
import { convertible, unconvertible } from './convert.ts';
import type { Crs } from './crs.ts';
import { definitionOf, kindOf } from './methods.ts';
import { crsOfCode, datumNamed, datumOfCode } from './registry.ts';

// proj4 reads WKT too, but misplaces Swiss, New Zealand, polar and Mercator grids in some dialects, by kilometres.

const MAX_LENGTH = 20_000;
const MAX_DEPTH = 20;
const HORIZONTAL = /^(PROJCS|PROJCRS|PROJECTEDCRS|GEOGCS|GEOGCRS|GEOGRAPHICCRS|GEODCRS|GEODETICCRS)$/;
const UNIT = /^(ANGLE|LENGTH|SCALE)?UNIT$/;
const WEB_MERCATOR = /Mercator.Auxiliary.Sphere|Pseudo.Mercator|Web.Mercator|Google.Maps/i;

interface Element {
  readonly key: string;
  /** Its texts, numbers and bare words, in order. */
  readonly values: string[];
  readonly children: Element[];
}

function parsed(text: string): Element | undefined {
  const open: Element[] = [{ key: '', values: [], children: [] }];
  for (const [token, key, quoted] of text.matchAll(/(\w+)\s*[[(]|"((?:[^"]|"")*)"|[\])]|[\w.+-]+/g)) {
    const parent = open[open.length - 1];
    if (key) {
      const element = { key: key.toUpperCase(), values: [], children: [] };
      parent.children.push(element);
      if (open.push(element) > MAX_DEPTH) return;
    } else if (token !== ']' && token !== ')') parent.values.push(quoted ?? token);
    else if (open.pop() && open.length <= 1) return open[0];
  }
}

const childrenOf = (element: Element | undefined, key: RegExp): Element[] =>
  element?.children.filter((child) => key.test(child.key)) ?? [];

/** The first at any depth. */
function find(element: Element | undefined, key: RegExp): Element | undefined {
  for (const child of element?.children ?? []) {
    const found = key.test(child.key) ? child : find(child, key);
    if (found) return found;
  }
}

/** Metres or radians in the unit that an element states itself, or that its first axis does. */
function unitOf(element: Element | undefined): number | undefined {
  const [unit] = [...childrenOf(element, UNIT), ...childrenOf(childrenOf(element, /^AXIS$/)[0], UNIT)];
  return unit && Number(unit.values[1]);
}

/** Rounded, since files give π/180 to few digits. */
const degreesIn = (unitRad = RAD_PER_DEG): number => Number((unitRad / RAD_PER_DEG).toPrecision(6));

/** WKT 1's TOWGS84, or the shift to which WKT 2 binds a system. */
function statedShift(root: Element): number[] | undefined {
  const bound = find(root, /^ABRIDGEDTRANSFORMATION$/);
  if (!bound) return find(root, /^TOWGS84$/)?.values.map(Number);
  const sign = /Coordinate.Frame/i.test(find(bound, /^METHOD$/)?.values[0] ?? '') ? -1 : 1;
  return childrenOf(bound, /^PARAMETER$/).map(({ values }, i) => {
    const value = Number(values[1]);
    return i < 3 ? value : i < 6 ? sign * value : 1e6 * (value - 1);
  });
}

function projectionOf(system: Element, degPerUnit: number): string | undefined {
  const [conversion = system] = childrenOf(system, /^CONVERSION$/);
  const unitM = unitOf(system) ?? 1;
  const parameters = childrenOf(conversion, /^PARAMETER$/).map((parameter) => {
    const [[name = '', value], own] = [parameter.values, unitOf(parameter)];
    const scales = { angle: own ? degreesIn(own) : degPerUnit, length: own ?? unitM, number: 1 };
    return [name, Number(value) * scales[kindOf(name)]] as const;
  });
  const name = childrenOf(conversion, /^(PROJECTION|METHOD)$/)[0]?.values[0] ?? '';
  return definitionOf({ name, parameters, unitM, axes: childrenOf(system, /^AXIS$/).map(({ values }) => values[1]) });
}

/** From OGC's WKT 1 or 2, or an ESRI `.prj` file. */
export function crsOfWkt(text: string): Crs {
  const root = text.length <= MAX_LENGTH ? parsed(text) : undefined;
  const system = find(root, HORIZONTAL);
  const name = (system ?? root?.children[0])?.values[0]?.replaceAll('_', ' ') ?? text.split('\n')[0].trim();
  if (!root || !system)
    throw unconvertible(name, /^(LOCAL|ENG)/.test(root?.children[0].key ?? '') ? 'local' : 'unknown');
  const isProjected = system.key.startsWith('PROJ');
  if (isProjected && WEB_MERCATOR.test(`${name} ${find(system, /^(PROJECTION|METHOD)$/)?.values[0]}`))
    return crsOfCode(3857);
  const degPerUnit = degreesIn(unitOf(isProjected ? find(system, /GEO[GD]/) : system));
  const definition = isProjected ? projectionOf(system, degPerUnit) : undefined;
  const isDerived =
    !isProjected &&
    (find(system, /^DERIVINGCONVERSION$/) ||
      (find(system, /^LENGTHUNIT$/) && /^cart/i.test(find(system, /^CS$/)?.values[0] ?? '')));
  if (isProjected ? !definition : isDerived) throw unconvertible(name, 'projection');
  const datum = find(system, /^(DATUM|GEODETICDATUM|ENSEMBLE|TRF)$/);
  const [authority, code] = childrenOf(datum, /^(AUTHORITY|ID)$/)[0]?.values ?? [];
  const [ellipsoid, meridian] = [find(system, /^(SPHEROID|ELLIPSOID)$/), find(system, /^PRIMEM$/)];
  const majorM = Number(ellipsoid?.values[1]) * (unitOf(ellipsoid) ?? 1);
  return convertible({
    name,
    definition,
    degPerUnit,
    datum: (authority === 'EPSG' ? datumOfCode(Number(code)) : undefined) ?? datumNamed(datum?.values[0] ?? ''),
    axesM: [majorM, majorM * (1 - 1 / (Number(ellipsoid?.values[2]) || Infinity))],
    meridianDeg: Number(meridian?.values[1] ?? 0) * degreesIn(unitOf(meridian)),
    towgs84: statedShift(root),
  });
}
