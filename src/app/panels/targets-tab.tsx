import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { EMPTY_PLAN } from '../../plan/plan.ts';
import { isArea } from '../../plan/reshape.ts';
import { Button } from '../parts/button.tsx';
import { plan } from '../state/history.ts';
import { gaps } from '../state/inquiries.ts';
import { isCurrent, summary } from '../state/results.ts';
import { pickTool, select, selectedTarget, showAll, tool, viewport } from '../state/view.ts';
import { distance, percent, seaArea } from '../words.ts';
import { Compare } from './compare.tsx';
import { Gaps } from './gaps.tsx';
import { ShoreForm } from './shore-form.tsx';
import { Siting } from './siting.tsx';
import { TargetEditor } from './target-editor.tsx';

/** With more, only the selected target's gaps are listed. */
const FEW_TARGETS = 3;

function Result({ name, pct, detail }: { name: string; pct: number | null; detail: string }): JSX.Element {
  const isSelected = selectedTarget.value?.name === name;
  const a1Pct = summary.value.seaAreaA1?.sharesPct.get(name);
  const toggle = (): void => {
    select(isSelected ? [] : [name]);
    const target = selectedTarget.peek();
    if (target) showAll({ ...EMPTY_PLAN, ...(isArea(target) ? { areas: [target] } : { routes: [target] }) });
  };
  const own = gaps.value?.find((one) => one.name === name);
  // With nothing covered, the gaps are only the target again.
  const listsGaps =
    own && own.gaps.length > 0 && Boolean(pct) && (isSelected || (gaps.value?.length ?? 0) <= FEW_TARGETS);
  return (
    <>
      <Button run={toggle} pressed={isSelected}>
        <b>{name}</b> <span>{pct === null ? 'no sea' : `${percent(pct)} covered`}</span>
        <i>
          <i style={{ width: `${pct ?? 0}%` }} />
        </i>
        <small>{detail}</small>
        {typeof a1Pct === 'number' && <small>{percent(a1Pct)} inside Sea Area A1</small>}
      </Button>
      {listsGaps && <Gaps of={own} />}
    </>
  );
}

function Adding(): JSX.Element {
  return (
    <div class="stack">
      <div class="fields">
        {(['area', 'route'] as const).map((kind) => (
          <Button
            key={kind}
            icon={kind}
            pressed={tool.value === kind}
            disabled={!viewport.value}
            run={() => pickTool(kind)}
          >
            Draw {kind === 'area' ? 'an area' : 'a route'}
          </Button>
        ))}
      </div>
      <ShoreForm />
    </div>
  );
}

export function TargetsTab(): JSX.Element {
  const { areas, routes } = summary.value;
  const hasTargets = plan.value.areas.length + plan.value.routes.length > 0;
  const top = useRef<HTMLElement>(null);
  const names = useRef<readonly string[]>(undefined);
  // A target is added from further down, where its result would be out of sight.
  useEffect(() => {
    const now = [...plan.value.areas, ...plan.value.routes].map(({ name }) => name);
    if (names.current && now.some((name) => !names.current?.includes(name))) top.current?.parentElement?.scrollTo(0, 0);
    names.current = now;
  });
  return (
    <>
      <section ref={top}>
        <h2>Areas and routes to cover</h2>
        {!hasTargets && (
          <p class="hint">
            Add one to see its gaps and to find the fewest sites that cover it. Route files, ships' logs and GIS files
            can be dropped here too.
          </p>
        )}
        <div class="targets" aria-busy={!isCurrent.value}>
          {areas.map(({ name, seaKm2, coveredPct, gapKm2 }) => (
            <Result
              key={name}
              name={name}
              pct={coveredPct}
              detail={`${seaArea(seaKm2)} of sea; gaps ${seaArea(gapKm2)}`}
            />
          ))}
          {routes.map(({ name, lengthKm, coveredKm, longestGapKm }) => (
            <Result
              key={name}
              name={name}
              pct={(100 * coveredKm) / (lengthKm || 1)}
              detail={`${distance(coveredKm)} of ${distance(lengthKm)}; longest gap ${distance(longestGapKm)}`}
            />
          ))}
        </div>
        {selectedTarget.value && <TargetEditor target={selectedTarget.value} />}
        {hasTargets ? (
          <details class="adding" open={Boolean(selectedTarget.value && isArea(selectedTarget.value))}>
            <summary>Add another, or keep to the shore</summary>
            <Adding />
          </details>
        ) : (
          <Adding />
        )}
      </section>
      {hasTargets && <Siting />}
      {hasTargets && plan.value.stations.length > 0 && <Compare />}
    </>
  );
}
