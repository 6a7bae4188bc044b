import type { JSX } from 'preact';
import { InputError } from '../../base/input-error.ts';
import { message, placed } from '../../base/messages/message.ts';
import { SITING } from '../../siting/goal.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { NumberField } from '../parts/field.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { say } from '../state/notices.ts';
import { readAside, readsAside } from '../state/opening.ts';
import { clearMarks, findSites, offer, search, stopSearch } from '../state/siting.ts';
import { built, changeBuilt, fill, form, requestOfForm, type SitingForm } from '../state/siting-form.ts';
import { counted } from '../words.ts';
import { ProposalCard } from './proposal.tsx';
import { SettingsForm } from './settings-form.tsx';
import { SiteLimits } from './site-limits.tsx';

async function takeList(files: File[]): Promise<void> {
  const read = await readAside(files);
  if (!read) return;
  const { stations } = read.plan;
  if (stations.length === 0) throw new InputError(placed(files[0].name, message('no_candidate_in_it')));
  fill({ list: stations });
  clearMarks();
  say({
    topic: 'candidates',
    tone: 'note',
    text: `Read ${counted(stations.length, 'candidate')}.`,
    details: read.details,
  });
}

function generateInstead(): void {
  fill({ list: undefined });
  clearMarks();
}

function Candidates(): JSX.Element {
  const [{ list }, { settings, like }] = [form.value, built.value];
  if (list) {
    return (
      <p>
        Choosing among your {counted(list.length, 'candidate')}, each with its own settings.{' '}
        <Button look="link" run={generateInstead}>
          Generate them instead
        </Button>
      </p>
    );
  }
  return (
    <fieldset class="built">
      <legend>Each new site</legend>
      {like && <p class="hint">Taken from {like}, the plan's middle station by height.</p>}
      {form.value.built && (
        <Button look="link" run={() => fill({ built: undefined })}>
          Reset to the plan's usual station
        </Button>
      )}
      <SettingsForm settings={[settings]} warnings={[]} onApply={changeBuilt} />
    </fieldset>
  );
}

export function Siting(): JSX.Element {
  const { aim, redundancy, timeLimitS } = form.value;
  return (
    <section aria-label="New sites">
      <h2>Find new sites</h2>
      <p class="hint">The cheapest new sites that cover these. The plan's own stations are kept.</p>
      <div class="fields">
        <Select<SitingForm['aim']>
          label="Cover"
          value={aim}
          options={[
            ['worthwhile', 'All but scraps'],
            ['all', 'All within reach'],
            ['coverPct', 'A share'],
            ['budget', 'Most for a budget'],
          ]}
          onChange={(next) => fill({ aim: next })}
        />
        {(aim === 'coverPct' || aim === 'budget') && (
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
            [1, 'One site'],
            [2, 'Two sites'],
          ]}
          onChange={(next) => fill({ redundancy: next })}
        />
        <NumberField
          declared={SITING.timeLimitS}
          value={timeLimitS}
          onChange={(value) => fill({ timeLimitS: value })}
        />
      </div>
      {aim === 'budget' && !form.value.list && (
        <p class="hint">
          Each new site costs {built.value.settings.cost}
          {built.value.settings.cost > 0 &&
            `, so that buys ${counted(Math.floor(form.value.budget / built.value.settings.cost + 1e-12), 'site')}`}
          .
        </p>
      )}
      <Candidates />
      <SiteLimits />
      <div class="row">
        <Button
          look={search.value || offer.value ? undefined : 'primary'}
          disabled={!search.value && readsAside.value > 0}
          run={search.value ? stopSearch : () => findSites(requestOfForm())}
        >
          {search.value ? 'Stop' : 'Find sites'}
        </Button>
        <FileInput label="Use my candidates…" onFiles={takeList} />
      </div>
      {offer.value && <ProposalCard offer={offer.value} />}
    </section>
  );
}
