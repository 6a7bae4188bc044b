import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { messageOf } from '../../base/input-error.ts';
import type { Declaration } from '../../plan/settings.ts';
import { readValue } from '../../plan/values.ts';
import type { Action } from '../state/notices.ts';
import { APP_VOICE } from '../voice.ts';
import { distanceUnit, kmPerUnit, sentence } from '../words.ts';
import { Button } from './button.tsx';

interface Props {
  readonly label: string;
  readonly value: string;
  readonly name?: string;
  readonly unit?: string;
  readonly placeholder?: string;
  /** `title` and `line` have no visible label. */
  readonly look?: 'title' | 'line' | 'wide';
  /** What the arrow keys add. */
  readonly step?: number;
  readonly unsigned?: boolean;
  /** Shows the effect of text still being typed; with nothing, ends that. Either callback throws to refuse. */
  readonly onTry?: (text?: string) => void;
  /** A way to have a refused text after all. */
  readonly remedyFor?: (text: string) => Action | undefined;
  readonly onCommit: (text: string) => void;
}

/** A text that takes effect on Enter or on leaving it. Esc takes the typing back, and a refusal shows beneath. */
export function Field({
  label,
  value,
  name,
  unit,
  placeholder,
  look,
  step,
  unsigned,
  onTry,
  remedyFor,
  onCommit,
}: Props): JSX.Element {
  const id = useId();
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const [error, setError] = useState('');
  const accepted = (action: () => void): boolean => {
    try {
      action();
      setError('');
      return true;
    } catch (cause) {
      onTry?.();
      setError(sentence(messageOf(cause, APP_VOICE)));
      return false;
    }
  };
  const commit = (text = typed): void => {
    if (text !== undefined && accepted(() => onCommit(text))) setTyped(undefined);
  };
  const remedy = error && typed !== undefined ? remedyFor?.(typed) : undefined;
  const type = (text: string): void => {
    setTyped(text);
    accepted(() => onTry?.(/\d/.test(text) ? text : undefined));
  };
  const press = (event: KeyboardEvent): void => {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.key === 'Enter') commit();
    else if (event.key === 'Escape') {
      accepted(() => onTry?.());
      setTyped(undefined);
      if (typed === undefined) (event.currentTarget as HTMLElement).blur();
    } else if (steps && step && Number.isFinite(Number(typed ?? value))) {
      event.preventDefault();
      type(String(Number((Number(typed ?? value) + steps * step).toPrecision(10))));
    }
  };
  return (
    <>
      <div class={`field ${look ?? ''}`}>
        <label for={id} class={look === 'title' || look === 'line' ? 'unseen' : undefined}>
          {label}
          {unit && <span class="unseen">, {unit}</span>}
        </label>
        <div class="entry">
          <input
            id={id}
            name={name}
            value={typed ?? value}
            placeholder={placeholder}
            inputMode={unsigned ? 'decimal' : undefined}
            autocomplete="off"
            spellcheck={false}
            aria-invalid={Boolean(error)}
            aria-describedby={error ? `${id}-error` : undefined}
            data-typing={String(typed !== undefined)}
            onInput={(event) => type(event.currentTarget.value)}
            onKeyDown={press}
            onBlur={() => commit()}
          />
          {unit && <span aria-hidden="true">{unit}</span>}
        </div>
      </div>
      {error && (
        <p class="remark error" role="alert" id={`${id}-error`}>
          {error}
          {remedy && ' '}
          {remedy && (
            <Button look="link" run={() => accepted(remedy.run) && setTyped(undefined)}>
              {remedy.label}
            </Button>
          )}
        </p>
      )}
    </>
  );
}

interface NumberProps {
  readonly declared: Declaration<number>;
  readonly value: number;
  readonly onChange: (value: number) => void;
}

/** A number that is no part of the plan. One declared in km is shown and typed in the user's unit of distance. */
export function NumberField({ declared, value, onChange }: NumberProps): JSX.Element {
  const isDistance = declared.unit === 'km';
  const unit = isDistance ? distanceUnit() : declared.unit;
  const take = (text: string): void =>
    onChange(readValue(declared.label, declared, text, isDistance ? { unit } : undefined));
  return (
    <Field
      label={declared.label}
      unit={unit}
      value={String(Number((value / (isDistance ? kmPerUnit() : 1)).toPrecision(isDistance ? 4 : 12)))}
      step={1}
      unsigned
      onTry={(text) => text !== undefined && take(text)}
      onCommit={take}
    />
  );
}
