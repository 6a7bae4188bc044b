import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { OpenOptions } from '../../api/read.ts';
import { valueLabel } from '../../plan/form.ts';
import { SETTING_KEYS, SETTINGS, type SettingKey, type Settings, SYSTEM_IDS } from '../../plan/settings.ts';
import { defaultSettings } from '../../plan/systems/index.ts';
import { Setting } from '../panels/settings-form.tsx';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { Field } from '../parts/field.tsx';

const ENCODINGS = ['utf-8', 'windows-1252', 'cp949', 'shift_jis', 'windows-1250', 'windows-1251', 'gbk', 'big5'];

interface Props {
  readonly options: OpenOptions;
  readonly tracks: boolean;
  /** Those of the stations as they now read. */
  readonly settings: readonly Settings[];
  readonly onChange: (changes: OpenOptions) => void;
}

function EveryStation({ options: { set = {} }, settings, onChange }: Props): JSX.Element {
  const [keys, setKeys] = useState<readonly SettingKey[]>([]);
  const without = (key: SettingKey): typeof set =>
    Object.fromEntries(Object.entries(set).filter(([one]) => one !== key && !(key === 'power_w' && one === 'eirpDbm')));
  // A file's patterns are not open yet, so they cannot be chosen here.
  const offered = SETTING_KEYS.filter((key) => key !== 'system' && key !== 'antenna' && !keys.includes(key));
  const shown = settings.length > 0 ? settings : [{ ...defaultSettings(set.system), ...set }];
  return (
    <fieldset>
      <legend>For every station</legend>
      <div class="whole-file">
        <Select<Settings['system'] | ''>
          label="Radio system"
          value={set.system ?? ''}
          options={[['', 'As the file says'], ...SYSTEM_IDS.map((id) => [id, valueLabel('system', id)] as const)]}
          onChange={(system) => onChange({ set: { ...without('system'), ...(system && { system }) } })}
        />
        {keys.map((key) => (
          <div key={key} class="added">
            <Setting
              name={key}
              settings={shown}
              warnings={[]}
              onApply={(changes) => onChange({ set: { ...without(key), ...changes } })}
            />
            <Button
              look="quiet"
              icon="close"
              label={`${SETTINGS[key].label}: as the file says`}
              run={() => {
                setKeys(keys.filter((one) => one !== key));
                onChange({ set: without(key) });
              }}
            />
          </div>
        ))}
        <Select<SettingKey | ''>
          key={keys.length}
          label="Another setting"
          value=""
          options={[['', 'Choose…'], ...offered.map((key) => [key, SETTINGS[key].label] as const)]}
          onChange={(key) => key && setKeys([...keys, key])}
        />
      </div>
    </fieldset>
  );
}

/** What the user can say of a file as a whole. */
export function WholeFile(props: Props): JSX.Element {
  const { options, tracks, onChange } = props;
  return (
    <>
      <div class="whole-file">
        <Select<'stations' | 'tracks'>
          label="The rows are"
          value={options.rows ?? (tracks ? 'tracks' : 'stations')}
          options={[
            ['stations', 'Stations'],
            ['tracks', 'Points of a route or of ships’ tracks'],
          ]}
          onChange={(rows) => onChange({ rows })}
        />
        <Field
          label="Coordinate system (EPSG code)"
          value={options.crs ?? ''}
          placeholder="WGS 84"
          onCommit={(text) => onChange({ crs: text.trim() || undefined })}
        />
        <Select
          label="Text encoding"
          value={options.encoding ?? ''}
          options={[['', 'Detect'], ...ENCODINGS.map((name) => [name, name] as const)]}
          onChange={(encoding) => onChange({ encoding: encoding || undefined })}
        />
      </div>
      {!tracks && <EveryStation {...props} />}
    </>
  );
}
