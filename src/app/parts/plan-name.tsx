import type { JSX } from 'preact';
import { plan } from '../state/history.ts';
import { describePlan } from '../state/siting.ts';
import { Field } from './field.tsx';

export function PlanName(): JSX.Element {
  return (
    <Field
      look="wide"
      label="Plan name"
      value={plan.value.name ?? ''}
      placeholder="Also names its files"
      onCommit={(name) => describePlan({ name })}
    />
  );
}
