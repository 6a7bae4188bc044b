import { signal as state } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { alikeOptions, DESIGN_RANGE, design, type HeightOption, USUAL_LATITUDE_DEG } from '../../coverage/design.ts';
import { type Placed, Signal } from '../../coverage/signal.ts';
import { fitted } from '../../plan/patterns.ts';
import { siteName } from '../../plan/sites.ts';
import { SYSTEMS } from '../../plan/systems/index.ts';
import { MODELS } from '../../propagation/models.ts';
import { DASHES, modelColour } from '../palette.ts';
import { Button } from '../parts/button.tsx';
import { Chart } from '../parts/chart.tsx';
import { NumberField } from '../parts/field.tsx';
import { Keys } from '../parts/figures.tsx';
import { settledPlan } from '../state/history.ts';
import { palette } from '../state/preferences.ts';
import { selectedSignal } from '../state/results.ts';
import { applyChanges, nextSettings } from '../state/stations.ts';
import { focusedStations, leadStation } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { distance, figure, sentence } from '../words.ts';
import { Advice } from './advice.tsx';
import { DesignCover } from './design-cover.tsx';

const wantedKm = state(DESIGN_RANGE.initial);

/** Of powers that give the same height, the station keeps its own, or else takes the least. */
function Option({ alike, ownW }: { readonly alike: readonly HeightOption[]; readonly ownW: number }): JSX.Element {
  const { powerW, heightM, setBy, isUplinkBound, changes, reason, warnings } =
    alike.find((option) => option.powerW === ownW) ?? alike[0];
  const binding = setBy === 'power' && isUplinkBound ? 'uplink' : setBy;
  const title = heightM === null ? 'cannot be done' : `${figure(heightM, 1)} m`;
  return (
    <li>
      <span>{alike.length > 1 ? `${alike[0].powerW}–${alike[alike.length - 1].powerW}` : powerW} W</span>
      <span>
        <b>{title}</b> <small>{setBy === 'ground' ? 'a mast here is enough' : binding && `${binding} binds`}</small>
      </span>
      {changes && (
        <Button label={`Apply ${powerW} W at ${title}`} disabled={!leadStation.value} run={() => applyChanges(changes)}>
          Apply
        </Button>
      )}
      {(heightM === null || warnings.length > 0) && (
        <p class="remark warning">{(heightM === null && reason ? [reason] : warnings).map(inWords).join(' ')}</p>
      )}
    </li>
  );
}

function Charts({ signal, inputs }: { readonly signal: Signal; readonly inputs: unknown[] }): JSX.Element {
  const colours = palette.value;
  const line = (label: string, colour: string, dashes: readonly number[] = []) => ({
    label,
    colour,
    dashes,
    opacity: 1,
  });
  return (
    <>
      <section>
        <h3>Received power over open sea</h3>
        <Chart
          label="Received power against distance for each model, with the threshold and the three limits"
          height={230}
          inputs={inputs}
          draw={(charts, width) => charts.levelChart(signal, width)}
        />
        <Keys entries={MODELS.map(({ label }, i) => line(label, modelColour(colours, i)))} />
      </section>
      <section>
        <h3>Range against height</h3>
        <Chart
          label="Range against height for each power"
          height={250}
          inputs={inputs}
          draw={(charts, width) => charts.heightChart(signal, width)}
        />
        <Keys entries={[line('Power limit', colours.power), line('Horizon', colours.horizon, DASHES.horizon)]} />
        {signal.settings.system === 'cdma800' && (
          <p class="hint">
            ● simulated and ○ theoretical ranges, as Choi et al. published them for their own gains and threshold.
          </p>
        )}
      </section>
    </>
  );
}

export function DesignTab(): JSX.Element {
  const station = leadStation.value;
  const next: Placed = { settings: nextSettings.value, position: [0, USUAL_LATITUDE_DEG] };
  const signal = selectedSignal.value ?? new Signal(fitted(next, settledPlan.value.patterns));
  // Moving a station hardly changes these, and they are too slow to work out on every frame of a drag.
  const inputs = [signal.settings, signal.ground.heightM, signal.ground.waterM, Math.round(signal.latDeg)];
  const { timing, timingReason, options } = useMemo(() => design(signal, wantedKm.value), [...inputs, wantedKm.value]);
  const setWanted = (km: number): void => {
    wantedKm.value = km;
  };
  return (
    <>
      <DesignCover />
      <section>
        <h2>Reach {distance(wantedKm.value).replace('.0 ', ' ')}</h2>
        <div class="fields">
          <NumberField declared={DESIGN_RANGE} value={wantedKm.value} onChange={setWanted} />
          <p class="hint">
            {station
              ? `${siteName(focusedStations.value)} now reaches ${distance(signal.rangeKm)}.`
              : `For a new ${SYSTEMS[signal.settings.system].label} station. Select one to apply it.`}
          </p>
        </div>
        {timingReason ? (
          <p class="remark warning">{inWords(timingReason)}</p>
        ) : (
          <p>
            {timing ? sentence(`${timing.label} reaches ${distance(timing.timingKm)}`) : 'Timing sets no limit.'} Then
            the least height above the sea is:
          </p>
        )}
        <ul class="options">
          {!timingReason &&
            alikeOptions(options).map((alike) => (
              <Option key={alike[0].powerW} alike={alike} ownW={signal.settings.power_w} />
            ))}
        </ul>
        <Advice signal={signal} inputs={inputs} />
      </section>
      <Charts signal={signal} inputs={inputs} />
    </>
  );
}
