import { shown } from '../shown.ts';
import type { Catalogue, Voice } from './voice.ts';

const ASIDES = {
  title: 'a title',
  units: 'part of the header',
  comment: 'a comment',
  header: 'a repeated header',
  total: 'a totals row',
};
export type Aside = keyof typeof ASIDES;

const ANGLE_FAULTS = {
  form: `wanted degrees such as 34.4724, 34°28.3'N or 34 28 21 N`,
  letter: 'O is east in German but west in French and Spanish, so write E or W',
  sixty: 'minutes and seconds must be under 60',
  sign: 'its sign and its hemisphere disagree',
  axis: 'which is on the other axis; latitude and longitude look swapped',
};
export type AngleFault = keyof typeof ANGLE_FAULTS;

const FIELDS: Record<string, string> = {
  lat: 'the latitude',
  lon: 'the longitude',
  position: 'the position',
  lonlat: 'the position',
  wkt: 'the geometry',
  name: 'the name',
  erp: 'the ERP',
  eirp: 'the EIRP',
};
const OTHER_UNITS: Record<string, string> = { W: 'dBm', m: 'ft', dBi: 'dBd' };

/** A column's field, as this user knows it. */
export const fieldName = (field: string, voice: Voice): string => FIELDS[field] ?? voice.setting(field);

type Read = {
  readonly column: string;
  readonly field: string;
  readonly unit?: string;
};

/** A doubt about a table's positions may quote its first row. */
type Doubt<Values = object> = Values & { readonly first?: string };
type Numbered = { readonly key: string; readonly number: number };

const quoted = ({ first }: Doubt = {}): string => (first ? `; the first row is ${shown(first)}` : '');
const listed = (names: readonly string[], count = names.length): string =>
  `${names.map(shown).join(', ')}${count > names.length ? ` and ${count - names.length} more` : ''}`;

/** The flag or the option that maps columns so, fit to be typed as it stands. */
function mapping(voice: Voice, ...pairs: [field: string, column: string | number][]): string {
  const text = pairs.map(([field, column]) => `${field}=${column}`).join(',');
  const safe = /^[\w=,:.+-]*$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
  return voice.advice({ app: '', command: `--columns ${safe}`, library: `columns: ${JSON.stringify(text)}` });
}

const otherwise = (voice: Voice, app: string, way: string): string => voice.advice({ app, command: way });
const nameCrs = (voice: Voice): string =>
  voice.advice({
    app: 'give their coordinate system, to convert them',
    command: 'name their system with --crs EPSG:CODE, to convert them',
    library: "name their system with crs: 'EPSG:CODE', to convert them",
  });
const rowsAs = (voice: Voice, rows: string): string =>
  voice.advice({
    app: `If they are ${rows}, choose Map columns`,
    command: `If they are ${rows}, give --rows ${rows}`,
    library: `If they are ${rows}, give readPlan rows: '${rows}'`,
  });

