import type { JSX } from 'preact';
import { merge } from '../../plan/edits.ts';
import { patternsIn, withoutUnusedPatterns } from '../../plan/patterns.ts';
import { EMPTY_PLAN } from '../../plan/plan.ts';
import { type Changes, SETTINGS } from '../../plan/settings.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { edit, settledPlan } from '../state/history.ts';
import { attempt } from '../state/notices.ts';
import { notesOn, readWithUser } from '../state/opening.ts';
import { addPatterns } from '../state/patterns.ts';
import { counted } from '../words.ts';

interface Props {
  /** Undefined where several stations differ. */
  readonly value: string | null | undefined;
  readonly onApply: (changes: Changes) => void;
}

/** Chooses among the plan's antenna patterns, or opens another. */
export function PatternMenu({ value, onApply }: Props): JSX.Element {
  const plan = settledPlan.value;
  const names = patternsIn(plan).map(({ name }) => name);
  const unusedCount = names.length - patternsIn(withoutUnusedPatterns(plan)).length;
  const open = async (files: File[]): Promise<void> => {
    const reads = [];
    for (const file of files) {
      const read = await readWithUser(file);
      if (!read) return;
      reads.push(read);
    }
    const added = merge(reads.map((read) => ({ ...EMPTY_PLAN, patterns: read.plan.patterns })));
    addPatterns(added, notesOn(reads), (antenna) => onApply({ antenna }));
  };
  return (
    <>
      <div class="whole">
        <Select
          label={SETTINGS.antenna.label}
          name="antenna"
          value={value === null ? '' : value}
          options={[
            ['', 'Built in'],
            ...names.map((name) => [name, name] as const),
            ...(value && !names.includes(value) ? [[value, `${value} (missing)`] as const] : []),
          ]}
          onChange={(name) => attempt(() => onApply({ antenna: name || null }))}
        />
      </div>
      <div class="whole">
        <FileInput label="Add a pattern file…" onFiles={open} />
      </div>
      {unusedCount > 0 && (
        <p class="hint whole">
          <Button look="link" run={() => edit(withoutUnusedPatterns)}>
            Remove {counted(unusedCount, 'unused pattern')} from the plan
          </Button>
        </p>
      )}
    </>
  );
}
