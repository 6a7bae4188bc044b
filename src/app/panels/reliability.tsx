import type { JSX } from 'preact';
import type { ReliabilityFigures } from '../../api/reliability.ts';
import { message } from '../../base/messages/message.ts';
import { changeStations } from '../../plan/edits.ts';
import type { Changes, Settings } from '../../plan/settings.ts';
import {
  knowsReliability,
  MEDIAN_PCT,
  marginOnTop,
  modelForTime,
  mostTimePct,
  RELIABILITY_PCT,
} from '../../plan/time-share.ts';
import { modelOf } from '../../propagation/models.ts';
import { Button } from '../parts/button.tsx';
import { edit, plan } from '../state/history.ts';
import { reliability } from '../state/inquiries.ts';
import type { Action } from '../state/notices.ts';
import { inWords } from '../voice.ts';
import { percent, seaFigure } from '../words.ts';

type Apply = (changes: Changes) => void;

/** For a share of time that some stations' models refuse: the model that takes it, in one click. */
export function modelOffer(
  settings: readonly Settings[],
  { time_pct: pct }: Changes,
  apply: Apply,
): Action | undefined {
  if (!pct || settings.every((one) => mostTimePct(modelOf(one)) >= pct)) return;
  const model = modelForTime(pct);
  return model && { label: `Use ${model.label} at ${pct} %`, run: () => apply({ model: model.id, time_pct: pct }) };
}

/** Under the share of time, once it is more than half. */
export function TimeAdvice({
  settings,
  onApply,
}: {
  settings: readonly Settings[];
  onApply: Apply;
}): JSX.Element | null {
  const asking = settings.filter(({ time_pct: pct }) => pct > MEDIAN_PCT);
  if (asking.length === 0) return null;
  const onTop = marginOnTop(asking);
  return (
    <p class="remark hint">
      {[...onTop, message('no_waves')].map(inWords).join(' ')}{' '}
      {onTop.length > 0 && asking.length === settings.length && (
        <Button look="link" run={() => onApply({ fade_margin_db: 0 })}>
          Remove the fade margin
        </Button>
      )}
    </p>
  );
}

function Shares({ figures: { seaKm2, targets } }: { figures: ReliabilityFigures }): JSX.Element {
  const rows = [
    { name: 'Sea, km²', cells: seaKm2.map(seaFigure) },
    ...targets.map(({ name, coveredPct }) => ({
      name,
      cells: coveredPct.map((pct) => (pct === null ? 'no sea' : percent(pct))),
    })),
  ];
  return (
    <table class="shares" aria-label="Served for each share of the time">
      <thead>
        <tr>
          <th scope="col">Of the time</th>
          {RELIABILITY_PCT.map((pct) => (
            <th key={pct} scope="col" class="number">
              {pct} %
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ name, cells }) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {cells.map((cell, i) => (
              <td key={RELIABILITY_PCT[i]} class="number">
                {cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The figures that go with the reliability layer, and what they assume. */
export function ReliabilityCard(): JSX.Element {
  const [figures, { stations }] = [reliability.value, plan.value];
  if (stations.length === 0) return <p class="hint">Site a station to see how much of the time it serves the sea.</p>;
  const model = modelForTime(Math.max(...RELIABILITY_PCT));
  const others = stations.filter(({ settings }) => !knowsReliability(settings));
  const padded = stations.filter(({ settings }) => settings.fade_margin_db > 0);
  const change = (these: typeof stations, changes: Changes): void =>
    edit((now) =>
      changeStations(
        now,
        these.map(({ name }) => name),
        changes,
      ),
    );
  return (
    <section class="card" aria-label="Reliability">
      {figures ? <Shares figures={figures} /> : <p class="hint">Not worked out yet.</p>}
      {figures && <p class="hint">{figures.notes.map(inWords).join(' ')}</p>}
      {model && others.length > 0 && (
        <Button run={() => change(others, { model: model.id })}>Use {model.label} for every station</Button>
      )}
      {others.length === 0 && padded.length > 0 && (
        <Button run={() => change(padded, { fade_margin_db: 0 })}>Remove the fade margin</Button>
      )}
    </section>
  );
}
