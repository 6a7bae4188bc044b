import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { meaningOf } from '../../plan/columns/headers.ts';
import type { Scale } from '../../trial/log.ts';
import type { ReadOptions } from '../format.ts';

/** Each field's headers, in lower case with only letters and digits. Earlier ones are preferred. */
const HEADERS = {
  level: [
    /^(rx|received|measured|signal)?(level|lev|lvl|strength)dbm$/,
    /^(rx|lora|packet)?rssi(dbm)?$/,
    /^(ss|nr|nrss|lte|serving|servingcell)?rsrp(dbm)?$/,
    /^(rx|received|measured|signal)(level|lev|lvl|strength|power|signal|signalstrength)?(dbm|dbw|db|dbfs|dbuv|dbuvm)?$/,
    /^(level|dbm|rsl|pegel|empfangspegel|niveau|nivel|수신레벨|수신전력|受信レベル|受信電力)(dbm|dbw|db|dbfs|dbuv|dbuvm)?$/,
  ],
  snr: [/^(rx)?snr(db)?$/],
  lat: [/^(sender|ship|vessel|device|node)lat(itude)?$/],
  lon: [/^(sender|ship|vessel|device|node)(lon|long|lng|longitude)$/],
  rx_lat: [/^rxlat(itude)?$/],
  rx_lon: [/^rx(lon|long|lng|longitude)$/],
  ship: [/^(ship|mmsi|nodeaddr|from|devid|deviceid|deveui)$/, /^(ship|vessel|boat|sender|device|node)(name|id)?$/],
  station: [/^(station|gwaddr|gateway|gtw|receiver)(name|id|eui)?$/, /^(cellid|cell|cid|eci)$/, /^site(name|id)?$/],
  bandwidth: [/^(dl)?(bandwidth|bw)([mk]hz)?$/],
  technology: [/^(network)?(tech|technology)$/],
  hops: [/^hoplimit$/],
  payload: [/^payload$/],
  mqtt: [/^viamqtt$/],
} satisfies Record<string, RegExp[]>;

export type LogField = keyof typeof HEADERS;
export type Named = NonNullable<ReadOptions['columns']>;
/** The fields that a user may name. The first are passed on to the reader of positions. */
const PLACING = ['lat', 'lon', 'x', 'y', 'position', 'lonlat', 'wkt', 'ignore'];
const OWN: Record<string, LogField> = {
  level: 'level',
  level_dbm: 'level',
  snr: 'snr',
  ship: 'ship',
  station: 'station',
};
/** A position that is the station's, or only an error bar. */
const NOT_THE_SHIP = /^(gw|gtw|gateway|station|site|cell|tower|base|rx)|acc|err/;

/** What a table's header says of it as a log. */
export interface LogColumns {
  readonly at: Readonly<Partial<Record<LogField, number>>>;
  /** Where to find the ship or the sender and, in a log of both ends, the receiver. */
  readonly position: Named;
  readonly receiver?: Named;
  readonly scale: Scale;
  /** Added to each level to make it dBm. */
  readonly offsetDb: number;
  readonly isAtGateway: boolean;
}

const squeezed = (header: string): string =>
  header
    .slice(0, 80)
    .toLowerCase()
    .replace(/[µμ]/g, 'u')
    .replace(/[^\p{L}\p{N}]/gu, '');

/** Undefined if the row lacks one of the columns. */
function ownIn(headers: readonly string[], stated: Named): LogColumns['at'] | undefined {
  const unknown = stated.find(([field]) => !PLACING.includes(field) && !Object.hasOwn(OWN, field));
  if (unknown)
    throw new InputError(message('field_unknown', { field: unknown[0], fields: [...PLACING, ...Object.keys(OWN)] }));
  const indexOf = (name: string): number =>
    /^\d+$/.test(name) ? Number(name) - 1 : headers.findIndex((header) => squeezed(header) === squeezed(name));
  const isThere = (name: string): boolean =>
    [name, name.split(/[:+]/)[0]].some((one) => headers[indexOf(one)] !== undefined);
  if (!stated.every(([, name]) => isThere(name))) return;
  return Object.fromEntries(
    stated.flatMap(([field, name]) => (PLACING.includes(field) ? [] : [[OWN[field], indexOf(name)]])),
  );
}

const pairAt = (lat: number | undefined, lon: number | undefined): Named | undefined =>
  lat === undefined || lon === undefined
    ? undefined
    : [
        ['lat', String(lat + 1)],
        ['lon', String(lon + 1)],
      ];

/** Undefined unless some headers name a position. */
function placesIn(
  headers: readonly string[],
  at: LogColumns['at'],
  stated: Named,
): Pick<LogColumns, 'position' | 'receiver'> | undefined {
  const [ship, receiver] = [pairAt(at.lat, at.lon), pairAt(at.rx_lat, at.rx_lon)];
  const given = stated.filter(([field]) => PLACING.includes(field));
  if (given.some(([field]) => field !== 'ignore')) return { position: given };
  if (ship) return { position: ship, receiver: /^\W*sender/i.test(headers[at.lat ?? 0]) ? receiver : undefined };
  const isOther = (index: number): boolean => NOT_THE_SHIP.test(squeezed(headers[index])) || index === at.level;
  const fields = new Set<string | undefined>(
    headers.map((header, i) => (isOther(i) ? undefined : meaningOf(header)?.field)),
  );
  const others = [...headers.keys()].filter(isOther).map((index) => ['ignore', String(index + 1)] as const);
  if ((fields.has('lat') && fields.has('lon')) || ['position', 'lonlat', 'wkt'].some((field) => fields.has(field)))
    return { position: [...given, ...others] };
  // With no other position, "rx lat" is simply where the ship's receiver was.
  return receiver && { position: receiver };
}

function scaleOf(level: string | undefined, at: LogColumns['at'], hasBothEnds: boolean): Scale {
  if (level === undefined) return at.snr === undefined ? 'dbm' : hasBothEnds ? 'snr' : 'relative';
  // G-NetTrack calls RSRP "Level".
  if (level.includes('rsrp') || (level === 'level' && at.technology !== undefined)) return 'rsrp';
  return /(db|dbfs|dbuvm?|^signalpower)$/.test(level) ? 'relative' : 'dbm';
}

/** Undefined unless the row is a header that names a position, and every column that the user stated. */
export function logColumns(headers: readonly string[], stated: Named = []): LogColumns | undefined {
  const names = headers.map(squeezed);
  const at: Partial<Record<LogField, number>> = {};
  for (const [field, patterns] of Object.entries(HEADERS) as [LogField, RegExp[]][])
    at[field] = patterns.map((pattern) => names.findIndex((name) => pattern.test(name))).find((index) => index >= 0);
  const own = ownIn(headers, stated);
  const places = own && placesIn(headers, Object.assign(at, own), stated);
  if (!places) return;
  const level = at.level === undefined ? undefined : names[at.level];
  return {
    at,
    ...places,
    scale: scaleOf(level, at, Boolean(places.receiver)),
    offsetDb: level?.endsWith('dbw') ? 30 : 0,
    isAtGateway: /^(gwaddr|gateway|gtw)/.test(names[at.station ?? -1] ?? ''),
  };
}
