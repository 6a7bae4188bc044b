import type { JSX } from 'preact';
import type { PathView } from '../../coverage/path-view.ts';
import type { RouteSample } from '../../coverage/route-levels.ts';
import type { LonLat } from '../../geo/shape.ts';
import { reliabilityKeys } from '../legend.ts';
import { Button } from '../parts/button.tsx';
import { Chart } from '../parts/chart.tsx';
import { Keys } from '../parts/figures.tsx';
import { path, pathEnds, pathTimePct, routeSamples, selectedRouteName } from '../state/inquiries.ts';
import { palette } from '../state/preferences.ts';
import { summary } from '../state/results.ts';
import { siteStation } from '../state/stations.ts';
import { routeMark, select, ship } from '../state/view.ts';
import { bearing, distance, figure, signed, timeShare } from '../words.ts';
import { FAILURES, receptionText } from './readout.tsx';

function obstacleIn({ sight, blocker }: PathView): string {
  if (sight === 'hill' && blocker)
    return `Behind ${blocker.isEstimated ? 'an estimated' : 'a'} hill ${figure(blocker.groundM - blocker.seaM)} m high, ${distance(blocker.distanceKm)} out.`;
  if (sight === 'bulge') return 'Below the horizon.';
  return sight === 'grazing' ? 'In sight, but the Fresnel zone is not clear.' : 'In clear sight.';
}

function PathDock({ name, to, view }: { name: string; to: LonLat; view: PathView }): JSX.Element {
  const colours = palette.value;
  const close = (): void => {
    ship.value = undefined;
  };
  return (
    <section class="dock" aria-label="Path profile">
      <div class="heading">
        <h2>
          From {name}: {distance(view.distanceKm)} at {bearing(view.bearingDeg)}
        </h2>
        <p>
          <b>
            {view.failure
              ? `Not served: ${FAILURES[view.failure]}.`
              : `Served, with ${figure(view.marginDb, 1)} dB to spare.`}
          </b>{' '}
          {obstacleIn(view)}
          {pathTimePct.value !== undefined && ` In reach ${timeShare(pathTimePct.value)}, waves and roll aside.`}
        </p>
        <Button run={() => siteStation(to)}>Site a station here</Button>
        <Button look="quiet" icon="close" label="Close the profile" run={close} />
      </div>
      <div class="profile">
        <div>
          <Chart
            label="Profile of the path"
            height={210}
            inputs={[view]}
            draw={(charts, width) => charts.profileChart(view, width)}
          />
          <Keys
            entries={[
              { label: 'Direct ray', colour: colours.accent, opacity: 1, dashes: [] },
              { label: 'Fresnel zone', colour: colours.accent, opacity: 0.14 },
              { label: 'Sea, with the Earth’s bulge', colour: colours.horizon, opacity: 0.28 },
              ...(view.points.some(({ isEstimated }) => isEstimated)
                ? [{ label: 'Estimated hills, not real terrain', colour: colours.shore, opacity: 1, dashes: [3, 2] }]
                : []),
            ]}
          />
        </div>
        <table aria-label="Link budget">
          <tbody>
            {view.budget.map(({ label, value, unit, total }) => (
              <tr key={label} class={total ? 'total' : undefined}>
                <th scope="row">{label}</th>
                <td class="number">{unit === 'dB' ? signed(value) : figure(value, 1)}</td>
                <td>{unit}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

function RouteDock({ name, samples }: { name: string; samples: readonly RouteSample[] }): JSX.Element | null {
  const { routes, stations } = summary.value;
  const route = routes.find((one) => one.name === name);
  if (!route) return null;
  const last = samples.length - 1;
  const index = Math.min(last, Math.round(((routeMark.value?.alongKm ?? 0) / route.lengthKm) * last));
  const mark = (at: number): void => {
    routeMark.value = samples[Math.max(0, Math.min(last, Math.round(at)))];
  };
  const { alongKm, reception } = samples[index];
  const text = `${distance(alongKm)} along: ${reception ? receptionText(reception) : 'there is no station'}`;
  return (
    <section class="dock" aria-label="Route chart">
      <div class="heading">
        <h2>{name}</h2>
        <p>{text}</p>
        <Button look="quiet" icon="close" label="Close the route chart" run={() => select([])} />
      </div>
      <div class="along">
        <Chart
          label="Level and serving station along the route"
          height={170}
          inputs={[samples, route]}
          draw={(charts, width) => charts.routeChart(samples, route, stations, width)}
        />
        <input
          type="range"
          aria-label="Place along the route"
          aria-valuetext={text}
          max={last}
          value={index}
          onInput={(event) => mark(event.currentTarget.valueAsNumber)}
          onPointerMove={(event) => mark((last * event.offsetX) / event.currentTarget.clientWidth)}
        />
      </div>
      {reception?.timePct !== undefined && (
        <div class="time-keys">
          <Keys entries={reliabilityKeys(palette.value)} />
          <span class="hint">Waves and roll are not counted.</span>
        </div>
      )}
    </section>
  );
}

/** Under the map: the profile of a path, or the signal along the selected route. */
export function Dock(): JSX.Element | null {
  const [ends, name] = [pathEnds.value, selectedRouteName.value];
  if (ends && path.value) return <PathDock name={ends.name} to={ends.ship} view={path.value} />;
  return name && routeSamples.value?.length ? <RouteDock name={name} samples={routeSamples.value} /> : null;
}
