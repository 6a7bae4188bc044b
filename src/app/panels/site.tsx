import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { SECTOR_COUNTS } from '../../coverage/sectors.ts';
import { readPosition } from '../../formats/coordinates.ts';
import type { Station } from '../../plan/plan.ts';
import { namesOf } from '../../plan/site-edits.ts';
import { nameInSite, siteName, siteWith } from '../../plan/sites.ts';
import { Button } from '../parts/button.tsx';
import { Field } from '../parts/field.tsx';
import { settledPlan } from '../state/history.ts';
import { selectedSignal } from '../state/results.ts';
import { addSectors, duplicateSelected, moveSelected, renameSelectedSite, switchOn } from '../state/sites.ts';
import { deleteSelected, renameSelected } from '../state/stations.ts';
import { select, selectedNames } from '../state/view.ts';
import { bearing, positionText } from '../words.ts';

const COUNT_WORDS = { 2: 'Two', 3: 'Three', 6: 'Six' };

interface SwitchProps {
  readonly title: string;
  readonly names: readonly string[];
  readonly isOn: boolean;
}

/** One click takes stations out of service, or puts them back. */
export function Switch({ title, names, isOn }: SwitchProps): JSX.Element {
  return (
    <span class={isOn ? 'switch' : 'switch off'}>
      <Button
        look="quiet"
        icon="power"
        label={`Switch ${isOn ? 'off' : 'on'} ${title}`}
        run={() => switchOn(names, !isOn)}
      />
    </span>
  );
}

/** Chooses between a whole site and each of its stations. */
function Sectors({ site }: { readonly site: readonly Station[] }): JSX.Element {
  const isWhole = selectedNames.value.length > 1;
  return (
    <fieldset class="sectors" aria-label={`Stations of ${siteName(site)}`}>
      <Button pressed={isWhole} run={() => select(namesOf(site))}>
        All
      </Button>
      {site.map(({ name, settings: { azimuth_deg: azimuthDeg, enabled } }) => (
        <Button key={name} pressed={!isWhole && selectedNames.value[0] === name} run={() => select([name])}>
          <span>{nameInSite(site, name)}</span>{' '}
          <small>{enabled ? azimuthDeg !== null && bearing(azimuthDeg) : 'off'}</small>
        </Button>
      ))}
    </fieldset>
  );
}

/** The top of the panel for one station or a whole site: what and where it is, and what can be done to it as one. */
export function SiteHead({ stations }: { readonly stations: readonly Station[] }): JSX.Element {
  const [isAsking, setAsking] = useState(false);
  const [first] = stations;
  const [site, title, where] = [
    siteWith(settledPlan.value, first.name),
    siteName(stations),
    positionText(first.position),
  ];
  const isOn = stations.some(({ settings }) => settings.enabled);
  const canSplit = stations.length === 1 && (site.length === 1 || first.settings.azimuth_deg === null);
  const move = (text: string): void => {
    if (text !== where) moveSelected(readPosition(text));
  };
  const rename = stations.length > 1 ? renameSelectedSite : renameSelected;
  return (
    <div class="site">
      <div class="heading">
        <Field key={title} look="title" label="Name" name="name" value={title} onCommit={rename} />
        <Switch title={title} names={namesOf(stations)} isOn={isOn} />
        <Button look="quiet" icon="copy" label={`Duplicate ${title}`} run={duplicateSelected} />
        <Button look="quiet" icon="bin" label={`Delete ${title}`} run={deleteSelected} />
      </div>
      <div class="heading">
        <Field key={title} look="line" label="Position" name="position" value={where} onCommit={move} />
        {canSplit && (
          <button type="button" class="link hint" aria-expanded={isAsking} onClick={() => setAsking(!isAsking)}>
            Add sectors
          </button>
        )}
      </div>
      {canSplit && isAsking && (
        <fieldset class="sectors" aria-label="How many sectors">
          {SECTOR_COUNTS.map((count) => (
            <Button
              key={count}
              run={() => {
                setAsking(false);
                return addSectors(first, count, selectedSignal.peek()?.rangeKm ?? 0);
              }}
            >
              {COUNT_WORDS[count]} sectors
            </Button>
          ))}
        </fieldset>
      )}
      {site.length > 1 && <Sectors site={site} />}
      {!isOn && (
        <p class="remark warning">
          Switched off, so it serves nothing.{' '}
          <Button look="link" run={() => switchOn(namesOf(stations), true)}>
            Switch it on
          </Button>
        </p>
      )}
    </div>
  );
}
