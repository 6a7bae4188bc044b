import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { warningGroups } from '../../api/summary.ts';
import type { Warning } from '../../coverage/warnings.ts';
import { summary } from '../state/results.ts';
import { shownPlan } from '../state/siting.ts';
import { inWords } from '../voice.ts';
import { counted } from '../words.ts';
import { isEstimate } from './ground.tsx';

/** A warning that most stations of a system have would mark every row, and hide the few that need a look. */
const common = computed(() => {
  const systemOf = new Map(shownPlan.peek().stations.map(({ name, settings }) => [name, settings.system]));
  const counts = new Map<string | undefined, number>();
  for (const system of systemOf.values()) counts.set(system, (counts.get(system) ?? 0) + 1);
  return warningGroups(summary.value.stations)
    .filter(({ names }) => names.length > Math.max(1, (counts.get(systemOf.get(names[0])) ?? 0) / 2))
    .map(({ warning, names }) => ({ warning, names: new Set(names) }));
});

/** Those of a station's warnings that are not said once for the network. */
export const ownWarnings = (name: string, warnings: readonly Warning[]): Warning[] =>
  warnings.filter(
    (own) =>
      !isEstimate(own) && !common.value.some(({ warning, names }) => warning.code === own.code && names.has(name)),
  );

export function CommonWarnings(): JSX.Element {
  const all = summary.value.stations.length;
  return (
    <>
      {common.value.map(({ warning, names }) => (
        <p key={inWords(warning)} class={isEstimate(warning) ? 'hint' : 'remark warning'}>
          <b>{names.size === all ? 'Every station' : counted(names.size, 'station')}:</b> {inWords(warning)}
        </p>
      ))}
    </>
  );
}
