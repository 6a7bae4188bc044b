import type { Analysis } from '../coverage/engine.ts';
import { shownPct } from '../coverage/share.ts';
import type { Warning } from '../coverage/warnings.ts';
import { NOTICE, type Station } from '../plan/plan.ts';
import { say } from './say.ts';

const LISTED = 12;

/** Grouped by hand, since loading Intl would add noticeably to a short run. */
const figure = (value: number, digits: number): string => value.toFixed(digits).replace(/\B(?=(\d{3})+(?!\d))/g, ',');

export function caution(stations: readonly { station: Station; warnings: readonly Warning[] }[]): void {
  const warned = new Map<string, { first: string; more: number }>();
  for (const { station, warnings } of stations) {
    for (const { text } of warnings) {
      const known = warned.get(text);
      if (known) known.more++;
      else warned.set(text, { first: station.name, more: 0 });
    }
  }
  for (const [text, { first, more }] of warned) say(`warning: ${first}${more > 0 ? ` and ${more} more` : ''}: ${text}`);
  if (stations.some(({ station }) => station.settings.model === 'choi')) {
    say("The paper's model assumes open sea; islands and hills in the way need model=p1812 with --terrain.");
  }
  say(NOTICE);
}

export function summarise({ stations, network, areas, routes }: Analysis): void {
  for (const { station, footprint, served } of stations.length <= LISTED ? stations : []) {
    say(
      `${station.name}: ${figure(footprint.reach.rangeKm, 1)} km, limited by ${footprint.reach.limitedBy}; ${figure(served.km2, 0)} km² of sea`,
    );
  }
  if (stations.length !== 1) say(`${stations.length} stations serve ${figure(network.km2, 0)} km² of sea`);
  for (const { area, seaKm2, coveredPct } of areas)
    say(`${area.name}: ${figure(shownPct(coveredPct ?? 0), 1)} % of ${figure(seaKm2, 0)} km² of sea is covered`);
  for (const { route, lengthKm, coveredKm, longestGapKm } of routes) {
    say(
      `${route.name}: ${figure(coveredKm, 1)} of ${figure(lengthKm, 1)} km is covered; the longest gap is ${figure(longestGapKm, 1)} km`,
    );
  }
  caution(stations);
}
