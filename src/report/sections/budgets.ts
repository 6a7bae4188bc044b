import { figure, signed } from '../../base/figures.ts';
import type { Signal } from '../../coverage/signal.ts';
import { dbmOf } from '../../model/link.ts';
import { valueLabel } from '../../plan/form.ts';
import type { ReportJob } from '../job.ts';
import { type Content, type Markup, markup } from '../markup.ts';
import { remark, type Section, table, wide } from '../parts.ts';
import { grouped, listed, which } from '../words.ts';

/** Budgets side by side in one table. With more than two such tables, each budget gets a row instead. */
const ACROSS = 3;
const CORRECTION = 'Trial correction, dB';

type Term = readonly [label: string, downlink: string, uplink: string];

/** Each is signed as it enters the sum, so that a column adds up. */
function termsOf({ settings, budget }: Signal): Term[] {
  const up = (text: string): string => (budget.uplinkDb === null ? '' : text);
  const both = (label: string, db: number): Term => [label, signed(db), up(signed(db))];
  const { power_w: powerW, mobile_power_w: shipW, station_threshold_dbm: stationDbm } = settings;
  return [
    ['Transmit power, dBm', figure(dbmOf(powerW), 1), up(figure(dbmOf(shipW ?? 1), 1))],
    both('Station’s antenna, dBi', settings.gain_dbi),
    both('Feeder loss, dB', -settings.feeder_loss_db),
    both('Ship’s antenna, dBi', settings.mobile_gain_dbi),
    both(CORRECTION, settings.correction_db),
    both('Fade margin, dB', -settings.fade_margin_db),
    ['Less the threshold, dBm', figure(settings.threshold_dbm, 1), up(figure(stationDbm ?? 0, 1))],
  ];
}

function radioOf({ settings, budget }: Signal): string {
  const ship =
    budget.uplinkDb !== null && settings.mobile_power_w
      ? `, ship ${valueLabel('power_w', settings.mobile_power_w)}`
      : '';
  return `${valueLabel('frequency_mhz', settings.frequency_mhz)}, ${valueLabel('power_w', settings.power_w)}${ship}`;
}

function totalsOf({ budget: { downlinkDb, uplinkDb, maxLossDb } }: Signal): Content[] {
  const total = (db: number): Content => (db === maxLossDb ? markup`<b>${figure(db, 1)}</b>` : figure(db, 1));
  return [total(downlinkDb), uplinkDb === null ? 'not checked' : total(uplinkDb)];
}

interface Shared {
  readonly names: string;
  readonly signal: Signal;
}

function sideBySide(budgets: readonly Shared[]): Markup {
  const terms = budgets.map(({ signal }) => termsOf(signal));
  const isCorrected = budgets.some(({ signal }) => signal.settings.correction_db !== 0);
  const row = (label: string, cells: readonly Content[]): Markup =>
    markup`<tr><th scope="row">${label}</th>${cells.map((cell) => markup`<td class="n">${cell}</td>`)}</tr>`;
  const rows = terms[0].map(
    ([label], i) =>
      (isCorrected || label !== CORRECTION) &&
      row(
        label,
        terms.flatMap((own) => own[i].slice(1)),
      ),
  );
  return wide(
    markup`<table class="budget of-${budgets.length}"><thead>
    <tr><td rowspan="2"></td>${budgets.map(({ names, signal }) => markup`<th scope="col" colspan="2"><b>${names}</b><br>${radioOf(signal)}</th>`)}</tr>
    <tr>${budgets.map(() => markup`<th scope="col" class="n">Downlink</th><th scope="col" class="n">Uplink</th>`)}</tr></thead>
    <tbody>${rows}${row(
      'Greatest path loss, dB',
      budgets.flatMap(({ signal }) => totalsOf(signal)),
    )}</tbody></table>`,
    rows.length,
  );
}

function oneToARow(budgets: readonly Shared[]): Markup {
  const rows = budgets.map(({ names, signal }) => {
    const { settings, budget } = signal;
    const thresholds = [
      settings.threshold_dbm,
      ...(budget.uplinkDb === null ? [] : [settings.station_threshold_dbm ?? 0]),
    ];
    return [
      names,
      radioOf(signal),
      signed(settings.gain_dbi + settings.mobile_gain_dbi + settings.correction_db),
      signed(-settings.feeder_loss_db - settings.fade_margin_db),
      thresholds.map((dbm) => figure(dbm, 1)).join(' / '),
      ...totalsOf(signal),
    ];
  });
  return table(
    ['Stations', 'Radio', '#Gains, dB', '#Feeder and fade, dB', '#Thresholds, dBm', '#Downlink, dB', '#Uplink, dB'],
    rows,
  );
}

export function budgets({ analysis }: ReportJob): Section {
  const working = analysis.stations.filter(({ station }) => station.settings.enabled);
  if (working.length === 0) return;
  const groups = grouped(working, ({ footprint: { signal } }) => `${radioOf(signal)} ${termsOf(signal)}`);
  const all = groups.map(([, same]): Shared => {
    const names = same.map(({ station }) => station.name);
    return {
      names: groups.length === 1 ? which(names, working.length) : listed(names, Infinity),
      signal: same[0].footprint.signal,
    };
  });
  const isShort = all.length <= 2 * ACROSS && all.every(({ names }) => names.length < 200);
  const across = all.length === ACROSS + 1 ? 2 : ACROSS;
  return {
    title: 'Link budgets',
    body: [
      isShort ? all.map((_, i) => i % across === 0 && sideBySide(all.slice(i, i + across))) : oneToARow(all),
      remark(
        'The downlink is from station to ship. Each direction’s sum is the greatest path loss that it can bear, and the smaller, in bold, binds. The station’s gain is its antenna’s peak; the pattern’s loss is taken off on each bearing.',
      ),
    ],
  };
}
