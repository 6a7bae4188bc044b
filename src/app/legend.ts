import { computed } from '@preact/signals';
import type { StationSummary } from '../api/summary.ts';
import { serverColours } from '../coverage/server-colours.ts';
import { LIMITS } from '../coverage/signal.ts';
import { creditFor } from '../earth/terrain/terrain.ts';
import { LEVEL_BANDS } from '../formats/level-bands.ts';
import { roughKm } from '../geo/geodesy.ts';
import { RELIABILITY_PCT } from '../plan/time-share.ts';
import { DASHES, MARGIN_BANDS, type Palette, RELIABILITY_OPACITY, SEA_LIMIT_DASHES } from './palette.ts';
import { palette, preferences } from './state/preferences.ts';
import { summary, terrainInUse } from './state/results.ts';
import { viewport } from './state/view.ts';
import { trialKeys } from './trial-colours.ts';
import { figure, LIMIT_NAMES } from './words.ts';

export interface LegendEntry {
  readonly label: string;
  readonly colour: string;
  /** A line with these dashes; without them, a fill. */
  readonly dashes?: readonly number[];
  readonly isDot?: boolean;
  readonly opacity: number;
}

export const OPACITY = { network: 0.26, overlap: 0.2, gap: 0.3, gained: 0.4, lost: 0.6, signal: 0.75 };
const LISTED_SERVERS = 60;

export const reliabilityKeys = ({ overlap: colour }: Palette): LegendEntry[] =>
  RELIABILITY_PCT.map((pct, i) => ({
    label: `${pct} % of the time`,
    colour,
    opacity: RELIABILITY_OPACITY[i],
  })).reverse();

/** Every station of a small network. Of a large one, those nearest to the middle of the map. */
function serverKeys(stations: readonly StationSummary[]): LegendEntry[] {
  const colours = serverColours(stations);
  const keyOf = (i: number): LegendEntry => ({ label: stations[i].name, colour: colours[i], opacity: OPACITY.signal });
  const serving = [...stations.keys()].filter((i) => stations[i].seaKm2 > 0);
  if (serving.length <= LISTED_SERVERS) return serving.map(keyOf);
  const [west, south, east, north] = viewport.value?.bounds ?? [0, 0, 0, 0];
  const awayKm = stations.map(({ position }) => roughKm(position, [(west + east) / 2, (south + north) / 2]));
  const nearest = serving.sort((a, b) => awayKm[a] - awayKm[b]).slice(0, LISTED_SERVERS);
  const rest = { label: `${figure(serving.length - LISTED_SERVERS)} more, further off`, colour: 'none', opacity: 0 };
  return [...nearest.map(keyOf), rest];
}

/** What the map's colours mean just now, for the screen and for pictures. */
export const legend = computed((): LegendEntry[] => {
  const [{ stations, areas, routes, overlapKm2, comparison }, { signalLayer, overlap, borders, seaLimit }] = [
    summary.value,
    preferences.value,
  ];
  const colours = palette.value;
  const fill = (label: string, colour: string, opacity = OPACITY.signal): LegendEntry => ({ label, colour, opacity });
  const line = (label: string, colour: string, dashes: readonly number[] = []): LegendEntry => ({
    ...fill(label, colour, 1),
    dashes,
  });
  const fills = {
    none: () => [
      fill('Sea served', colours.served, OPACITY.network),
      ...(overlap && overlapKm2 > 0 ? [fill('Served twice', colours.overlap, 2 * OPACITY.overlap)] : []),
    ],
    bands: () => MARGIN_BANDS.map(({ from, colour }) => fill(from ? `Threshold +${from} dB` : 'Threshold', colour)),
    level: () => LEVEL_BANDS.map(({ from, colour }) => fill(`≥ ${figure(from)} dBm`, colour)),
    server: () => serverKeys(stations),
    reliability: () => reliabilityKeys(colours),
  }[signalLayer];
  const rings = LIMITS.map((limit) => line(`${LIMIT_NAMES[limit]} limit`, colours[limit], DASHES[limit]));
  if (summary.value.seaAreaA1) rings.push(line('Sea Area A1', colours.a1));
  const targets = [line('Area or route', colours.target), fill('Gap', colours.gap, 1.5 * OPACITY.gap)];
  const change = comparison
    ? [fill('Sea gained', colours.gained, OPACITY.gained), fill('Sea lost', colours.lost, OPACITY.lost)]
    : [];
  return [
    ...(stations.length > 0 ? [...fills(), ...rings] : []),
    ...change,
    ...trialKeys.value,
    ...(areas.length + routes.length > 0 ? targets : []),
    ...(borders ? [line('Border', colours.border)] : []),
    ...(seaLimit ? [line('12 NM limit', colours.border, SEA_LIMIT_DASHES)] : []),
  ];
});

export const terrainCredit = computed(() => {
  const terrain = terrainInUse.value;
  return terrain && 'url' in terrain ? creditFor(terrain.url) : undefined;
});

export const credits = computed((): string[] => {
  const { borders, seaLimit, streets, seamarks } = preferences.value;
  return [
    'Shore: GSHHG',
    'Places: GeoNames',
    ...(borders || seaLimit ? ['Borders: © OpenStreetMap contributors'] : []),
    ...(terrainCredit.value ? [`Terrain: ${terrainCredit.value.text}`] : []),
    ...(summary.value.estimated ? ['Shadows: estimated hills'] : []),
    ...(streets ? ['© OpenMapTiles © OpenStreetMap contributors, via OpenFreeMap'] : []),
    ...(seamarks ? ['© OpenSeaMap contributors, CC BY-SA 2.0'] : []),
  ];
});
