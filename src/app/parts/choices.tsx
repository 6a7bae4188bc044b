import type { ComponentChildren, JSX } from 'preact';
import { useId } from 'preact/hooks';

interface Props<Value> {
  readonly label: string;
  readonly name?: string;
  /** Undefined where several things differ. */
  readonly value: Value | undefined;
  readonly options: readonly (readonly [Value, string])[];
  /** What a menu shows when `value` is undefined. */
  readonly unlisted?: string;
  readonly onChange: (value: Value) => void;
}

export function Select<Value>({
  label,
  name,
  value,
  options,
  unlisted = 'Mixed',
  onChange,
}: Props<Value>): JSX.Element {
  const id = useId();
  const pick = (text: string): void => {
    for (const [option] of options) if (String(option) === text) onChange(option);
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} name={name} value={String(value)} onChange={(event) => pick(event.currentTarget.value)}>
        {value === undefined && (
          <option value="undefined" disabled>
            {unlisted}
          </option>
        )}
        {options.map(([option, text]) => (
          <option key={String(option)} value={String(option)}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

export function Radios<Value>({ label, value, options, onChange }: Props<Value>): JSX.Element {
  const group = useId();
  return (
    <fieldset>
      <legend>{label}</legend>
      {options.map(([option, text]) => (
        <label class="check" key={text}>
          <input type="radio" name={group} checked={option === value} onChange={() => onChange(option)} />
          {text}
        </label>
      ))}
    </fieldset>
  );
}

interface CheckProps {
  readonly checked: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly children: ComponentChildren;
}

export function Check({ checked, onChange, children }: CheckProps): JSX.Element {
  return (
    <label class="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.currentTarget.checked)} />
      <span>{children}</span>
    </label>
  );
}
