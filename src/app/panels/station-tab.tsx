import type { JSX } from 'preact';
import type { Signal } from '../../coverage/signal.ts';
import { readPosition } from '../../formats/coordinates.ts';
import { moveStation } from '../../plan/edits.ts';
import type { Station } from '../../plan/plan.ts';
import type { Changes } from '../../plan/settings.ts';
import { Button } from '../parts/button.tsx';
import { Field } from '../parts/field.tsx';
import { draft, edit } from '../state/history.ts';
import { isCurrent, selectedSignal, stationSummaries } from '../state/results.ts';
import { applyChanges, applyEach, deleteSelected, tryChanges } from '../state/stations.ts';
import { selectedStation, selectedStations, wantedView } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { counted, positionText, seaArea } from '../words.ts';
import { Answer } from './answer.tsx';
import { EstimateHint, Ground, isEstimate } from './ground.tsx';
import { NameRow } from './name-row.tsx';
import { SettingsForm, WarningNote } from './settings-form.tsx';
import { CorrectionNote, TrialOffer } from './trial-tab.tsx';
import { Welcome } from './welcome.tsx';

function onTry(changes?: Changes): void {
  if (changes) tryChanges(changes);
  else draft.value = undefined;
}

function One({ station, signal }: { readonly station: Station; readonly signal: Signal }): JSX.Element {
  const { name, position, settings } = station;
  const { seaKm2, warnings = [] } = stationSummaries.value.get(name) ?? {};
  const move = (text: string): void => {
    if (text === positionText(position)) return;
    edit((plan) => moveStation(plan, name, readPosition(text)));
    wantedView.value = { reveal: readPosition(text) };
  };
  return (
    <>
      <div>
        <NameRow name={name} />
        <Field key={name} look="line" label="Position" name="position" value={positionText(position)} onCommit={move} />
      </div>
      <Answer signal={signal} />
      <div>
        <p class="served" aria-busy={!isCurrent.value}>
          <b>{seaKm2 === undefined ? '…' : seaArea(seaKm2)}</b> of sea served
        </p>
        <Ground station={station} signal={signal} />
        <EstimateHint warnings={warnings} />
        <CorrectionNote settings={settings} />
      </div>
      {warnings
        .filter((warning) => !warning.field && !isEstimate(warning))
        .map((warning) => (
          <WarningNote key={inWords(warning)} warning={warning} onApply={applyChanges} />
        ))}
      <SettingsForm
        key={name}
        settings={[settings]}
        signal={signal}
        warnings={warnings}
        onTry={onTry}
        onApply={applyChanges}
      />
      <TrialOffer name={name} />
    </>
  );
}

export function Several(): JSX.Element {
  const stations = selectedStations.value;
  const title = counted(stations.length, 'station');
  return (
    <>
      <div class="heading">
        <h2>Edit {title} together</h2>
        <Button look="quiet" icon="bin" label={`Delete ${title}`} run={deleteSelected} />
      </div>
      <SettingsForm
        settings={stations.map(({ settings }) => settings)}
        warnings={[]}
        onTry={onTry}
        onApply={applyChanges}
        onApplyEach={(changesFor) => applyEach(stations, changesFor)}
      />
    </>
  );
}

export function StationTab(): JSX.Element {
  const [station, signal] = [selectedStation.value, selectedSignal.value];
  if (station && signal) return <One station={station} signal={signal} />;
  return selectedStations.value.length > 1 ? <Several /> : <Welcome />;
}
