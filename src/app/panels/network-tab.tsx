import type { JSX } from 'preact';
import { totalCost } from '../../plan/plan.ts';
import { Figures } from '../parts/figures.tsx';
import { isCurrent, summary } from '../state/results.ts';
import { offer, shownPlan } from '../state/siting.ts';
import { applyEach } from '../state/stations.ts';
import { selectedStations } from '../state/view.ts';
import { costFigure, counted, figure, seaArea, seaFigure } from '../words.ts';
import { Compare } from './compare.tsx';
import { ShipMenu } from './presets.tsx';
import { Several } from './station-tab.tsx';
import { listedSites, StationTable } from './station-table.tsx';
import { Welcome } from './welcome.tsx';

export function NetworkTab(): JSX.Element {
  const { stations } = shownPlan.value;
  if (stations.length === 0) return <Welcome />;
  const { networkKm2, overlapKm2 } = summary.value;
  const sites = listedSites.value.length;
  const off = stations.filter(({ settings }) => !settings.enabled).length;
  return (
    <>
      <section aria-busy={!isCurrent.value}>
        <p class="range">
          <strong>
            {seaFigure(networkKm2)} <small>km²</small>
          </strong>{' '}
          <span>of sea served{offer.value && ', as proposed'}</span>
        </p>
        <Figures
          items={{
            ...(sites < stations.length && { Sites: figure(sites) }),
            Stations: `${figure(stations.length)}${off > 0 ? ` (${figure(off)} off)` : ''}`,
            'Served twice': seaArea(overlapKm2),
            Cost: costFigure(totalCost(shownPlan.value)),
          }}
        />
        <ShipMenu
          label="Ship, for the whole plan"
          settings={stations.map(({ settings }) => settings)}
          onApply={(changesFor) => applyEach(stations, changesFor)}
        />
      </section>
      <Compare />
      {selectedStations.value.length > 1 && (
        <details class="together">
          <summary>Edit the {counted(selectedStations.value.length, 'selected station')}</summary>
          <Several />
        </details>
      )}
      <StationTable />
    </>
  );
}
