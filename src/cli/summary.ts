import type { Coverage } from '../api/cover.ts';
import { gapsOf } from '../api/gaps.ts';
import { type Summary, summaryOf, warningGroups } from '../api/summary.ts';
import { positionText } from '../base/figures.ts';
import { worded } from '../base/messages/message.ts';
import { shownPct } from '../coverage/share.ts';
import { NOTICE } from '../plan/plan.ts';
import { sitesOf } from '../plan/sites.ts';
import { say } from './say.ts';

const LISTED = 12;
const GAPS = 5;

/** Grouped by hand, since loading Intl would add noticeably to a short run. */
const figure = (value: number, digits: number): string => value.toFixed(digits).replace(/\B(?=(\d{3})+(?!\d))/g, ',');

function caution({ stations }: Summary): void {
  for (const { warning, names } of warningGroups(stations))
    say(`warning: ${names[0]}${names.length > 1 ? ` and ${names.length - 1} more` : ''}: ${worded(warning)}`);
}

function listGaps(analysis: Coverage['analysis']): void {
  for (const { name, unit, gaps, rest } of gapsOf(
    analysis,
    analysis.areas.length + analysis.routes.length > LISTED ? 1 : GAPS,
  )) {
    const sized = (size: number): string => `${figure(size, size < 0.1 ? 3 : size < 100 ? 1 : 0)} ${unit}`;
    if (gaps.length > 0) say(`Gaps in ${name}, largest first:`);
    for (const { size, position } of gaps) say(`  ${sized(size)} at ${positionText(position)}`);
    if (rest.count > 0) say(`  ${sized(rest.size)} in ${figure(rest.count, 0)} more`);
  }
}

export function summarise({ analysis, notes }: Coverage): void {
  const summary = summaryOf(analysis);
  const { stations, networkKm2, areas, routes } = summary;
  for (const [i, { name, rangeKm, limitedBy, seaKm2 }] of (stations.length <= LISTED ? stations : []).entries()) {
    const reach = `${figure(rangeKm, 1)} km, limited by ${limitedBy}; ${figure(seaKm2, 0)} km² of sea`;
    say(`${name}: ${analysis.plan.stations[i].settings.enabled ? reach : 'switched off'}`);
  }
  const on = analysis.plan.stations.filter(({ settings }) => settings.enabled);
  const sites = sitesOf(analysis.plan.stations).filter((site) => site.some(({ settings }) => settings.enabled)).length;
  const who = `${on.length} station${on.length === 1 ? '' : 's'}${sites < on.length ? ` at ${sites} site${sites === 1 ? '' : 's'}` : ''}`;
  const off = on.length < stations.length ? `; ${stations.length - on.length} more switched off` : '';
  if (stations.length !== 1) say(`${who} serve${on.length === 1 ? 's' : ''} ${figure(networkKm2, 0)} km² of sea${off}`);
  for (const { name, seaKm2, coveredPct } of areas)
    say(`${name}: ${figure(shownPct(coveredPct ?? 0), 1)} % of ${figure(seaKm2, 0)} km² of sea is covered`);
  for (const { name, lengthKm, coveredKm, longestGapKm } of routes) {
    say(
      `${name}: ${figure(coveredKm, 1)} of ${figure(lengthKm, 1)} km is covered; the longest gap is ${figure(longestGapKm, 1)} km`,
    );
  }
  listGaps(analysis);
  if (summary.seaAreaA1) say(`Sea Area A1 holds ${figure(summary.seaAreaA1.seaKm2, 0)} km² of sea`);
  for (const [name, pct] of summary.seaAreaA1?.sharesPct ?? [])
    if (pct !== null) say(`${name}: ${figure(shownPct(pct), 1)} % is inside Sea Area A1`);
  caution(summary);
  for (const note of notes) say(`note: ${worded(note)}`);
  say(NOTICE);
}
