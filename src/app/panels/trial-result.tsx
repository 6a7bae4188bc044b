import type { JSX } from 'preact';
import type { Message } from '../../base/messages/message.ts';
import type { LonLat } from '../../geo/shape.ts';
import { changeStations, moveStation } from '../../plan/edits.ts';
import type { Figures as TrialFigures } from '../../trial/fit.ts';
import type { StationTrial } from '../../trial/station.ts';
import type { LegendEntry } from '../legend.ts';
import { Button } from '../parts/button.tsx';
import { Chart } from '../parts/chart.tsx';
import { Figures, Keys } from '../parts/figures.tsx';
import { edit } from '../state/history.ts';
import { palette } from '../state/preferences.ts';
import { applyCorrections, isTrialCurrent } from '../state/trial.ts';
import { inWords } from '../voice.ts';
import { counted, distance, figure, signed } from '../words.ts';

/** A smaller bias is lost in any trial's scatter. */
const SETTLED_DB = 0.5;

export const isDue = ({ correction, biasDb }: StationTrial): boolean =>
  correction !== undefined && Math.abs(biasDb ?? 0) >= SETTLED_DB;

interface Row extends TrialFigures {
  readonly title: JSX.Element | string;
}

export function FiguresTable({ of, rows }: { readonly of: string; readonly rows: readonly Row[] }): JSX.Element {
  return (
    <table class="trial-table">
      <thead>
        <tr>
          <th scope="col">{of}</th>
          {['Points', 'Bias, dB', 'Scatter', 'RMS'].map((name) => (
            <th scope="col" class="number" key={name}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ title, points, biasDb, sdDb, rmsDb }, i) => (
          <tr key={i}>
            <th scope="row">{title}</th>
            <td class="number">{figure(points)}</td>
            <td class="number">{biasDb === null ? '–' : signed(biasDb)}</td>
            <td class="number">{sdDb === null ? '–' : figure(sdDb, 1)}</td>
            <td class="number">{rmsDb === null ? '–' : figure(rmsDb, 1)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Verdict({ trial }: { readonly trial: StationTrial }): JSX.Element {
  const { biasDb, sdDb, rmsDb, points, heard, tells } = trial;
  const db = (value: number | null): string => (value === null ? '–' : `${figure(value, 1)} dB`);
  if (heard.places === 0) return <p>No report in the log can be used.</p>;
  if (tells === 'places' || points === 0) {
    return (
      <p class="range">
        <strong>{distance(heard.furthestKm)}</strong> <span>was the furthest heard</span>
      </p>
    );
  }
  const [amountDb, words] =
    biasDb === null ? [sdDb, 'of scatter'] : [Math.abs(biasDb), `${biasDb < 0 ? 'weaker' : 'stronger'} than predicted`];
  return (
    <>
      {amountDb !== null && (
        <p class="range">
          <strong>
            {figure(amountDb, 1)} <small>dB</small>
          </strong>{' '}
          <span>{amountDb < 0.05 && biasDb !== null ? 'from the prediction' : words}</span>
        </p>
      )}
      <Figures
        items={{ Readings: figure(trial.readings), Points: figure(points), Scatter: db(sdDb), 'RMS error': db(rmsDb) }}
      />
    </>
  );
}

function Correction({ trial }: { readonly trial: StationTrial }): JSX.Element | null {
  const { name, correction, presentDb, heldOut, heldOutRmsDb, rmsDb } = trial;
  if (!correction || heldOutRmsDb === null || rmsDb === null) return null;
  const tested = `On ${heldOut} held out of the fit`;
  if (!isDue(trial)) {
    return (
      <p class="hint" role="status">
        {presentDb === 0 ? `${name} needs no correction.` : `${name} is corrected by ${signed(presentDb)} dB.`} {tested}
        , the RMS error is {figure(heldOutRmsDb, 1)} dB.
      </p>
    );
  }
  return (
    <div class="stack">
      <Button look="advice" disabled={!isTrialCurrent.value} run={() => applyCorrections([trial])}>
        {presentDb === 0 ? 'Correct by' : 'Change the correction to'} {signed(correction.correction_db)} dB
      </Button>
      <p class="hint">
        {tested}, that {heldOutRmsDb < rmsDb ? 'cuts' : 'does not help: it takes'} the RMS error from {figure(rmsDb, 1)}{' '}
        to {figure(heldOutRmsDb, 1)} dB.
      </p>
    </div>
  );
}

function Trap({ name, warning }: { readonly name: string; readonly warning: Message }): JSX.Element {
  const { position } = (warning.values ?? {}) as { position: LonLat };
  return (
    <p class="remark warning">
      {inWords(warning)}{' '}
      {warning.code === 'trial_misplaced' && (
        <Button look="link" run={() => edit((plan) => moveStation(plan, name, position))}>
          Move it there
        </Button>
      )}
      {warning.code === 'trial_other_band' && (
        <Button look="link" run={() => edit((plan) => changeStations(plan, [name], { system: 'ais' }))}>
          Make it AIS
        </Button>
      )}
    </p>
  );
}

function Charts({ trial }: { readonly trial: StationTrial }): JSX.Element {
  const colours = palette.value;
  const key = (label: string, colour: string): LegendEntry => ({ label, colour, opacity: 0.75, isDot: true });
  const ducted = trial.dots.some(({ leftOut }) => leftOut === 'duct') ? [key('In a duct', colours.power)] : [];
  const measured = trial.tells === 'shape' ? 'Measured, shifted to fit' : 'Measured';
  return (
    <section>
      <Chart
        label="Measured and predicted levels against distance"
        height={190}
        inputs={[trial]}
        draw={(charts, width) => charts.trialDistanceChart(trial, width)}
      />
      <Keys entries={[key(measured, colours.accent), key('Predicted', colours.ink), ...ducted]} />
      <Chart
        label="The error against bearing"
        height={190}
        inputs={[trial]}
        draw={(charts, width) => charts.trialBearingChart(trial, width)}
      />
      <p class="hint">The band is the bias, give or take the scatter. A dip on one bearing is land or the antenna.</p>
    </section>
  );
}

function Models({ trial: { name, model, models } }: { readonly trial: StationTrial }): JSX.Element {
  const titleOf = (id: string, label: string): JSX.Element =>
    id === model ? (
      <b>{label}</b>
    ) : (
      <Button
        look="link"
        label={`Use ${label}`}
        run={() => edit((plan) => changeStations(plan, [name], { model: id }))}
      >
        {label}
      </Button>
    );
  return (
    <section>
      <FiguresTable of="Model" rows={models.map((one) => ({ ...one, title: titleOf(one.id, one.label) }))} />
      <p class="hint">The least scatter is the best fit, since a correction removes only the bias.</p>
    </section>
  );
}

export function TrialResult({ trial }: { readonly trial: StationTrial }): JSX.Element {
  const { name, heard, rangeKm, warnings, logs, points } = trial;
  return (
    <>
      <section aria-busy={!isTrialCurrent.value} aria-label={`Trial of ${name}`}>
        <Verdict trial={trial} />
        <Correction trial={trial} />
        {warnings.map((warning) => (
          <Trap key={inWords(warning)} name={name} warning={warning} />
        ))}
        {heard.places > 0 && (
          <p class="hint">
            Ships were heard in {counted(heard.places, 'place')}, out to {distance(heard.furthestKm)}, and{' '}
            {heard.unserved === 0 ? 'none' : figure(heard.unserved)} of them {heard.unserved > 1 ? 'lie' : 'lies'}{' '}
            outside the sea served. The predicted range is {distance(rangeKm)}.
          </p>
        )}
      </section>
      {points > 0 && <Charts trial={trial} />}
      {points > 0 && <Models trial={trial} />}
      {logs.length > 1 && (
        <section>
          <FiguresTable of="Log" rows={logs.map((log) => ({ ...log, title: log.name }))} />
        </section>
      )}
    </>
  );
}
