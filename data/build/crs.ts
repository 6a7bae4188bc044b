/** Builds data/crs.json from the EPSG dataset in PROJ's database: systems, and their datums' shifts region by region. */
import { readFileSync, writeFileSync } from 'node:fs';
import initSqlJs from 'sql.js';
import { packageFile } from '../../src/base/node-files.ts';
import { definitionOf, kindOf } from '../../src/earth/crs/methods.ts';
import type { Datum, Registry } from '../../src/earth/crs/registry.ts';
import { RAD_PER_DEG } from '../../src/geo/geodesy.ts';

type Row = Record<string, string | number | null>;

const RAD_PER_SECOND = RAD_PER_DEG / 3600;
const SEXAGESIMAL = 9110;
/** Frames within about a metre of WGS 84, to which some old datums have their only shift. */
const MODERN_SYSTEMS = [4326, 4258, 4269, 4283, 4167, 4674, 4612, 4737, 4148];

const database = new (await initSqlJs()).Database(readFileSync(process.argv[2] ?? '/usr/share/proj/proj.db'));

function rows(sql: string): Row[] {
  const [{ columns, values }] = database.exec(sql);
  return values.map((row) => Object.fromEntries(row.map((value, i) => [columns[i], value])) as Row);
}

const epsg = (table: string, where = '1'): Map<number, Row> =>
  new Map(rows(`select * from ${table} where auth_name = 'EPSG' and ${where}`).map((row) => [Number(row.code), row]));

const [units, ellipsoids, datums] = ['unit_of_measure', 'ellipsoid', 'geodetic_datum'].map((table) => epsg(table));
const [conversions, geographic] = [epsg('conversion'), epsg('geodetic_crs', "type like 'geographic%'")];
const meridians = epsg('prime_meridian');
const axes = [...epsg('axis', "orientation not in ('up', 'down')").values()];
const of = (table: Map<number, Row>, code: Row[string]): Row => table.get(Number(code)) ?? {};
const rounded = (value: number, places: number): number => Number(value.toFixed(places));

/** In metres, radians or plain numbers. */
function inSi(value: Row[string], unit: Row[string]): number {
  if (Number(unit) !== SEXAGESIMAL) return value ? Number(value) * Number(of(units, unit).conv_factor) : 0;
  const [, deg, min, s, rest] = /(\d+)\.(\d\d)(\d\d)(\d+)/.exec(Number(value).toFixed(11)) ?? [];
  return Math.sign(Number(value)) * (Number(deg) + Number(min) / 60 + Number(`${s}.${rest}`) / 3600) * RAD_PER_DEG;
}

