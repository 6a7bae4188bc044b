import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { CoverDesign } from '../../api/design-cover.ts';
import { DESIGN_COVER } from '../../coverage/design.ts';
import { siteWith } from '../../plan/sites.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { NumberField } from '../parts/field.tsx';
import { applyDesign, designFor, findLeastHeight, isDesigning, liftTiming, type Question } from '../state/design.ts';
import { settledPlan } from '../state/history.ts';
import { select, selectedStations } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { figure, percent } from '../words.ts';

const wantedPct = signal(DESIGN_COVER.initial);
const wantedTarget = signal('');

interface AnswerProps {
  readonly design: CoverDesign;
  readonly question: Question;
  readonly isApplied?: boolean;
}

function Answer({ design, question, isApplied }: AnswerProps): JSX.Element {
  const { heightM, mastM, sectors, targets, reason, lift, warnings, notes } = design;
  if (heightM === null) {
    return (
      <div class="stack">
        <p class="remark warning" role="status">
          {reason && inWords(reason)}
        </p>
        {lift && (
          <Button look="advice" run={() => liftTiming(design, question)}>
            Use {lift.label}, and find the height
          </Button>
        )}
      </div>
    );
  }
  return (
    <section class="card" aria-label="Least height">
      <p class="range">
        <strong>
          {figure(heightM, 1)} <small>m</small>
        </strong>{' '}
        <span>above the sea{mastM !== null && `, ${figure(mastM, 1)} m above the ground`}</span>
      </p>
      <p>
        It covers {targets.map(({ name, coveredPct }) => `${percent(coveredPct)} of ${name}`).join(', ')}.
        {sectors.length > 1 && ` The site’s ${sectors.length} sectors rise together.`}
      </p>
      <div class="row">
        <Button look="primary" disabled={isApplied} run={applyDesign}>
          {isApplied ? 'Applied' : `Use ${figure(heightM, 1)} m`}
        </Button>
      </div>
      {[...notes, ...warnings].map(inWords).map((text) => (
        <p class="hint" key={text}>
          {text}
        </p>
      ))}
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
  const target = targets.some((one) => one.name === wantedTarget.value) ? wantedTarget.value : '';
  const question = { station: name, target, coverPct: wantedPct.value };
  const made = designFor(question);
  const find = (): Promise<void> => {
    // The rest of the tab then speaks of the same station.
    if (selectedStations.peek().length === 0) select(siteWith(plan, name).map((one) => one.name));
    return findLeastHeight({ ...question, coverPct: wantedPct.peek() });
  };
  const setTarget = (next: string): void => {
    wantedTarget.value = next;
  };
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
        {targets.length > 1 && (
          <Select<string>
            label="To cover"
            value={target}
            options={[['', 'Each of them'], ...targets.map((one): [string, string] => [one.name, one.name])]}
            onChange={setTarget}
          />
        )}
        <NumberField declared={DESIGN_COVER} value={wantedPct.value} onChange={setWanted} />
      </div>
      {made ? (
        <Answer design={made.design} question={question} isApplied={made.isApplied} />
      ) : (
        <div class="row">
          <Button look="primary" disabled={isDesigning.value} run={find}>
            Find the least height
          </Button>
        </div>
      )}
    </section>
  );
}
