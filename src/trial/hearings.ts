import { InputError } from '../base/input-error.ts';
import { type Message, message, placed } from '../base/messages/message.ts';
import { roughKm } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Station } from '../plan/plan.ts';
import type { Direction, Log } from './log.ts';
import { groupedBy, median, thinned } from './statistics.ts';

/** The reports of one log that passed one way between one station and ships. */
export interface Hearing {
  readonly log: Log;
  readonly station: Station;
  readonly direction: Direction;
  readonly rows: readonly number[];
  /** Which of a report's positions is the ship's. */
  readonly shipEnd: 'sender' | 'receiver';
  readonly warnings: readonly Message[];
}

export interface Told {
  /** Only this station is judged. */
  readonly station?: Station;
  /** It takes the reports that name no station of the plan, and the others keep theirs. */
  readonly fallback?: Station;
  readonly direction?: Direction;
}

/** A node's own GPS wanders, and Meshtastic blurs positions. */
const SAME_PLACE_KM = 0.5;
const ID_KEY = /(^|[\W_])(id|eui|mmsi)$|^(cell|gw|gateway|receiver|station|site).?(id|addr)?$|^(eci|cid)$/i;
const SAMPLED = 500;

/** "r003669973" is "3669973", and "eui-b827eb" is "B827EB". */
const plainId = (text: string): string =>
  text
    .normalize('NFC')
    .trim()
    .toLowerCase()
    .replace(/^eui-|^(rb?|b)(?=\d{7,9}$)/, '')
    .replace(/^0+(?=.)/, '');

/** Stations by their names, and by those of the user's own properties that hold an id. Names come last, and so win. */
function byId(stations: readonly Station[]): Map<string, Station> {
  const ids = stations.flatMap((station) =>
    Object.entries(station.extra)
      .filter(([key, value]) => ID_KEY.test(key) && (typeof value === 'string' || typeof value === 'number'))
      .map(([, value]) => [plainId(String(value)), station] as const),
  );
  return new Map([...ids, ...stations.map((station) => [plainId(station.name), station] as const)]);
}

export const least = <Item>(items: readonly Item[], cost: (item: Item) => number): Item =>
  items.map((item) => ({ item, cost: cost(item) })).reduce((a, b) => (b.cost < a.cost ? b : a)).item;

/** How far from a place the strongest tenth of some reports lie. */
export function strongestKm(log: Log, rows: readonly number[], from: LonLat): number {
  const levelDb = (row: number): number => log.levelsDb[row] || -Infinity;
  const sample = thinned(rows, SAMPLED).toSorted((a, b) => levelDb(b) - levelDb(a) || 0);
  const strongest = levelDb(sample[0]) > -Infinity ? sample.slice(0, Math.ceil(sample.length / 10)) : sample;
  return median(strongest.map((row) => roughKm(from, log.position(row)) || 0));
}

function ofOneEnd(log: Log, stations: readonly Station[], told: Told): { hearings: Hearing[]; notes: Message[] } {
  const ids = log.sources.texts.map(plainId);
  const named = [...new Set(ids.filter(Boolean))];
  const bySource = groupedBy(log.flags.keys(), (row) => ids[log.sourceAt[row]] || (named.length === 1 ? named[0] : ''));
  const spelled = (id: string): string => log.sources.texts[ids.indexOf(id)];
  const known = byId(stations);
  const direction = told.direction ?? log.direction ?? 'downlink';
  const hearingOf = (id: string, station: Station, warnings: Message[] = []): Hearing => {
    const rows = bySource.get(id) ?? [];
    return { log, station, direction, rows, shipEnd: 'sender', warnings };
  };
  const hearings = named.flatMap((id) => (known.has(id) ? hearingOf(id, known.get(id) as Station) : []));
  let strangers = [...bySource.keys()].filter((id) => !id || !known.has(id));
  const isOpen = told.station ? !hearings.some(({ station }) => station === told.station) : hearings.length === 0;
  if (isOpen && strangers.length > 0) {
    const station = told.station ?? told.fallback ?? (stations.length === 1 ? stations[0] : undefined);
    const names = stations.map(({ name }) => name);
    if (!station) throw new InputError(placed(log.name, message('log_of_which', { ids: named.map(spelled), names })));
    const own = least(strangers, (id) => strongestKm(log, bySource.get(id) ?? [], station.position));
    const isGuess = strangers.length > 1;
    strangers = strangers.filter((id) => id !== own);
    const guess = message('trial_source_guessed', { id: spelled(own), others: strangers.length });
    hearings.push(hearingOf(own, station, isGuess ? [guess] : []));
  }
  const count = strangers.reduce((sum, id) => sum + (bySource.get(id)?.length ?? 0), 0);
  return { hearings, notes: count > 0 ? [message('log_of_others', { count, ids: strangers.map(spelled) })] : [] };
}