/** What comes of reading columns, in a table or among the properties of features. */
export const TABLES = {
  table_empty: () => 'the table is empty',
  header_alone: () => 'the table has a header but no rows',
  too_many_rows: () => 'there are more than 500,000 rows; a plan holds at most 10,000 stations',
  too_many_columns: () => 'it has more than 16,384 fields',
  too_many_fields: () => 'it has more than 10,000,000 fields, the limit for a table',
  quote_unclosed: () => 'a quoted value is not closed properly; write a " inside quotes as ""',
  row_too_wide: ({ count, wanted }: { count: number; wanted: number }) =>
    `it has ${count} fields; wanted ${wanted}, as in the header. A value that holds the delimiter needs quotes`,
  rows_aside: (v: { aside: Aside; rowWord: string; lines: number[]; count: number }) =>
    `Took ${v.rowWord}${v.count > 1 ? 's' : ''} ${v.lines.join(', ')}${v.count > v.lines.length ? ` and ${v.count - v.lines.length} more` : ''} for ${ASIDES[v.aside]}`,
  cell_error: ({ column, text }: { column: string; text: string }) =>
    `${shown(column)} holds the spreadsheet's error ${text}; mend its formula, or clear it`,
  formula_unsaved: ({ column }: { column: string }) =>
    `${shown(column)} holds a formula with no saved value; open the workbook in a spreadsheet program and save it`,
  not_wkt: ({ text }: { text: string }) =>
    `the geometry is ${shown(text)}; wanted well-known text such as POINT (126.3 34.5)`,

  no_sheet: () => 'not a readable Excel workbook: it lists no sheet',
  sheets_hidden: ({ names }: { names: string[] }) =>
    `its visible sheets are empty; unhide the one to read among ${listed(names)}`,
  sheet_read: ({ name, others }: { name: string; others: string[] }) =>
    `Read the sheet ${shown(name)} and not ${listed(others)}`,
  not_text_file: () => 'this is not a text file',
  not_in_encoding: ({ encoding }: { encoding: string }) => `the text cannot be read as ${shown(encoding)}`,
  encoding_guessed: ({ name }: { name: string }, voice) =>
    `The text is not UTF-8; read it as ${name}. If names look wrong, ${voice.advice({
      app: 'choose Map columns',
      command: 'give --encoding',
      library: 'give the option encoding',
    })}`,
  bad_angle: ({ axis, text, fault }: { axis: string; text: string; fault: AngleFault }) =>
    `${FIELDS[axis]} is ${text ? shown(text) : 'blank'}${fault === 'axis' ? ',' : ';'} ${ANGLE_FAULTS[fault]}`,
  bad_position: ({ text }: { text: string }) =>
    `the position is ${text ? shown(text) : 'blank'}; wanted a latitude and a longitude, such as 34.4724, 126.3228 or 34°28.3'N 126°19.4'E`,

  field_unknown: ({ field, fields }: { field: string; fields: string[] }) =>
    `the column field ${shown(field)} is unknown; wanted one of ${fields.join(', ')}`,
  column_missing: ({ name, columns }: { name: string; columns: string[] }) =>
    `there is no column ${shown(name)}; the columns are ${listed(columns)}`,

  position_unknown: (v: Doubt | undefined, voice) =>
    `cannot tell which columns hold the latitude and the longitude${quoted(v)}. ${otherwise(
      voice,
      'Say which column is which',
      `Give their headers or numbers in ${mapping(voice, ['lat', 'COLUMN'], ['lon', 'COLUMN'])}; join degrees, minutes and seconds with +`,
    )}`,
  axes_unknown: (v: Doubt<{ a: number; b: number }>, voice) =>
    `cannot tell which of columns ${v.a} and ${v.b} is the latitude and which the longitude${quoted(v)}. ${otherwise(
      voice,
      'Say which column is which',
      `Give ${mapping(voice, ['lat', v.a], ['lon', v.b])} if the latitude comes first, or else ${mapping(voice, ['lat', v.b], ['lon', v.a])}`,
    )}`,
  rival_columns: ({ a, b, axis }: { a: number; b: number; axis: string }, voice) =>
    `columns ${a} and ${b} both look like ${FIELDS[axis]}. ${otherwise(
      voice,
      'Say which column is which',
      `Give the headers or numbers of the pair to read in ${mapping(voice, ['lat', 'COLUMN'], ['lon', 'COLUMN'])}; join degrees, minutes and seconds with +`,
    )}`,
  axes_swapped: ({ lat, lon }: { lat: number; lon: number }, voice) =>
    `latitude and longitude look swapped. ${otherwise(voice, 'Say which column is which', `To swap them back, give ${mapping(voice, ['lat', lat], ['lon', lon])}`)}`,
  column_is_part: ({ column }: { column: string }) =>
    `column ${shown(column)} holds minutes or seconds of the other coordinate; name each coordinate's column of degrees, and the rest is found`,
  projected: ({ example }: { example: number[] }, voice) =>
    `positions such as ${example.join(', ')} are not in degrees. If they are projected, ${nameCrs(voice)}`,
  packed_or_projected: (v: { example: number[]; form: string; columns: number[] }, voice) =>
    `positions such as ${v.example.join(', ')} are not in degrees. If they are degrees and minutes run together, ${otherwise(
      voice,
      `choose ${v.form.toUpperCase()} for both columns`,
      `give ${mapping(voice, ['lat', `${v.columns[0]}:${v.form}`], ['lon', `${v.columns[1]}:${v.form}`])}`,
    )}. If they are projected, ${nameCrs(voice)}`,
  grid_columns_unknown: (v: Doubt<{ columns?: number[] }>, voice) =>
    `no column holds degrees${quoted(v)}. If the large numbers are projected coordinates, ${nameCrs(voice)}, and ${otherwise(
      voice,
      'say which column is which',
      `give ${mapping(voice, ['x', v.columns?.[0] ?? 'COLUMN'], ['y', v.columns?.[1] ?? 'COLUMN'])}, where x is the easting`,
    )}`,
  not_degrees: ({ x, y }: { x: number; y: number }, voice) =>
    `the position ${x}, ${y} is not in degrees; if these are projected coordinates, ${nameCrs(voice)}`,
  latitude_beyond: (v: { latDeg: number; maxLatDeg: number; looksSwapped: boolean }) =>
    `the latitude is ${v.latDeg}; wanted one within the limit of ±${v.maxLatDeg}°${v.looksSwapped ? '. Latitude and longitude look swapped: try a swap' : ''}`,
  not_a_grid_number: ({ axis, text }: { axis: string; text: string }) =>
    `the ${axis === 'lat' ? 'northing' : 'easting'} is ${text ? shown(text) : 'blank'}; wanted a number`,
  crs_unused: ({ name }: { name: string }) => `Took the positions for WGS 84 degrees, since they cannot be in ${name}`,
  grid_axes: ({ east, north }: { east: Numbered; north: Numbered }, voice) =>
    `Read ${shown(east.key)} as the easting and ${shown(north.key)} as the northing. Some surveys have them the other way round${otherwise(
      voice,
      '',
      `; then give ${mapping(voice, ['x', north.number], ['y', east.number])}`,
    )}`,
  old_datum: ({ name, code }: { name: string; code: number }, voice) =>
    `The file names the datum ${name}, but its positions were taken for WGS 84, which may put them hundreds of metres off. To convert them, ${voice.advice(
      {
        app: `choose Map columns and give the coordinate system ${code}`,
        command: `give --crs EPSG:${code}`,
        library: `give crs: 'EPSG:${code}'`,
      },
    )}`,
  pair_order: ({ first }: { first: string }) =>
    `Read each position as ${first === 'lon' ? 'longitude, then latitude' : 'latitude, then longitude'}`,
  whole_degrees: () => 'Every position is in whole degrees, so each may be up to 100 km off',
  column_side: ({ column, side }: { column: string; side: string }) =>
    `Read column ${shown(column)} as degrees ${side}`,
  column_parts: ({ column, others }: { column: string; others: string[] }) =>
    `Read column ${shown(column)} together with ${listed(others)}`,

  column_read: ({ column, field, unit }: Read, voice) =>
    `Read column ${shown(column)} as ${fieldName(field, voice)}${unit ? `, from ${unit}` : ''}`,
  column_guessed: ({ column, field }: Read, voice) => `Took column ${shown(column)} for ${fieldName(field, voice)}`,
  unit_guessed: ({ column, field, unit = '' }: Read, voice) =>
    `Column ${shown(column)} has no unit, so it was read as ${fieldName(field, voice)} in ${unit}. If it is in ${OTHER_UNITS[unit]}, ${otherwise(
      voice,
      'choose Map columns',
      `give ${mapping(voice, [field, `${column}:${OTHER_UNITS[unit]}`])}`,
    )}`,
  height_guessed: ({ column, unit }: Omit<Read, 'field'>, voice) =>
    `Read column ${shown(column)} as the antenna's height above the sea, in ${unit ?? 'metres'}. If it is above the ground, ${otherwise(
      voice,
      'choose Map columns',
      `give ${mapping(voice, ['mast_m', column])}`,
    )}`,
  height_of_nothing: ({ column }: { column: string }) =>
    `Took a height of 0 or less in column ${shown(column)} for none`,
  mast_on_ground: () => "Added the mast to the ground's elevation, for the antenna's height above the sea",
  usual_mast: ({ mastM }: { mastM: number }) =>
    `Stood a ${mastM} m mast on the ground, where no antenna height is given`,
  column_misfit: ({ column, field, example }: Read & { example?: string }, voice) =>
    `Kept but did not use column ${shown(column)}: values such as ${shown(example)} are not those of ${fieldName(field, voice)}`,
  megawatts: ({ column, field }: Read, voice) =>
    `Kept but did not use column ${shown(column)}, since megawatts are no transmitter's power. If it is in milliwatts, ${otherwise(
      voice,
      'choose Map columns',
      `give ${mapping(voice, [field, `${column}:mW`])}`,
    )}`,
  columns_unused: ({ columns, count }: { columns: readonly string[]; count: number }) =>
    `Kept but did not use the column${count > 1 ? 's' : ''} ${listed(columns, count)}`,

  read_as_tracks: ({ column }: { column?: string }, voice) =>
    `Read the rows as ${column === undefined ? "one ship's track" : `ships' tracks, one for each ${shown(column)}`}. ${rowsAs(voice, 'stations')}`,
  read_as_stations: (_: undefined, voice) =>
    `Read the rows as stations, since their times and names show no ship under way. ${rowsAs(voice, 'tracks')}`,
  track_sorted: () => "Put a track's points in the order of time",
  no_fix: ({ count }: { count: number }) => `Left out ${count} of the reports, for having no position`,
  heard_once: ({ ships, count }: { ships: string[]; count: number }) =>
    `Left out ${count} of the ships, for being heard once or in one place only: ${listed(ships, count)}`,
} satisfies Catalogue;
