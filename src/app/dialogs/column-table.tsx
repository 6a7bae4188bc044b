import type { JSX } from 'preact';
import type { Preview, ReadOptions } from '../../formats/format.ts';
import type { Field } from '../../plan/columns/headers.ts';
import { SETTING_KEYS, SETTINGS } from '../../plan/settings.ts';
import { Select } from '../parts/choices.tsx';

const SHOWN_COLUMNS = 60;

/** A field may carry a unit after a colon. */
type Choice = readonly [Field | '' | `${Field}:${string}`, string];

const placesOf = ({ onGrid }: Preview): Choice[] => [
  ['lat', onGrid ? 'Northing' : 'Latitude'],
  ['lon', onGrid ? 'Easting' : 'Longitude'],
  ['position', 'Latitude and longitude'],
  ['lonlat', 'Longitude and latitude'],
  ['wkt', 'Geometry (WKT)'],
  ...['ddmm', 'ddmmss'].flatMap((form): Choice[] => [
    [`lat:${form}`, `Latitude, as ${form.toUpperCase()}`],
    [`lon:${form}`, `Longitude, as ${form.toUpperCase()}`],
  ]),
];

const OTHER_UNITS: Record<string, string[]> = { m: ['ft'], W: ['dBm', 'mW'], dBi: ['dBd'] };
const inUnits = (field: Field, label: string, unit: string): Choice[] => [
  [field, label],
  ...(OTHER_UNITS[unit] ?? []).map(
    (other): Choice => [`${field}:${other}`, `${label}, in ${other === 'ft' ? 'feet' : other}`],
  ),
];

const OTHERS: Choice[] = [
  ['track', 'Ship or track'],
  ['time', 'Time'],
  ['date', 'Date'],
  ...SETTING_KEYS.flatMap((key) => [
    ...(key.startsWith('mobile_')
      ? inUnits(key, SETTINGS[key].label, '')
      : inUnits(key, SETTINGS[key].label, SETTINGS[key].unit)),
    ...(key === 'power_w' ? [...inUnits('erp', 'ERP', 'W'), ...inUnits('eirp', 'EIRP', 'W')] : []),
  ]),
];

/** What the user chose, by the column's place from 0. The reader still judges the other columns. */
export type Mapping = ReadonlyMap<number, string>;

export const columnsOf = (mapping: Mapping): ReadOptions['columns'] =>
  Array.from(mapping, ([index, text]) => {
    const [field, unit] = text.split(':');
    return [field || 'ignore', `${index + 1}${unit ? `:${unit}` : ''}`];
  });

interface Props {
  readonly preview: Preview;
  readonly mapping: Mapping;
  readonly onMap: (mapping: Mapping) => void;
}

/** The top of a file, with a menu over each column. */
export function ColumnTable({ preview, mapping, onMap }: Props): JSX.Element {
  const headers = preview.headers.slice(0, SHOWN_COLUMNS);
  const fields = preview.fields.map((field, i) => mapping.get(i) ?? field);
  const stem = (field: string): string => field.split(':')[0];
  const map = (column: number, field: string): void => {
    const next = new Map(mapping).set(column, field);
    // A field has one column, so the column that had it takes what this one had.
    const former = fields.findIndex((old, i) => i !== column && field && stem(old) === stem(field));
    onMap(former < 0 ? next : next.set(former, fields[column] === 'part' ? '' : fields[column]));
  };
  const choices = [
    ['', 'Keep, unused'],
    ['name', 'Name'],
    ...(preview.ofFeatures ? [] : placesOf(preview)),
    ...OTHERS,
  ] as const;
  return (
    <div class="preview">
      <table>
        <thead>
          <tr>
            {headers.map((header, i) => (
              <th key={header} scope="col">
                <Select<string>
                  label={header}
                  value={fields[i]}
                  options={fields[i] === 'part' ? [['part', 'Part of the position'], ...choices] : choices}
                  onChange={(field) => map(i, field)}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {preview.rows.map((cells, row) => (
            <tr key={`${row} ${cells[0]}`}>
              {headers.map((header, i) => (
                <td key={header} class={fields[i] ? undefined : 'unused'}>
                  {cells[i]?.slice(0, 60)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
