import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { CoverDesign } from '../../api/design-cover.ts';
import { DESIGN_COVER } from '../../coverage/design.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { NumberField } from '../parts/field.tsx';
import { applyDesign, coverDesign, findLeastHeight, isDesigning } from '../state/design.ts';
import { settledPlan } from '../state/history.ts';
import { select, selectedStations } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { figure, percent } from '../words.ts';

const wantedPct = signal(DESIGN_COVER.initial);

function Answer({ design, isApplied }: { readonly design: CoverDesign; readonly isApplied?: boolean }): JSX.Element {
  const { heightM, mastM, sectors, targets, reason, warnings, notes } = design;
  if (heightM === null) return <p class="remark warning">{reason && inWords(reason)}</p>;
  return (
    <section class="card" aria-label="Least height">
      <p class="range">
        <strong>
          {figure(heightM, 1)} <small>m</small>
        </strong>{' '}
        <span>above the sea{mastM !== null && `, ${figure(mastM, 1)} m above the ground`}</span>
      </p>
      <p>
        {targets.map(({ name, coveredPct }) => `${name}: ${percent(coveredPct)}.`).join(' ')}
        {sectors.length > 1 && ` The site's ${sectors.length} sectors rise together.`}
      </p>
      {notes.length + warnings.length > 0 && <p class="hint">{[...notes, ...warnings].map(inWords).join(' ')}</p>}
      <div class="row">
        <Button look="primary" disabled={isApplied} run={() => applyDesign(design)}>
          {isApplied ? 'Applied' : `Use ${figure(heightM, 1)} m`}
        </Button>
      </div>
    </section>
  );
}

/** Shown once the plan has a station and something to cover. */
export function DesignCover(): JSX.Element | null {
  const plan = settledPlan.value;
  const { stations, areas, routes } = plan;
  const targets = [...areas, ...routes];
  if (targets.length === 0 || stations.length === 0) return null;
  const { name } = selectedStations.value[0] ?? stations[0];
  const made = coverDesign.value;
  const isFresh = made?.of === plan && made.design.station === name && made.design.coverPct === wantedPct.value;
  const setWanted = (pct: number): void => {
    wantedPct.value = pct;
  };
  return (
    <section>
      <h2>Cover {targets.length === 1 ? targets[0].name : 'the areas and routes'}</h2>
      <div class="fields">
        <Select<string>
          label="From"
          value={name}
          options={stations.map((one) => [one.name, one.name])}
          onChange={(next) => select([next])}
        />
        <NumberField declared={DESIGN_COVER} value={wantedPct.value} onChange={setWanted} />
      </div>
      {isFresh ? (
        <Answer design={made.design} isApplied={made.isApplied} />
      ) : (
        <div class="row">
          <Button look="primary" disabled={isDesigning.value} run={() => findLeastHeight(name, wantedPct.peek())}>
            Find the least height
          </Button>
        </div>
      )}
    </section>
  );
}
