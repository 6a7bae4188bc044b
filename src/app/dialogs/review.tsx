import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { messageOf } from '../../base/input-error.ts';
import { phrase } from '../../base/messages/message.ts';
import type { Preview, ReadOptions } from '../../formats/format.ts';
import type { Field } from '../../formats/table/headers.ts';
import { namesIn } from '../../plan/plan.ts';
import { SETTING_KEYS, SETTINGS } from '../../plan/settings.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { Lines } from '../parts/lines.tsx';
import { job } from '../state/jobs.ts';
import type { Review } from '../state/opening.ts';
import { contentsOf } from '../state/slots.ts';
import { APP_VOICE } from '../voice.ts';
import { counted } from '../words.ts';
import type { FileRead } from '../worker/files.ts';

const LISTED = 50;
const SHOWN_COLUMNS = 60;

/** A field may carry a unit after a colon. */
const FIELDS: [Field | '' | `${Field}:ft`, string][] = [
  ['', 'Keep, unused'],
  ['name', 'Name'],
  ['lat', 'Latitude'],
  ['lon', 'Longitude'],
  ['position', 'Latitude and longitude'],
  ['lonlat', 'Longitude and latitude'],
  ['wkt', 'Geometry (WKT)'],
  ['track', 'Ship or track'],
  ['ground_m', 'Ground elevation, under the mast'],
  ['height_m:ft', 'Height above sea, in feet'],
  ['mast_m:ft', 'Mast above ground, in feet'],
  ...SETTING_KEYS.map((key): [Field, string] => [key, SETTINGS[key].label]),
];

const ENCODINGS = ['utf-8', 'windows-1252', 'cp949', 'shift_jis', 'windows-1250', 'windows-1251', 'gbk', 'big5'];

function columnsOf(fields: readonly string[]): ReadOptions['columns'] {
  return fields.map((text, i) => {
    const [field, unit] = text.split(':');
    return [field || 'ignore', `${i + 1}${unit ? `:${unit}` : ''}`];
  });
}

function Table({
  preview,
  fields,
  onMap,
}: {
  preview: Preview;
  fields: readonly string[];
  onMap: (fields: string[]) => void;
}): JSX.Element {
  const headers = preview.headers.slice(0, SHOWN_COLUMNS);
  const stem = (field: string): string => field.split(':')[0];
  // A field has one column, so the column that had it takes what this one had.
  const map = (column: number, field: string): void =>
    onMap(fields.map((old, i) => (i === column ? field : field && stem(old) === stem(field) ? fields[column] : old)));
  return (
    <div class="preview">
      <table>
        <thead>
          <tr>
            {headers.map((header, i) => (
              <th key={`${header} ${i}`} scope="col">
                <Select<string> label={header} value={fields[i]} options={FIELDS} onChange={(field) => map(i, field)} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {preview.rows.map((cells, row) => (
            <tr key={`${row} ${cells[0]}`}>
              {headers.map((header, i) => (
                <td key={`${header} ${i}`}>{cells[i]?.slice(0, 60)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

/** Lets the user say which column is which, and agree to leave bad rows out. */
export function ReviewFile({ review: { file, parts, first, finish } }: { readonly review: Review }): JSX.Element {
  const [outcome, setOutcome] = useState(first);
  const [fields, setFields] = useState<readonly string[] | undefined>(undefined);
  const [busy, setBusy] = useState(false);
  const options = useRef<ReadOptions>({});
  const { preview } = outcome;
  const read: FileRead | undefined = 'plan' in outcome ? outcome : undefined;
  const reread = async (changes: ReadOptions): Promise<void> => {
    const asked = { ...options.current, ...changes };
    options.current = asked;
    setBusy(true);
    const next = await job('read', [file, asked, parts]).catch((error: unknown) => ({
      doubt: messageOf(error),
      preview: preview as Preview,
    }));
    if (options.current !== asked) return;
    setOutcome(next);
    setBusy(false);
  };
  const onMap = (next: string[]): void => {
    setFields(next);
    reread({ columns: columnsOf(next) });
  };
  const bad = read?.badRows.map((row) => phrase(row, APP_VOICE)) ?? [];
  return (
    <Dialog title={file.name} wide={Boolean(preview)} onClose={() => finish()}>
      {'doubt' in outcome && (
        <p class="remark error" role="alert">
          {outcome.doubt}. Say which column is which.
        </p>
      )}
      {preview && <Table preview={preview} fields={fields ?? preview.fields} onMap={onMap} />}
      {preview && (
        <div class="row">
          <Select<'stations' | 'tracks'>
            label="The rows are"
            value={preview.tracks ? 'tracks' : 'stations'}
            options={[
              ['stations', 'Stations'],
              ['tracks', 'Points of a route or of ships’ tracks'],
            ]}
            onChange={(rows) => reread({ rows })}
          />
          <Select
            label="Text encoding"
            value={options.current.encoding ?? ''}
            options={[['', 'Detect'], ...ENCODINGS.map((name) => [name, name] as const)]}
            onChange={(encoding) => reread({ encoding: encoding || undefined })}
          />
        </div>
      )}
      {bad.length > 0 && (
        <div class="remark warning" role="alert">
          <b>{counted(bad.length, preview ? 'row' : 'feature')} cannot be read:</b>
          <Lines lines={bad} most={LISTED} />
        </div>
      )}
      <div class="row">
        <Button look="primary" disabled={busy || !read || namesIn(read.plan).length === 0} run={() => finish(read)}>
          {bad.length > 0 ? 'Take the rest: ' : 'Take '}
          {read ? contentsOf(read.plan) : 'the rows'}
        </Button>
        <Button run={() => finish()}>Cancel</Button>
      </div>
    </Dialog>
  );
}
