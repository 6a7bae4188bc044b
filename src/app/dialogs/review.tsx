import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { OpenOptions } from '../../api/read.ts';
import { messageOf } from '../../base/input-error.ts';
import { phrase } from '../../base/messages/message.ts';
import { namesIn } from '../../plan/plan.ts';
import { Button } from '../parts/button.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { Lines } from '../parts/lines.tsx';
import { job } from '../state/jobs.ts';
import type { Review } from '../state/opening.ts';
import { contentsOf } from '../state/slots.ts';
import { APP_VOICE, inWords } from '../voice.ts';
import { counted, sentence } from '../words.ts';
import type { FileRead } from '../worker/files.ts';
import { ColumnTable, columnsOf, type Mapping } from './column-table.tsx';
import { WholeFile } from './whole-file.tsx';

const LISTED = 50;
/** Notes on what the user's own choices here have done. */
const ECHOED = ['layer_converted', 'datum_unshifted', 'crs_unused', 'grid_axes', 'values_replaced'];

/** Lets the user say which column is which and what holds for the whole file, and agree to leave bad rows out. */
export function ReviewFile({ review: { file, parts, first, finish } }: { readonly review: Review }): JSX.Element {
  const [outcome, setOutcome] = useState(first);
  const [failure, setFailure] = useState('');
  const [mapping, setMapping] = useState<Mapping>(new Map());
  const [options, setOptions] = useState<OpenOptions>({});
  const asked = useRef(options);
  const pending = useRef<Promise<FileRead | undefined>>(undefined);
  const { preview } = outcome;
  const read: FileRead | undefined = 'plan' in outcome && !failure ? outcome : undefined;
  const readAs = async (wanted: OpenOptions): Promise<FileRead | undefined> => {
    const next = await job('read', [file, wanted, parts]).catch((error: unknown) => messageOf(error, APP_VOICE));
    if (asked.current !== wanted) return;
    pending.current = undefined;
    setFailure(typeof next === 'string' ? next : '');
    if (typeof next === 'string') return;
    setOutcome(next);
    return 'plan' in next ? next : undefined;
  };
  const reread = (changes: OpenOptions): void => {
    asked.current = { ...asked.current, ...changes };
    setOptions(asked.current);
    pending.current = readAs(asked.current);
  };
  const onMap = (next: Mapping): void => {
    setMapping(next);
    reread({ columns: columnsOf(next) });
  };
  // The click that leaves a field also starts a reading. That one is taken, unless it leaves out more than was shown.
  const take = async (): Promise<void> => {
    const latest = pending.current ? await pending.current : read;
    if (latest && namesIn(latest.plan).length > 0 && latest.badRows.length <= (read?.badRows.length ?? 0))
      finish(latest);
  };
  const problem = failure || ('doubt' in outcome ? phrase({ ...outcome.doubt, place: undefined }, APP_VOICE) : '');
  const bad = read?.badRows.map((row) => phrase(row, APP_VOICE)) ?? [];
  const echoes = read?.notes.filter(({ code }) => ECHOED.includes(code)) ?? [];
  return (
    <Dialog title={file.name} wide={Boolean(preview)} onClose={() => finish()}>
      {problem && (
        <p class="remark error" role="alert">
          {failure ? `${failure}.` : sentence(problem)}
        </p>
      )}
      {preview && <ColumnTable preview={preview} mapping={mapping} onMap={onMap} />}
      {preview && (
        <WholeFile
          options={options}
          tracks={preview.tracks}
          settings={read?.plan.stations.map(({ settings }) => settings) ?? []}
          onChange={reread}
        />
      )}
      {echoes.length > 0 && (
        <p class="remark" role="status">
          {echoes.map((note) => inWords({ ...note, place: undefined })).join(' ')}
        </p>
      )}
      {bad.length > 0 && (
        <div class="remark warning" role="alert">
          <b>{counted(bad.length, preview && !preview.ofFeatures ? 'row' : 'feature')} cannot be read:</b>
          <Lines lines={bad} most={LISTED} />
        </div>
      )}
      <div class="row">
        <Button look="primary" disabled={!read || namesIn(read.plan).length === 0} run={take}>
          {bad.length > 0 ? 'Take the rest: ' : 'Take '}
          {read ? contentsOf(read.plan) : 'the rows'}
        </Button>
        <Button run={() => finish()}>Cancel</Button>
      </div>
    </Dialog>
  );
}
