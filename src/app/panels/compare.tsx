import type { JSX } from 'preact';
import { compareRows } from '../../api/compare-table.ts';
import type { CompareResult } from '../../api/types.ts';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { Button } from '../parts/button.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { baseline, keptBaseline, setBaseline } from '../state/baseline.ts';
import { settledPlan } from '../state/history.ts';
import { say } from '../state/notices.ts';
import { readAside, replacePlan } from '../state/opening.ts';
import { isCurrent, summary } from '../state/results.ts';
import { counted, seaArea } from '../words.ts';

async function openBaseline(files: File[]): Promise<void> {
  const read = await readAside(files);
  if (!read) return;
  const { plan, details } = read;
  if (plan.stations.length === 0) throw new InputError(message('baseline_empty', { name: files[0].name }));
  setBaseline({ plan: { ...plan, name: plan.name ?? files[0].name } });
  if (details.length > 0) say({ topic: 'opened', tone: 'note', text: 'Opened the baseline.', details });
}

function Table({ result }: { readonly result: CompareResult }): JSX.Element {
  return (
    <>
      <table aria-label="Before and after">
        <thead>
          <tr>
            <td />
            {['Before', 'After', 'Change'].map((heading) => (
              <th key={heading} scope="col" class="number">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {compareRows(result).map(({ label, before, after, change, isTarget }) => (
            <tr key={`${isTarget} ${label}`} class={isTarget ? 'target' : undefined}>
              <th scope="row">{label}</th>
              <td class="number">{before}</td>
              <td class="number">{after}</td>
              <td class="number">{change}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="changes">
        <span>
          <i style={{ background: 'var(--gained)' }} /> {seaArea(result.gained_km2)} gained
        </span>{' '}
        <span>
          <i style={{ background: 'var(--lost)' }} /> {seaArea(result.lost_km2)} lost
        </span>
      </p>
    </>
  );
}

const keep = (): void => setBaseline({ plan: settledPlan.peek() });

export function Compare(): JSX.Element {
  const [before, kept, { comparison }] = [baseline.value?.plan, keptBaseline.value, summary.value];
  if (!before) {
    return (
      <details class="compare">
        <summary>Compare two options</summary>
        <p class="hint">Keep this plan as it is now, then change it to see what is gained and lost.</p>
        <div class="row">
          <Button run={keep}>Keep as baseline</Button>
          <FileInput label="Open a baseline…" onFiles={openBaseline} />
        </div>
      </details>
    );
  }
  const chosen = before.name ? `the baseline, ${before.name}` : 'the baseline';
  const what = !kept ? 'the plan without the proposal' : kept.beforeSiting ? 'the plan without its new sites' : chosen;
  return (
    <section class="compare" aria-label="Comparison" aria-busy={!isCurrent.value}>
      <h2>Before and after</h2>
      <p class="hint">
        Before is {what}, with {counted(before.stations.length, 'station')}.
        {before === settledPlan.value && kept && ' Now change the plan.'}
      </p>
      {comparison && <Table result={comparison} />}
      {kept && (
        <div class="row">
          <Button run={() => setBaseline(undefined)}>Stop comparing</Button>
          <Button look="link" disabled={before === settledPlan.value} run={keep}>
            Keep this plan instead
          </Button>
          <Button look="link" disabled={before === settledPlan.value} run={() => replacePlan(before)}>
            Go back to before
          </Button>
        </div>
      )}
    </section>
  );
}
