import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { Station } from '../../plan/plan.ts';
import type { Declaration } from '../../plan/settings.ts';
import { readValue } from '../../plan/values.ts';
import type { Direction } from '../../trial/log.ts';
import type { StationTrial } from '../../trial/station.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { Field } from '../parts/field.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { Lines } from '../parts/lines.tsx';
import { settledPlan } from '../state/history.ts';
import {
  applyCorrections,
  closeLog,
  colourBy,
  isTrialCurrent,
  logs,
  openLogs,
  request,
  trial,
  trialFailure,
  tries,
} from '../state/trial.ts';
import { colouring, colourings } from '../trial-colours.ts';
import { inWords } from '../voice.ts';
import { counted, distanceUnit, figure, kmPerUnit, sentence, signed } from '../words.ts';
import { FiguresTable, isDue, TrialResult } from './trial-result.tsx';

const DISTANCE: Declaration<number> = { label: '', unit: 'km', initial: 0, bounds: [0, 20_000] };
/** Blank ends of the range. */
const OPEN_KM = [0.25, Infinity] as const;

function ask(changes: typeof request.value): void {
  request.value = { ...request.peek(), ...changes };
}

function RangeEnd({ end, label }: { readonly end: 0 | 1; readonly label: string }): JSX.Element {
  const rangeKm = request.value.rangeKm ?? OPEN_KM;
  const take = (text: string): void => {
    const km = text.trim() ? readValue(label, DISTANCE, text, { unit: distanceUnit() }) : OPEN_KM[end];
    const next = end ? ([rangeKm[0], km] as const) : ([km, rangeKm[1]] as const);
    if (next[0] >= next[1]) throw new InputError(message('distances_reversed'));
    ask({ rangeKm: next });
  };
  const value = rangeKm[end] === OPEN_KM[end] ? '' : String(Number((rangeKm[end] / kmPerUnit()).toPrecision(4)));
  return <Field label={label} unit={distanceUnit()} value={value} placeholder="any" unsigned onCommit={take} />;
}

function Choices(): JSX.Element {
  const { stations } = settledPlan.value;
  const { station, direction } = request.value;
  return (
    <div class="fields">
      <RangeEnd end={0} label="Nearest to use" />
      <RangeEnd end={1} label="Furthest to use" />
      <Select<Direction | ''>
        label="Measured at"
        value={direction ?? ''}
        options={[
          ['', 'As in the log'],
          ['downlink', 'The ship'],
          ['uplink', 'The station'],
        ]}
        onChange={(next) => ask({ direction: next || undefined })}
      />
      {colourings.value.length > 1 && (
        <Select<'error' | 'level'>
          label="Colour the map by"
          value={colouring.value}
          options={[
            ['error', 'Error'],
            ['level', 'Level'],
          ]}
          onChange={(next) => {
            colourBy.value = next;
          }}
        />
      )}
      {stations.length > 1 && (
        <Select<string>
          label="The log is of"
          value={stations.some(({ name }) => name === station) ? station : ''}
          options={[['', 'Those named, or the nearest'], ...stations.map(({ name }) => [name, name] as const)]}
          onChange={(next) => ask({ station: next || undefined })}
        />
      )}
    </div>
  );
}

function Stations({ trials }: { readonly trials: readonly StationTrial[] }): JSX.Element {
  const [picked, pick] = useState('');
  const shown = trials.find(({ name }) => name === picked) ?? trials[0];
  const due = trials.filter(isDue);
  const titleOf = ({ name }: StationTrial): JSX.Element =>
    name === shown.name ? (
      <b>{name}</b>
    ) : (
      <Button look="link" run={() => pick(name)}>
        {name}
      </Button>
    );
  return (
    <>
      {trials.length > 1 && (
        <section>
          <FiguresTable of="Station" rows={trials.map((one) => ({ ...one, title: titleOf(one) }))} />
          {due.length > 1 && due.every(({ warnings }) => warnings.length === 0) && (
            <Button disabled={!isTrialCurrent.value} run={() => applyCorrections(due)}>
              Correct {counted(due.length, 'station')}
            </Button>
          )}
        </section>
      )}
      <TrialResult trial={shown} />
    </>
  );
}

function Pending(): JSX.Element {
  if (settledPlan.value.stations.length === 0)
    return (
      <p>The readings are on the map. Click where the station stands, or open its plan, to see how it was predicted.</p>
    );
  if (!trialFailure.value) return <p aria-busy="true">Setting the log against the prediction…</p>;
  return (
    <p class="remark warning">
      {sentence(trialFailure.value)}{' '}
      <Button look="link" run={() => tries.value++}>
        Try again
      </Button>
    </p>
  );
}

export function TrialTab(): JSX.Element {
  const { stations = [], notes = [] } = trial.value ?? {};
  return (
    <>
      <section class="trial-head">
        <div class="heading">
          <h2>Sea trial{stations.length === 1 && ` of ${stations[0].name}`}</h2>
          <Button look="quiet" icon="close" label="Close the trial" run={() => closeLog()} />
        </div>
        {stations.length === 0 && <Pending />}
      </section>
      {stations.length > 0 && <Stations trials={stations} />}
      <section>
        <Choices />
        <ul class="logs" aria-label="Logs">
          {logs.value?.files.map((file) => (
            <li key={file.name}>
              <span>{file.name}</span>
              <Button look="quiet" icon="close" label={`Close ${file.name}`} run={() => closeLog(file)} />
            </li>
          ))}
        </ul>
        {notes.length > 0 && (
          <div class="remark hint">
            <Lines lines={notes.map(inWords)} most={8} />
          </div>
        )}
        <div class="row">
          <FileInput label="Add a log…" onFiles={openLogs} />
        </div>
        <p class="hint">A log is not kept in the plan. Only the correction and its scatter are.</p>
      </section>
    </>
  );
}

/** In a station's panel: what a trial left on it. */
export function CorrectionNote({ settings }: Pick<Station, 'settings'>): JSX.Element | null {
  const { correction_db: correctionDb, scatter_db: scatterDb } = settings;
  if (correctionDb === 0 && scatterDb === null) return null;
  return (
    <p class="hint">
      Corrected by {signed(correctionDb)} dB
      {scatterDb !== null && ` from a sea trial, whose points scatter by ${figure(scatterDb, 1)} dB about it`}.
    </p>
  );
}

/** Folded away at the foot of a station's settings. */
export function TrialOffer({ name }: Pick<Station, 'name'>): JSX.Element {
  return (
    <details class="trial-offer">
      <summary>Sea trial</summary>
      <p class="hint">
        Set the prediction against a log from AIS, Meshtastic, TTN Mapper or a phone, or a table of lat, lon and
        level_dbm.
      </p>
      <FileInput label="Open a log…" onFiles={(files) => openLogs(files, name)} />
    </details>
  );
}
