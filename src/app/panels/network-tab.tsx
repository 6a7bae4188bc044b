import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { StationSummary } from '../../api/summary.ts';
import { totalCost } from '../../plan/plan.ts';
import { Button } from '../parts/button.tsx';
import { Figures } from '../parts/figures.tsx';
import { aloneKm2 } from '../state/inquiries.ts';
import { isCurrent, summary } from '../state/results.ts';
import { offer, shownPlan } from '../state/siting.ts';
import { applyEach } from '../state/stations.ts';
import { select, selectedNames, selectedStations, tab, toggleSelected, wantedView } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { costFigure, counted, distanceFigure, distanceUnit, figure, seaArea, seaFigure } from '../words.ts';
import { Compare } from './compare.tsx';
import { isEstimate } from './ground.tsx';
import { ShipMenu } from './presets.tsx';
import { Several } from './station-tab.tsx';
import { Welcome } from './welcome.tsx';

const PAGE_ROWS = 60;
const shownRows = signal(PAGE_ROWS);
const order = signal<{ readonly column: string; readonly rising: boolean } | undefined>(undefined);
const byName = new Intl.Collator('en', { numeric: true }).compare;

const COLUMNS: Record<string, (row: StationSummary) => string | number> = {
  Station: ({ name }) => name,
  Range: ({ rangeKm }) => rangeKm,
  Limit: ({ limitedBy }) => limitedBy,
  Sea: ({ seaKm2 }) => seaKm2,
  Alone: ({ name }) => aloneKm2.value?.get(name) ?? 0,
};

function sorted(rows: readonly StationSummary[]): readonly StationSummary[] {
  if (!order.value) return rows;
  const [keyOf, sign] = [COLUMNS[order.value.column], order.value.rising ? 1 : -1];
  return rows.toSorted((a, b) => {
    const [x, y] = [keyOf(a), keyOf(b)];
    return sign * (typeof x === 'number' ? x - Number(y) : byName(x, String(y)));
  });
}

function Heading({ column }: { readonly column: string }): JSX.Element {
  const rising = order.value?.column === column ? order.value.rising : undefined;
  const unit = { Range: distanceUnit(), Sea: 'km²', Alone: 'km²' }[column];
  const sort = (): void => {
    order.value = { column, rising: !rising };
  };
  return (
    <th
      scope="col"
      class={unit && 'number'}
      aria-sort={rising === undefined ? undefined : rising ? 'ascending' : 'descending'}
    >
      <Button look="quiet" run={sort}>
        {column} <small>{unit}</small>
      </Button>
    </th>
  );
}

function Row({ row, selected }: { readonly row: StationSummary; readonly selected: boolean }): JSX.Element {
  const { name, rangeKm, limitedBy, seaKm2 } = row;
  const warnings = row.warnings.filter((warning) => !isEstimate(warning));
  const alone = aloneKm2.value?.get(name);
  const open = (): void => {
    select([name]);
    tab.value = 'station';
    for (const { position } of selectedStations.peek()) wantedView.value = { reveal: position };
  };
  return (
    <tr class={selected ? 'selected' : undefined}>
      <td>
        <input type="checkbox" aria-label={`Select ${name}`} checked={selected} onChange={() => toggleSelected(name)} />
      </td>
      <th scope="row">
        <Button look="link" run={open}>
          {name}
        </Button>
        {warnings.length > 0 && (
          <span class="badge" role="img" aria-label="has warnings" title={warnings.map(inWords).join(' ')}>
            !
          </span>
        )}
      </th>
      <td class="number">{distanceFigure(rangeKm)}</td>
      <td class={limitedBy}>{limitedBy}</td>
      <td class="number">{seaFigure(seaKm2)}</td>
      <td class="number">{alone === undefined ? '…' : seaFigure(alone)}</td>
    </tr>
  );
}

export function NetworkTab(): JSX.Element {
  const { stations } = shownPlan.value;
  if (stations.length === 0) return <Welcome />;
  const { networkKm2, overlapKm2, stations: rows } = summary.value;
  const selected = new Set(selectedNames.value);
  const allSelected = selectedStations.value.length === stations.length;
  const showMore = (): void => {
    shownRows.value *= 3;
  };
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
            Stations: figure(stations.length),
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
      <table class="stations" aria-label="Stations">
        <thead>
          <tr>
            <td>
              <input
                type="checkbox"
                aria-label="Select all"
                checked={allSelected}
                onChange={() => select(allSelected ? [] : stations.map(({ name }) => name))}
              />
            </td>
            {Object.keys(COLUMNS).map((column) => (
              <Heading key={column} column={column} />
            ))}
          </tr>
        </thead>
        <tbody>
          {sorted(rows)
            .slice(0, shownRows.value)
            .map((row) => (
              <Row key={row.name} row={row} selected={selected.has(row.name)} />
            ))}
        </tbody>
      </table>
      {rows.length > shownRows.value && <Button run={showMore}>Show more of the {figure(rows.length)}</Button>}
      <p class="hint">“Alone” is the sea that no other station serves.</p>
    </>
  );
}
