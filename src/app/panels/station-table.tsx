import { computed, signal } from '@preact/signals';
import type { JSX } from 'preact';
import type { StationSummary } from '../../api/summary.ts';
import type { Station } from '../../plan/plan.ts';
import { namesOf } from '../../plan/site-edits.ts';
import { nameInSite, siteName, sitesOf, siteWith } from '../../plan/sites.ts';
import { Button } from '../parts/button.tsx';
import { isDragging, settledPlan } from '../state/history.ts';
import { aloneKm2, siteSeasKm2 } from '../state/inquiries.ts';
import { stationSummaries } from '../state/results.ts';
import { shownPlan } from '../state/siting.ts';
import { select, selectedNames, selectedStations, tab, toggleSelected, wantedView } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { bearing, counted, distanceFigure, distanceUnit, seaFigure } from '../words.ts';
import { CommonWarnings, ownWarnings } from './common-warnings.tsx';
import { Switch } from './site.tsx';

/** A line of the table, for a station or for a site of several. */
interface Line extends Pick<StationSummary, 'name' | 'rangeKm' | 'limitedBy' | 'warnings'> {
  readonly kind?: 'whole' | 'member';
  readonly text: string;
  readonly stations: readonly Station[];
  readonly seaKm2: number | undefined;
  readonly aloneKm2: number | undefined;
}

const PAGE_SITES = 60;
const shownSites = signal(PAGE_SITES);
const order = signal<{ readonly column: string; readonly rising: boolean } | undefined>(undefined);
const byName = new Intl.Collator('en', { numeric: true }).compare;

const COLUMNS: Record<string, (line: Line) => string | number> = {
  Station: ({ text }) => text,
  Range: ({ rangeKm }) => rangeKm,
  Limit: ({ limitedBy }) => limitedBy,
  Sea: ({ seaKm2 }) => seaKm2 ?? 0,
  Alone: (line) => line.aloneKm2 ?? 0,
};

const isOn = ({ stations }: Line): boolean => stations.some(({ settings }) => settings.enabled);

/** A lone station's line, or a site's followed by its stations'. None until the results have them. */
function linesOf(site: readonly Station[]): Line[] {
  const own = site.flatMap((station): Line | [] => {
    const { name } = station;
    const summary = stationSummaries.value.get(name);
    return summary ? { ...summary, text: name, stations: [station], aloneKm2: aloneKm2.value?.stations.get(name) } : [];
  });
  if (site.length === 1 || own.length === 0) return own;
  const [furthest] = own.toSorted((a, b) => Number(isOn(b)) - Number(isOn(a)) || b.rangeKm - a.rangeKm);
  const whole: Line = {
    ...furthest,
    kind: 'whole',
    name: `site ${siteName(site)}`,
    text: siteName(site),
    stations: site,
    warnings: [],
    seaKm2: siteSeasKm2.value?.get(site[0].name),
    aloneKm2: aloneKm2.value?.sites.get(site[0].name),
  };
  return [whole, ...own.map((line): Line => ({ ...line, kind: 'member', text: nameInSite(site, line.name) }))];
}

/** They are not grouped afresh on every frame of a drag. */
const listedStations = computed(() => (isDragging.value ? settledPlan : shownPlan).value.stations);
export const listedSites = computed(() => sitesOf(listedStations.value));

/** Sites are sorted whole, so that their stations stay together. */
const groups = computed(() => {
  const all = listedSites.value.map(linesOf).filter((lines) => lines.length > 0);
  if (!order.value) return all;
  const [keyOf, sign] = [COLUMNS[order.value.column], order.value.rising ? 1 : -1];
  return all.sort(([a], [b]) => {
    const [x, y] = [keyOf(a), keyOf(b)];
    return sign * (typeof x === 'number' ? x - Number(y) : byName(x, String(y)));
  });
});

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

function Row({ line, selected }: { readonly line: Line; readonly selected: ReadonlySet<string> }): JSX.Element {
  const { kind, name, text, stations, rangeKm, limitedBy } = line;
  const names = namesOf(stations);
  const isSelected = names.every((one) => selected.has(one));
  const warnings = ownWarnings(name, line.warnings);
  const azimuthDeg = kind === 'member' ? stations[0].settings.azimuth_deg : null;
  const isProposed = siteWith(settledPlan.value, names[0]).length === 0;
  const open = (): void => {
    select(names);
    tab.value = 'station';
    wantedView.value = { reveal: stations[0].position };
  };
  const sea = (km2: number | undefined): JSX.Element => (
    <td class="number">{km2 === undefined ? '…' : seaFigure(km2)}</td>
  );
  return (
    <tr class={[kind, isSelected && 'selected', !isOn(line) && 'off'].filter(Boolean).join(' ')}>
      <td>
        <input
          type="checkbox"
          aria-label={`Select ${name}`}
          checked={isSelected}
          onChange={() => toggleSelected(...names)}
        />
      </td>
      <th scope="row">
        <Button look="link" run={open}>
          {text}
          {azimuthDeg !== null && <small> {bearing(azimuthDeg)}</small>}
        </Button>
        {warnings.length > 0 && (
          <span class="badge" role="img" aria-label="has warnings" title={warnings.map(inWords).join(' ')}>
            !
          </span>
        )}
      </th>
      <td class="number">{isOn(line) ? distanceFigure(rangeKm) : '–'}</td>
      {isOn(line) ? <td class={limitedBy}>{limitedBy}</td> : <td>off</td>}
      {sea(line.seaKm2)}
      {sea(line.aloneKm2)}
      <td>{!isProposed && <Switch title={name} names={names} isOn={isOn(line)} />}</td>
    </tr>
  );
}

export function StationTable(): JSX.Element {
  const { stations } = shownPlan.value;
  const selected = new Set(selectedNames.value);
  const allSelected = selectedStations.value.length === stations.length;
  const showMore = (): void => {
    shownSites.value *= 3;
  };
  return (
    <>
      <table class="stations" aria-label="Stations">
        <thead>
          <tr>
            <td>
              <input
                type="checkbox"
                aria-label="Select all"
                checked={allSelected}
                onChange={() => select(allSelected ? [] : namesOf(stations))}
              />
            </td>
            {Object.keys(COLUMNS).map((column) => (
              <Heading key={column} column={column} />
            ))}
            <td />
          </tr>
        </thead>
        {groups.value.slice(0, shownSites.value).map((lines) => (
          <tbody key={lines[0].stations[0].name}>
            {lines.map((line) => (
              <Row key={`${line.kind} ${line.name}`} line={line} selected={selected} />
            ))}
          </tbody>
        ))}
      </table>
      {groups.value.length > shownSites.value && (
        <Button run={showMore}>Show more of the {counted(groups.value.length, 'site')}</Button>
      )}
      <CommonWarnings />
      <p class="hint">“Alone” is the sea that no other site of the same system serves.</p>
    </>
  );
}