/** As `towgs84` wants it: the position vector convention, about the Earth's centre. */
function helmert(row: Row): number[] {
  const sign = /Coordinate Frame|\(CF/.test(String(row.method_name)) ? -1 : 1;
  const shiftM = [row.tx, row.ty, row.tz].map((value) => inSi(value, row.translation_uom_code));
  const [rx, ry, rz] = [row.rx, row.ry, row.rz].map((value) => sign * inSi(value, row.rotation_uom_code));
  const [x, y, z] = [row.px, row.py, row.pz].map((value) => inSi(value, row.pivot_uom_code));
  const scale = inSi(row.scale_difference, row.scale_difference_uom_code);
  const turned = [x - rz * y + ry * z, rz * x + y - rx * z, -ry * x + rx * y + z];
  const centredM = shiftM.map((metres, i) => rounded(metres + [x, y, z][i] - (1 + scale) * turned[i], 2));
  const rest = [...[rx, ry, rz].map((rad) => rounded(rad / RAD_PER_SECOND, 4)), rounded(1e6 * scale, 4)];
  return rest.some(Boolean) ? [...centredM, ...rest] : centredM;
}

const areaOf = ({ west_lon, east_lon, south_lat, north_lat }: Row): number =>
  ((Number(east_lon) - Number(west_lon) + 360) % 360 || 360) * (Number(north_lat) - Number(south_lat));

const shifts = rows(`
  select h.*, west_lon, south_lat, east_lon, north_lat, datum_code from helmert_transformation h
  join geodetic_crs g on g.auth_name = 'EPSG' and g.code = source_crs_code
  join usage on object_table_name = 'helmert_transformation' and object_auth_name = 'EPSG' and object_code = h.code
  join extent e on e.auth_name = extent_auth_name and e.code = extent_code
  where h.auth_name = 'EPSG' and not h.deprecated and method_name like '%geog2D%' and target_crs_code in (${MODERN_SYSTEMS})
  and h.code not in (select superseded_code from supersession where same_source_target_crs
    and superseded_table_name = 'helmert_transformation' and replacement_table_name = 'helmert_transformation')
`).sort((a, b) => Number(a.accuracy ?? 999) - Number(b.accuracy ?? 999) || areaOf(b) - areaOf(a));
const aliases = rows("select * from alias_name where table_name = 'geodetic_datum' and auth_name = 'EPSG'");

function datumOf(row: Row): Datum {
  // "NTF (Paris)" is NTF with its longitudes counted from Paris.
  const name = String(row.prime_meridian_code === 8901 ? row.name : String(row.name).replace(/ \(.*\)$/, ''));
  const own = shifts.filter((shift) => of(datums, shift.datum_code).name === name);
  const direct = own.filter((shift) => Number(shift.target_crs_code) === 4326);
  const ellipsoid = of(ellipsoids, row.ellipsoid_code);
  const meridian = of(meridians, row.prime_meridian_code);
  const majorM = inSi(ellipsoid.semi_major_axis, ellipsoid.uom_code);
  const minorM =
    inSi(ellipsoid.semi_minor_axis, ellipsoid.uom_code) || majorM * (1 - 1 / Number(ellipsoid.inv_flattening));
  return {
    names: [row.name, ...aliases.filter(({ code }) => code === row.code).map((alias) => alias.alt_name)].map(String),
    axesM: [rounded(majorM, 4), rounded(minorM, 4)],
    meridianDeg: rounded(inSi(meridian.longitude, meridian.uom_code) / RAD_PER_DEG, 9),
    shifts: (direct.length > 0 ? direct : own).map((shift) => [
      ...[shift.west_lon, shift.south_lat, shift.east_lon, shift.north_lat].map(Number),
      ...helmert(shift),
    ]),
  };
}

function formOf(system: Row): string | number | undefined {
  const own = axes.filter((axis) => axis.coordinate_system_code === system.coordinate_system_code);
  const unit = Number(of(units, own[0]?.uom_code).conv_factor);
  if (system.datum_code) return rounded(unit / RAD_PER_DEG, 9) || 1;
  const conversion = of(conversions, system.conversion_code);
  const parameters = [1, 2, 3, 4, 5, 6, 7].flatMap((i): [string, number][] => {
    const name = String(conversion[`param${i}_name`] ?? '');
    const value = name ? inSi(conversion[`param${i}_value`], conversion[`param${i}_uom_code`]) : 0;
    return name ? [[name, rounded(kindOf(name) === 'angle' ? value / RAD_PER_DEG : value, 10)]] : [];
  });
  const orientations = own.map(({ orientation }) => String(orientation).split(' ')[0]);
  return definitionOf({ name: String(conversion.method_name), parameters, unitM: unit, axes: orientations });
}

const registry: Registry = { systems: {}, compounds: {}, datums: {} };
for (const [code, system] of [...geographic, ...epsg('projected_crs')]) {
  const base = geographic.get(code) ?? of(geographic, system.geodetic_crs_code);
  if (!base.datum_code) continue;
  const form = formOf(system);
  registry.systems[code] = [String(system.name), Number(base.datum_code)];
  if (form) registry.systems[code].push(form);
  registry.datums[Number(base.datum_code)] ??= datumOf(of(datums, base.datum_code));
}
for (const [code, system] of epsg('compound_crs')) registry.compounds[code] = Number(system.horiz_crs_code);
writeFileSync(packageFile('data/crs.json'), `${JSON.stringify(registry)}\n`);
