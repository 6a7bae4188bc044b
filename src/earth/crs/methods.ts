/** Projections under their names in EPSG's dataset, OGC's WKT 1 and ESRI's. Only those checked against PROJ are listed. */
const METHODS: [proj: string, names: RegExp][] = [
  ['tmerc', /^(transversemercator(southorientated)?|gausskruger)$/],
  ['lcc', /^lambert(conformalconic|conicconformal)([12]sp)?$/],
  ['merc', /^mercator([12]sp|variant[ab])?$/],
  ['aea', /^albers(equalarea|conicequalarea)?$/],
  ['laea', /^lambertazimuthalequalarea$/],
  ['sterea', /^(oblique|double)stereographic$/],
  ['stere', /^(polarstereographic(variant[ab])?|stereographic((north|south)pole)?)$/],
  ['omerc', /^(hotineobliquemercator(variant[ab]|azimuth(center|naturalorigin))?|obliquemercator)$/],
  ['omerc', /^rectifiedskeworthomorphic(center|naturalorigin)$/],
  ['cass', /^cassini(soldner)?$/],
  ['poly', /^(american)?polyconic$/],
  ['nzmg', /^newzealandmapgrid$/],
  ['krovak', /^krovak(northorientated)?$/],
];

const PARAMETERS: [proj: string, names: RegExp][] = [
  ['lat_1', /^(standardparallel1|latitudeof(1st)?standardparallel)$/],
  ['lat_2', /^(standardparallel2|latitudeof2ndstandardparallel)$/],
  ['lat_0', /^latitudeof((natural|false)?origin|(projection)?cent(er|re))$/],
  ['lon_0', /^(centralmeridian|longitudeof((natural|false)?origin|(projection)?cent(er|re)))$/],
  ['k_0', /^scalefactor/],
  ['x_0', /^(falseeasting|eastingat)/],
  ['y_0', /^(falsenorthing|northingat)/],
  ['alpha', /^(azimuth|colatitudeofconeaxis)/],
  ['gamma', /^(rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation)$/],
];

const lookUp = (table: [string, RegExp][], name: string): string | undefined =>
  table.find(([, names]) => names.test(plainName(name)))?.[0];

/** A name less its case and punctuation, in which dialects differ. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[^a-z\d+]/g, '');

export function kindOf(parameter: string): 'angle' | 'length' | 'number' {
  const key = lookUp(PARAMETERS, parameter);
  return key === 'x_0' || key === 'y_0' ? 'length' : key && key !== 'k_0' ? 'angle' : 'number';
}

export interface Method {
  readonly name: string;
  /** By their names in any dialect, in degrees and metres. */
  readonly parameters: readonly (readonly [name: string, value: number])[];
  readonly unitM: number;
  /** The axes' directions, such as "east" and "north", where stated. */
  readonly axes: readonly string[];
}

/** The PROJ string, less ellipsoid and datum. Undefined for what we cannot convert truly. */
export function definitionOf({ name, parameters, unitM, axes }: Method): string | undefined {
  const plain = plainName(name);
  let proj = lookUp(METHODS, name);
  const p: Record<string, number | undefined> = {};
  for (const [parameter, value] of parameters) p[lookUp(PARAMETERS, parameter) ?? 'other'] = value;
  p.other = undefined;
  const flags: string[] = [];
  const isPolar = proj === 'stere' || Math.abs(p.lat_0 ?? 0) === 90;
  if (plain.endsWith('southorientated')) flags.push('+axis=wsu');
  else if (!isPolar && axes.some((axis) => /^(west|south)$/i.test(axis))) return;
  if (proj === 'lcc') p.lat_1 ??= p.lat_0;
  if (proj === 'lcc') p.lat_2 ??= p.lat_1;
  if (proj === 'merc') [p.lat_ts, p.lat_1] = [p.lat_1, undefined];
  if (proj === 'stere' && plain !== 'stereographic') {
    const latDeg = p.lat_1 ?? p.lat_0 ?? 90;
    [p.lat_0, p.lat_ts, p.lat_1] = [90 * Math.sign(latDeg), latDeg, undefined];
  }
  if (proj === 'krovak') {
    // ESRI's is turned by a right angle where its axes run east and north, and is otherwise the south-west one.
    if (plain === 'krovak' && axes.length === 0 && p.gamma !== 90) return;
    p.gamma = undefined;
  }
  if (proj === 'omerc') {
    const isCentred = /(center|variantb)$|^oblique/.test(plain);
    if (isCentred && p.alpha === 90) [proj, p.alpha, p.gamma] = ['somerc', undefined, undefined];
    else [p.lonc, p.lon_0, p.gamma] = [p.lon_0 ?? 0, undefined, p.gamma ?? p.alpha];
    if (!isCentred) flags.push('+no_uoff');
  }
  if (unitM !== 1) p.to_meter = unitM;
  const stated = Object.entries(p).filter(([, value]) => value !== undefined) as [string, number][];
  if (!proj || !(unitM > 0) || stated.some(([, value]) => !Number.isFinite(value))) return;
  // A plus sign in an exponent would start a new field.
  const fields = stated.map(([key, value]) => `+${key}=${Number(value.toPrecision(13))}`.replace('e+', 'e'));
  return [`+proj=${proj}`, ...fields, ...flags].join(' ');
}
