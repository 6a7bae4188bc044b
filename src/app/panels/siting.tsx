import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { InputError } from '../../base/input-error.ts';
import { merge } from '../../plan/edits.ts';
import type { Station } from '../../plan/plan.ts';
import type { Settings } from '../../plan/settings.ts';
import { changed, SYSTEMS } from '../../plan/systems/index.ts';
import { SITING } from '../../siting/goal.ts';
import { type Proposal, verdictOn } from '../../siting/proposal.ts';
import { Button } from '../parts/button.tsx';
import { Chart } from '../parts/chart.tsx';
import { Select } from '../parts/choices.tsx';
import { NumberField } from '../parts/field.tsx';
import { Figures } from '../parts/figures.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { acceptAndCompare } from '../state/baseline.ts';
import { say } from '../state/notices.ts';
import { notesOn, readWithUser } from '../state/opening.ts';
import { discardOffer, findSites, offer, search } from '../state/siting.ts';
import { nextSettings } from '../state/stations.ts';
import { inWords } from '../voice.ts';
import { costFigure, counted, figure, percent } from '../words.ts';
import { SettingsForm } from './settings-form.tsx';

interface Form {
  readonly aim: 'all' | 'coverPct' | 'budget';
  readonly coverPct: number;
  readonly budget: number;
  readonly redundancy: 1 | 2;
  readonly timeLimitS: number;
  /** For generated candidates. Until they are edited, those of the next new station. */
  readonly settings?: Settings;
  readonly list?: readonly Station[];
}

const form = signal<Form>({
  aim: 'all',
  coverPct: 95,
  budget: SITING.budget.initial,
  redundancy: 1,
  timeLimitS: SITING.timeLimitS.initial,
});

function fill(changes: Partial<Form>): void {
  form.value = { ...form.peek(), ...changes };
}

async function takeList(files: File[]): Promise<void> {
  const reads = [];
  for (const file of files) {
    const read = await readWithUser(file);
    if (!read) return;
    reads.push(read);
  }
  const { stations } = merge(reads.map(({ plan }) => plan));
  if (stations.length === 0) throw new InputError(`${files[0].name}: there is no candidate in it; wanted points`);
  fill({ list: stations });
  const details = notesOn(reads);
  say({ topic: 'candidates', tone: 'note', text: `Read ${counted(stations.length, 'candidate')}.`, details });
}

function Candidates({ settings }: { readonly settings: Settings }): JSX.Element {
  const { list } = form.value;
  if (list) {
    return (
      <p>
        Choosing among your {counted(list.length, 'candidate')}.{' '}
        <Button look="link" run={() => fill({ list: undefined })}>
          Generate them instead
        </Button>
      </p>
    );
  }
  return (
    <details>
      <summary>
        Coastal candidates: {SYSTEMS[settings.system].label}, {settings.power_w} W,{' '}
        {settings.mast_m === null ? `${settings.height_m} m` : `${settings.mast_m} m mast`}
      </summary>
      <SettingsForm
        settings={[settings]}
        warnings={[]}
        onApply={(changes) => fill({ settings: changed(settings, changes) })}
      />
    </details>
  );
}

function Outcome({ proposal }: { readonly proposal: Proposal }): JSX.Element {
  const { sites: stations, cost, costBound, greedyCost, coveredPct, curvePct, notes } = proposal;
  const enough = curvePct.findIndex((pct) => pct >= coveredPct - 1);
  const card = useRef<HTMLElement>(null);
  useEffect(() => void card.current?.scrollIntoView({ block: 'nearest' }), []);
  return (
    <section class="card" aria-label="Proposal" ref={card}>
      <p class="range">
        <strong>{figure(stations.length)}</strong>{' '}
        <span>
          new {stations.length === 1 ? 'station covers' : 'stations cover'} {percent(coveredPct)}
        </span>
      </p>
      <Figures
        items={{
          Cost: costFigure(cost),
          'Proven bound': costFigure(costBound),
          'Greedy choice': costFigure(greedyCost),
        }}
      />
      <p role="status">
        {search.value ? 'Still improving. Stopping keeps the best so far.' : inWords(verdictOn(proposal))}
      </p>
      {notes.map(inWords).map((note) => (
        <p class="remark warning" key={note}>
          {note}
        </p>
      ))}
      <Chart
        label="Coverage against the number of stations"
        height={170}
        inputs={[proposal]}
        draw={(charts, width) => charts.sitingChart(proposal, width)}
      />
      {enough > 0 && enough < 0.8 * stations.length && (
        <p class="hint">
          The first {figure(enough)} cover about {figure(curvePct[enough])} %. Ask for a share to leave the last scraps
          out.
        </p>
      )}
      <div class="row">
        <Button look="primary" run={acceptAndCompare} disabled={stations.length === 0}>
          Accept
        </Button>
        <Button run={discardOffer}>Discard</Button>
      </div>
    </section>
  );
}

export function Siting(): JSX.Element {
  const { aim, redundancy, timeLimitS, list, settings = nextSettings.value } = form.value;
  const find = (): Promise<void> =>
    findSites({
      candidates: list ? { list } : { settings },
      goal: { redundancy, ...(aim !== 'all' && { [aim]: form.value[aim] }) },
      timeLimitS,
    });
  return (
    <section>
      <h2>The fewest stations</h2>
      <p class="hint">Finds the cheapest new stations that cover these. Those already in the plan are kept.</p>
      <div class="fields">
        <Select<Form['aim']>
          label="Cover"
          value={aim}
          options={[
            ['all', 'All within reach'],
            ['coverPct', 'A share'],
            ['budget', 'Most for a budget'],
          ]}
          onChange={(next) => fill({ aim: next })}
        />
        {aim !== 'all' && (
          <NumberField
            key={aim}
            declared={SITING[aim]}
            value={form.value[aim]}
            onChange={(value) => fill({ [aim]: value })}
          />
        )}
        <Select<1 | 2>
          label="Each spot needs"
          value={redundancy}
          options={[
            [1, 'One station'],
            [2, 'Two stations'],
          ]}
          onChange={(next) => fill({ redundancy: next })}
        />
        <NumberField
          declared={SITING.timeLimitS}
          value={timeLimitS}
          onChange={(value) => fill({ timeLimitS: value })}
        />
      </div>
      <Candidates settings={settings} />
      <div class="row">
        <Button look={search.value ? undefined : 'primary'} run={search.value ? () => search.peek()?.abort() : find}>
          {search.value ? 'Stop' : 'Find sites'}
        </Button>
        <FileInput label="Use my candidates…" onFiles={takeList} />
      </div>
      {offer.value && <Outcome proposal={offer.value.proposal} />}
    </section>
  );
}
