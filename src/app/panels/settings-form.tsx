import { Fragment, type JSX } from 'preact';
import { MODELS } from '../../coverage/models.ts';
import type { Warning } from '../../coverage/warnings.ts';
import {
  type Changes,
  type Declaration,
  P1812_KEYS,
  SETTINGS,
  type SettingKey,
  type Settings,
} from '../../plan/settings.ts';
import { SYSTEMS } from '../../plan/systems/index.ts';
import { isBlank, readValue } from '../../plan/values.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { Field } from '../parts/field.tsx';
import { attempt } from '../state/notices.ts';

interface Props {
  /** Those of every station being edited. */
  readonly settings: readonly Settings[];
  readonly warnings: readonly Warning[];
  readonly onTry?: (changes?: Changes) => void;
  readonly onApply: (changes: Changes) => void;
}

const STEPS: Partial<Record<SettingKey, number>> = {
  height_m: 10,
  mast_m: 5,
  extra_chips: 4,
  k_factor: 0.1,
  azimuth_deg: 5,
};

function choiceText(key: SettingKey, choice: string | number | boolean): string {
  if (key === 'system') return SYSTEMS[choice as Settings['system']].label;
  if (key === 'model') return MODELS[choice as Settings['model']].label;
  if (typeof choice === 'boolean') return choice ? 'Yes' : 'No';
  return `${choice} ${SETTINGS[key].unit}`.trim();
}

/** The few settings that matter first, then the rest under their headings. */
function groupsFor(all: readonly Settings[]): [string, SettingKey[]][] {
  const timing = [...new Set(all.flatMap(({ system }) => SYSTEMS[system].timingKeys))];
  const p1812 = all.some(({ model }) => model === 'p1812') ? P1812_KEYS : [];
  return [
    ['', ['height_m', 'mast_m', 'power_w', ...timing.slice(0, 1), 'gain_dbi', 'threshold_dbm', 'system', 'model']],
    [
      'Ship and link budget',
      [
        'mobile_height_m',
        'mobile_gain_dbi',
        'feeder_loss_db',
        'fade_margin_db',
        'mobile_power_w',
        'station_threshold_dbm',
      ],
    ],
    ['Sector antenna', ['azimuth_deg', 'beamwidth_deg', 'front_to_back_db']],
    ['Timing, propagation and cost', [...timing.slice(1), 'timing_km', 'frequency_mhz', 'k_factor', ...p1812, 'cost']],
  ];
}

export function WarningNote({ warning, onApply }: { warning: Warning } & Pick<Props, 'onApply'>): JSX.Element {
  const { text, fix } = warning;
  return (
    <p class="remark warning">
      {text}{' '}
      {fix && (
        <Button look="link" run={() => onApply(fix.changes)}>
          {fix.label}
        </Button>
      )}
    </p>
  );
}

function Setting({ name, settings, onTry, onApply }: Props & { readonly name: SettingKey }): JSX.Element {
  const { label, unit, choices, bounds }: Declaration = SETTINGS[name];
  const value = settings.every((one) => one[name] === settings[0][name]) ? settings[0][name] : undefined;
  if (choices) {
    return (
      <Select
        label={label}
        name={name}
        value={value ?? undefined}
        options={choices.map((choice) => [choice, choiceText(name, choice)] as const)}
        onChange={(choice) => attempt(() => onApply({ [name]: choice }))}
      />
    );
  }
  const changesOf = (text: string): Changes => ({
    [name]: isBlank(text) ? null : readValue(label, SETTINGS[name] as Declaration, text),
  });
  return (
    <Field
      label={label}
      name={name}
      unit={unit}
      value={typeof value === 'number' ? String(Number(value.toPrecision(name === 'k_factor' ? 4 : 12))) : ''}
      placeholder={value === undefined ? 'mixed' : 'none'}
      step={STEPS[name] ?? 1}
      unsigned={bounds && bounds[0] >= 0}
      onTry={(text) => {
        const changes = text === undefined ? undefined : changesOf(text);
        onTry?.(changes);
      }}
      onCommit={(text) => onApply(changesOf(text))}
    />
  );
}

export function SettingsForm(props: Props): JSX.Element {
  const warningsOn = (key: SettingKey): Warning[] => props.warnings.filter(({ field }) => field === key);
  const fields = (keys: SettingKey[]): JSX.Element => (
    <div class="fields">
      {keys.map((key) => (
        <Fragment key={key}>
          <Setting {...props} name={key} />
          {warningsOn(key).map((warning) => (
            <WarningNote key={warning.text} warning={warning} onApply={props.onApply} />
          ))}
        </Fragment>
      ))}
    </div>
  );
  return (
    <div class="settings">
      {groupsFor(props.settings).map(([heading, keys]) =>
        heading ? (
          <details key={heading}>
            <summary>
              {heading}
              {keys.flatMap(warningsOn).length > 0 && <span class="badge">warning</span>}
            </summary>
            {fields(keys)}
          </details>
        ) : (
          <Fragment key="first">{fields(keys)}</Fragment>
        ),
      )}
    </div>
  );
}
