import type { JSX } from 'preact';
import { warningGroups } from '../../api/summary.ts';
import type { Signal } from '../../coverage/signal.ts';
import type { Warning } from '../../coverage/warnings.ts';
import type { Station } from '../../plan/plan.ts';
import type { Changes } from '../../plan/settings.ts';
import { siteSettings } from '../../plan/site-edits.ts';
import { Button } from '../parts/button.tsx';
import { draft } from '../state/history.ts';
import { siteSeasKm2 } from '../state/inquiries.ts';
import { focusedSignals, isCurrent, selectedSignal, stationSummaries } from '../state/results.ts';
import { applyChanges, applyEach, deleteSelected, tryChanges } from '../state/stations.ts';
import { selectedSite, selectedStation, selectedStations } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { counted, distance, seaArea } from '../words.ts';
import { Answer } from './answer.tsx';
import { EstimateHint, Ground, isEstimate } from './ground.tsx';
import { SettingsForm, WarningNote } from './settings-form.tsx';
import { SiteHead } from './site.tsx';
import { CorrectionNote, TrialOffer } from './trial-tab.tsx';
import { Welcome } from './welcome.tsx';

function onTry(changes?: Changes): void {
  if (changes) tryChanges(changes);
  else draft.value = undefined;
}

function One({ station, signal }: { readonly station: Station; readonly signal: Signal }): JSX.Element {
  const { name, settings } = station;
  const { seaKm2, warnings = [] } = stationSummaries.value.get(name) ?? {};
  return (
    <>
      <SiteHead stations={[station]} />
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

/** A whole site's settings, with the height, azimuth and cost that it has as one. */
function SiteForm({ site }: { readonly site: readonly Station[] }): JSX.Element {
  const whole = siteSettings(site);
  const isStepped = site.some(
    ({ settings }) => (settings.height_m ?? settings.mast_m) !== (whole.height_m ?? whole.mast_m),
  );
  return (
    <>
      <p class="hint">
        These change all {site.length} together.
        {isStepped &&
          (whole.height_m ?? whole.mast_m) &&
          ' The height is the top antenna’s, and the rest move with it.'}
      </p>
      <SettingsForm
        key={site[0].name}
        settings={site.map(({ settings }) => ({ ...settings, ...whole }))}
        warnings={sharedWarnings(site)}
        onTry={onTry}
        onApply={applyChanges}
        onApplyEach={(changesFor) => applyEach(site, changesFor)}
      />
    </>
  );
}

const warningsOf = ({ name }: Station): readonly Warning[] => stationSummaries.value.get(name)?.warnings ?? [];

/** Those that every working station of a site has. */
function sharedWarnings(site: readonly Station[]): Warning[] {
  const [first = [], ...rest] = site.filter(({ settings }) => settings.enabled).map(warningsOf);
  return first.filter((warning) => rest.every((own) => own.map(inWords).includes(inWords(warning))));
}

function Site({ site }: { readonly site: readonly Station[] }): JSX.Element {
  const [signals, alike, shared] = [focusedSignals.value, selectedSignal.value, sharedWarnings(site)];
  const seaKm2 = siteSeasKm2.value?.get(site[0].name);
  const isOwn = (warning: Warning): boolean => !isEstimate(warning) && !shared.map(inWords).includes(inWords(warning));
  return (
    <>
      <SiteHead stations={site} />
      {alike ? (
        <Answer signal={alike} />
      ) : (
        <ul class="reaches" aria-label="Ranges">
          {signals.map(({ rangeKm, limitedBy }, i) => (
            <li key={site[i].name}>
              <span>{site[i].name}</span>{' '}
              <span>
                <b>{distance(rangeKm)}</b>, by <span class={limitedBy}>{limitedBy}</span>
              </span>
            </li>
          ))}
        </ul>
      )}
      <div>
        <p class="served" aria-busy={!isCurrent.value || seaKm2 === undefined}>
          <b>{seaKm2 === undefined ? '…' : seaArea(seaKm2)}</b> of sea served by the site
        </p>
        <Ground station={site[0]} signal={signals.reduce((top, one) => (one.heightM > top.heightM ? one : top))} />
        <EstimateHint warnings={site.flatMap(warningsOf)} />
      </div>
      {shared
        .filter((warning) => !warning.field && !isEstimate(warning))
        .map((warning) => (
          <WarningNote key={inWords(warning)} warning={warning} onApply={applyChanges} />
        ))}
      {warningGroups(site.flatMap(({ name }) => stationSummaries.value.get(name) ?? []))
        .filter(({ warning }) => isOwn(warning))
        .map(({ warning, names }) => (
          <p key={inWords(warning)} class="remark warning">
            {names.join(', ')}: {inWords(warning)}
          </p>
        ))}
      <SiteForm site={site} />
    </>
  );
}

export function Several(): JSX.Element {
  const stations = selectedStations.value;
  const title = counted(stations.length, 'station');
  const site = selectedSite.value;
  if (site) {
    return (
      <>
        <SiteHead stations={site} />
        <SiteForm site={site} />
      </>
    );
  }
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
  if (selectedSite.value) return <Site site={selectedSite.value} />;
  return selectedStations.value.length > 1 ? <Several /> : <Welcome />;
}
