import { Fragment, type JSX } from 'preact';
import { phrase } from '../../base/messages/message.ts';
import type { Signal } from '../../coverage/signal.ts';
import type { Warning } from '../../coverage/warnings.ts';
import { formFor, valueLabel } from '../../plan/form.ts';
import {
  type Changes,
  type Declaration,
  GROUPS,
  SETTINGS,
  type SettingKey,
  type Settings,
} from '../../plan/settings.ts';
import { readChange } from '../../plan/values.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { Field } from '../parts/field.tsx';
import { type Action, attempt } from '../state/notices.ts';
import { APP_VOICE, inWords } from '../voice.ts';
import { PatternCuts } from './pattern-cuts.tsx';
import { PatternMenu } from './pattern-menu.tsx';
import { LoraMenus, ShipMenu } from './presets.tsx';
import { modelOffer, TimeAdvice } from './reliability.tsx';

interface Props {
  /** Those of every station being edited. */
  readonly settings: readonly Settings[];
  readonly warnings: readonly Warning[];
  readonly onTry?: (changes?: Changes) => void;
  readonly onApply: (changes: Changes) => void;
  /** For changes that depend on each station's own settings, where there are several. */
  readonly onApplyEach?: (changesFor: (own: Settings) => Changes) => void;
  /** That of the one station being edited. */
  readonly signal?: Signal;
}

export function WarningNote({ warning, onApply }: { warning: Warning } & Pick<Props, 'onApply'>): JSX.Element {
  const { fix } = warning;
  return (
    <p class="remark warning">
      {inWords(warning)}{' '}
      {fix && (
        <Button look="link" run={() => onApply(fix.changes)}>
          {phrase(fix.label, APP_VOICE)}
        </Button>
      )}
    </p>
  );
}

export function Setting({ name, settings, onTry, onApply }: Props & { readonly name: SettingKey }): JSX.Element {
  const { label, unit, choices, bounds, step = 1 }: Declaration = SETTINGS[name];
  const value = settings.every((one) => one[name] === settings[0][name]) ? settings[0][name] : undefined;
  if (name === 'antenna') return <PatternMenu value={value as Settings['antenna']} onApply={onApply} />;
  if (choices) {
    return (
      <Select
        label={label}
        name={name}
        value={value ?? undefined}
        options={choices.map((choice) => [choice, valueLabel(name, choice)] as const)}
        onChange={(choice) => attempt(() => onApply({ [name]: choice }))}
      />
    );
  }
  const changesOf = (text: string): Changes => readChange(name, text, label);
  const remedyFor = (text: string): Action | undefined => {
    try {
      return modelOffer(settings, changesOf(text), onApply);
    } catch {
      // No model takes a text that is not even a value.
      return undefined;
    }
  };
  return (
    <Field
      label={label}
      name={name}
      unit={unit}
      value={typeof value === 'number' ? String(Number(value.toPrecision(step < 1 ? 4 : 12))) : ''}
      placeholder={value === undefined ? 'mixed' : 'none'}
      step={step}
      // The power needs a keyboard with letters, for "36 dBm" or "100 W ERP".
      unsigned={bounds && bounds[0] >= 0 && name !== 'power_w'}
      onTry={(text) => {
        const changes = text === undefined ? undefined : changesOf(text);
        onTry?.(changes);
      }}
      remedyFor={remedyFor}
      onCommit={(text) => onApply(changesOf(text))}
    />
  );
}

export function SettingsForm(props: Props): JSX.Element {
  const warningsOn = (key: SettingKey): Warning[] => props.warnings.filter(({ field }) => field === key);
  const { settings, signal, onApply, onApplyEach = (changesFor) => onApply(changesFor(settings[0])) } = props;
  const fields = (keys: readonly SettingKey[], heading = ''): JSX.Element => (
    <div class="fields">
      {heading === GROUPS.ship && (
        <div class="whole">
          <ShipMenu settings={settings} onApply={onApplyEach} />
        </div>
      )}
      {keys.map((key) => (
        <Fragment key={key}>
          <Setting {...props} name={key} />
          {key === 'time_pct' && <TimeAdvice {...props} />}
          {warningsOn(key).map((warning) => (
            <WarningNote key={inWords(warning)} warning={warning} onApply={props.onApply} />
          ))}
        </Fragment>
      ))}
      {!heading && settings.every(({ system }) => system === 'lora') && (
        <LoraMenus settings={settings} onApply={onApplyEach} />
      )}
      {heading === GROUPS.antenna && signal && <PatternCuts signal={signal} />}
    </div>
  );
  return (
    <div class="settings">
      {formFor(props.settings).map(({ heading, keys }) =>
        heading ? (
          <details key={heading}>
            <summary>
              {heading}
              {keys.flatMap(warningsOn).length > 0 && <span class="badge">warning</span>}
            </summary>
            {fields(keys, heading)}
          </details>
        ) : (
          <Fragment key="first">{fields(keys)}</Fragment>
        ),
      )}
    </div>
  );
}
