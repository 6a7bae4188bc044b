import { differences } from '../../plan/differences.ts';
import type { Station } from '../../plan/plan.ts';
import { sitesOf } from '../../plan/sites.ts';
import type { ReportJob } from '../job.ts';
import { type Markup, markup } from '../markup.ts';
import { siteName } from '../words.ts';
import type { Frame } from './frame.ts';
import type { Key } from './key.ts';
import type { Labels } from './labels.ts';
import { INK } from './style.ts';

/** They differ in shape, so that a print in black and white tells them apart too. The first are named first. */
const SYMBOLS = {
  new: markup`<path d="M0-8.5 2.3-3.1 8.1-2.6 3.7 1.2 5 6.9 0 3.9-5 6.9-3.7 1.2-8.1-2.6-2.3-3.1z" fill="${INK.accent}" stroke="#fff"/>`,
  changed: markup`<path d="M0-6.5 6.5 0 0 6.5-6.5 0z" fill="${INK.accent}" stroke="#fff"/>`,
  kept: markup`<circle r="4.2" fill="${INK.text}" stroke="#fff" stroke-width="1.2"/>`,
  removed: markup`<path d="m-4-4 8 8m0-8-8 8" stroke="#fff" stroke-width="4"/><path d="m-4-4 8 8m0-8-8 8" stroke="${INK.faint}" stroke-width="2"/>`,
  off: markup`<circle r="3.5" fill="#fff" stroke="${INK.faint}" stroke-width="1.2"/>`,
};
type Standing = keyof typeof SYMBOLS;
const STANDINGS = Object.keys(SYMBOLS) as Standing[];
/** With more sites than this, symbols are drawn smaller. */
const CROWD = 60;

interface Site {
  readonly stations: readonly Station[];
  readonly standing: Standing;
}

/** The plan's sites, and those that it has given up. A mast that only gains or loses a station is a changed site. */
export function sitesIn({ analysis: { plan }, comparison }: ReportJob): Site[] {
  const found = comparison ? differences(comparison.before.plan, plan) : [];
  const added = new Set(found.flatMap(({ before, after }) => (before ? [] : after)));
  const touched = new Set(found.map(({ before, after }) => after ?? before));
  const removed = new Set(found.flatMap(({ before, after }) => (after || !before ? [] : before)));
  return sitesOf([...plan.stations, ...removed]).map((all) => {
    const stations = all.filter((station) => !removed.has(station));
    if (stations.length === 0) return { stations: all, standing: 'removed' };
    if (stations.every(({ settings }) => !settings.enabled)) return { stations, standing: 'off' };
    if (all.every((station) => added.has(station))) return { stations, standing: 'new' };
    return { stations, standing: all.some((station) => touched.has(station)) ? 'changed' : 'kept' };
  });
}

const beam = (azimuthDeg: number): Markup =>
  markup`<path transform="rotate(${azimuthDeg})" d="M0 0-4.5-13a14 14 0 0 1 9 0z" fill="#fff" fill-opacity=".85" stroke="${INK.text}" stroke-width=".7"/>`;

export function drawSites(sites: readonly Site[], frame: Frame, labels: Labels): { marks: Markup; keys: Key[] } {
  const scale = sites.length > CROWD ? 0.6 : 1;
  const drawn = STANDINGS.flatMap((wanted) => sites.filter(({ standing }) => standing === wanted)).map((site) => {
    const azimuthsDeg =
      site.standing === 'removed'
        ? []
        : site.stations.flatMap(({ settings }) => (settings.enabled ? (settings.azimuth_deg ?? []) : []));
    const radius = scale * (azimuthsDeg.length > 0 ? 12 : site.standing === 'new' ? 7.5 : 5.5);
    return { ...site, azimuthsDeg, radius, at: frame.at(site.stations[0].position) };
  });
  for (const { at, radius } of drawn) labels.reserve(at, radius);
  const symbols = drawn
    .toReversed()
    .map(
      ({ standing, azimuthsDeg, at }) =>
        markup`<g class="site ${standing}" transform="translate(${at[0]} ${at[1]}) scale(${scale})">${azimuthsDeg.map(beam)}${SYMBOLS[standing]}</g>`,
    );
  const names = drawn.map(({ stations, standing, at, radius }) => {
    const colour = { new: INK.accent, changed: INK.accent, kept: INK.text, removed: INK.faint, off: INK.faint }[
      standing
    ];
    return labels.put(at, siteName(stations), {
      size: scale < 1 ? 8.5 : 10.5,
      colour,
      bold: true,
      offset: radius + 2,
      room: scale < 1 ? 1.5 : 0,
    });
  });
  const hasChanges = sites.some(({ standing }) => standing !== 'kept' && standing !== 'off');
  const words = {
    new: 'New site',
    changed: 'Changed site',
    kept: hasChanges ? 'Existing site' : 'Site',
    removed: 'Removed site',
    off: 'Switched off',
  };
  return {
    marks: markup`${symbols}${names}`,
    keys: [
      ...STANDINGS.filter((one) => sites.some(({ standing }) => standing === one)).map((one) => ({
        label: words[one],
        sample: SYMBOLS[one],
      })),
      ...(drawn.some(({ azimuthsDeg }) => azimuthsDeg.length > 0)
        ? [{ label: 'Sector', sample: markup`<g transform="translate(-7)">${beam(90)}</g>` }]
        : []),
    ],
  };
}
