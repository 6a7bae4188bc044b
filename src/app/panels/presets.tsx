import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Changes, Settings } from '../../plan/settings.ts';
import { hasAll, SHIPS, shipChanges } from '../../plan/ships.ts';
import { LORA_MODES, LORA_REGIONS, loraPreset } from '../../plan/systems/lora.ts';
import { Select } from '../parts/choices.tsx';
import { attempt } from '../state/notices.ts';

/** Menus that only fill in settings. Each shows the entry that the settings match, so it never claims what is not so. */

interface Props {
  /** Those of every station that the menu changes. */
  readonly settings: readonly Settings[];
  readonly onApply: (changesFor: (own: Settings) => Changes) => void;
}

/** Several entries can give the same settings. Of those, the one last picked is shown. */
const picked = signal<Readonly<Record<string, object>>>({});

interface MenuProps<Entry> {
  readonly label: string;
  readonly name: string;
  readonly entries: readonly Entry[];
  readonly shown: Entry | undefined;
  readonly onPick: (entry: Entry) => void;
}

function Menu<Entry extends { label: string }>({ label, name, entries, shown, onPick }: MenuProps<Entry>): JSX.Element {
  const pick = (text: string): void => {
    const entry = entries.find((one) => one.label === text);
    if (!entry) return;
    picked.value = { ...picked.peek(), [name]: entry };
    attempt(() => onPick(entry));
  };
  const options = entries.map((one) => [one.label, one.label] as const);
  return (
    <Select label={label} name={name} value={shown?.label} options={options} unlisted="Other figures" onChange={pick} />
  );
}

function matching<Entry>(name: string, entries: readonly Entry[], fits: (entry: Entry) => boolean): Entry | undefined {
  const fitting = entries.filter(fits);
  return fitting.find((entry) => entry === picked.value[name]) ?? fitting[0];
}

export function ShipMenu({ settings, onApply, label = 'Ship' }: Props & { readonly label?: string }): JSX.Element {
  return (
    <Menu
      label={label}
      name="ship"
      entries={SHIPS}
      shown={matching('ship', SHIPS, (ship) => settings.every((own) => hasAll(own, shipChanges(ship, own))))}
      onPick={(ship) => onApply((own) => shipChanges(ship, own))}
    />
  );
}

export function LoraMenus({ settings, onApply }: Props): JSX.Element {
  const mode = matching('lora_preset', LORA_MODES, ({ shipDbm, stationDbm }) =>
    settings.every((own) => hasAll(own, { threshold_dbm: shipDbm, station_threshold_dbm: stationDbm })),
  );
  const region = matching('lora_region', LORA_REGIONS, ({ meshtastic, lorawan }) =>
    settings.every((own) => [meshtastic, lorawan].some(({ frequencyMhz }) => frequencyMhz === own.frequency_mhz)),
  );
  return (
    <>
      <Menu
        label="Region"
        name="lora_region"
        entries={LORA_REGIONS}
        shown={region}
        onPick={(entry) => onApply((own) => loraPreset(mode, entry, own))}
      />
      <div class="whole">
        <Menu
          label="Preset"
          name="lora_preset"
          entries={LORA_MODES}
          shown={mode}
          onPick={(entry) => onApply((own) => loraPreset(entry, region, own))}
        />
      </div>
    </>
  );
}