/** Whichever end is not at a station is the ship. A node with no position is taken for one that is fixed. */
function ofBothEnds(log: Log, stations: readonly Station[], told: Told): { hearings: Hearing[]; notes: Message[] } {
  const ENDS = ['receiver', 'sender'] as const;
  const apartKm = (row: number, end: (typeof ENDS)[number], from: LonLat): number => {
    const km = roughKm(from, log.position(row, end));
    return Number.isNaN(km) ? Infinity : km;
  };
  const rows = [...log.flags.keys()];
  const sample = thinned(rows, SAMPLED);
  const nearKm = (row: number, from: LonLat): number => Math.min(...ENDS.map((end) => apartKm(row, end, from)));
  const usualKm = ({ position }: Station): number => median(sample.map((row) => nearKm(row, position)));
  const station = told.station ?? least(stations, usualKm);
  // The plan may have the station in the wrong place, so the log's own fixed end is sought.
  const both = sample.filter((row) => ENDS.every((end) => apartKm(row, end, station.position) < Infinity));
  const places = thinned(both, 60).flatMap((row) => ENDS.map((end) => log.position(row, end)));
  const misses = (place: LonLat): number =>
    Math.round((10 * both.filter((row) => nearKm(row, place) > SAME_PLACE_KM).length) / (both.length || 1));
  const isHome = both.length === 0 || misses(station.position) <= 5;
  const home = isHome ? station.position : least(places, (at) => 1e5 * misses(at) + roughKm(at, station.position));
  const ways = groupedBy(rows, (row) => {
    const [receiverKm, senderKm] = ENDS.map((end) => apartKm(row, end, home));
    if (Math.min(receiverKm, senderKm) > SAME_PLACE_KM)
      return receiverKm === Infinity ? 'uplink' : senderKm === Infinity ? 'unplaced' : 'neither';
    if (Math.max(receiverKm, senderKm) === Infinity) return 'neither';
    return receiverKm <= senderKm ? 'uplink' : 'downlink';
  });
  // Of senders with no position, only the one heard most can be the station.
  const [unplaced = []] = [...groupedBy(ways.get('unplaced') ?? [], (row) => log.shipAt[row]).values()].sort(
    (a, b) => b.length - a.length,
  );
  const found = { uplink: ways.get('uplink') ?? [], downlink: ways.get('downlink') ?? unplaced };
  const moved = message('trial_misplaced', { km: roughKm(home, station.position), position: home, isStated: true });
  const hearings = (['uplink', 'downlink'] as const).map((direction): Hearing => {
    const shipEnd = direction === 'uplink' ? 'sender' : 'receiver';
    return { log, station, direction, rows: found[direction], shipEnd, warnings: isHome ? [] : [moved] };
  });
  const count = log.length - found.uplink.length - found.downlink.length;
  return {
    hearings: hearings.filter((one) => one.rows.length > 0 && one.direction === (told.direction ?? one.direction)),
    notes: count > 0 ? [message('log_of_others', { count, ids: [] })] : [],
  };
}

/** Shares a log's reports among the stations. */
export function hearingsIn(
  log: Log,
  stations: readonly Station[],
  told: Told,
): { hearings: Hearing[]; notes: Message[] } {
  const { hearings, notes } = (log.hasBothEnds ? ofBothEnds : ofOneEnd)(log, stations, told);
  return { hearings: hearings.filter(({ station }) => station === (told.station ?? station)), notes };
}
