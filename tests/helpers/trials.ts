import { trial } from '../../src/api/library.ts';
import { readLog } from '../../src/formats/logs/index.ts';
import { p1812LossDb } from '../../src/model/p1812/loss.ts';
import { offset, point, seeded } from './data.ts';
import { ais, summed } from './nmea.ts';

/** Mid-Atlantic, with no land in reach. Its horizon is 35.6 km. */
export const BUOY = [-30.5, 29.5] as const;
const RECEIVER = { name: 'Buoy', system: 'ais', height_m: 30, mobile_height_m: 10 };
export const buoy = (settings = {}, at: readonly number[] = BUOY) => point(at, { ...RECEIVER, ...settings });

/** The `ais` budget, 12.5 W + 5 + 2 − 3 dB, less the loss that ITU's own cases vouch for. */
export function trueDbm(km: number) {
  const distanceKm = Array.from({ length: 201 }, (_, i) => (km * i) / 200);
  const flat = distanceKm.map(() => 0);
  const radio = {
    frequencyMhz: 162,
    timePct: 50,
    polarization: 'vertical',
    midLatitudeDeg: BUOY[1],
    deltaN: 45,
    n0: 325,
  };
  const ends = { stationHeightM: 30, mobileHeightM: 10, stationCoastKm: 0, mobileCoastKm: 0 };
  const profile = { distanceKm, groundM: flat, clutterM: flat, zone: flat.map(() => 1) };
  return 40.97 + 4 - p1812LossDb({ ...radio, ...ends, profile });
}

function normal(seed: number) {
  const random = seeded(7919 * seed + 1);
  return () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
}

export interface Reading {
  ship: number;
  km: number;
  position: number[];
  dbm: number;
}

/** Ships that each sail straight out, with an error of their own and a little fading. */
export function voyages({ seed = 1, ships = 30, each = 60, km = [2, 30], offsetDb = 0, sdDb = 3, from = BUOY } = {}) {
  const [random, noise] = [seeded(seed), normal(seed)];
  const kms = Array.from({ length: each }, (_, i) => km[0] * (km[1] / km[0]) ** ((i + 0.5) / each));
  const levels = kms.map(trueDbm);
  return Array.from({ length: ships }, (_, ship) => {
    const [bearingDeg, ownDb] = [360 * random(), sdDb * noise()];
    return kms.map(
      (at, i): Reading => ({
        ship: 235_000_000 + 1000 * seed + ship,
        km: at,
        position: offset(from, bearingDeg, at),
        dbm: levels[i] + offsetDb + ownDb + (sdDb / 2) * noise(),
      }),
    );
  }).flat();
}

const place = ({ position: [lon, lat] }: Reading) => `${lat.toFixed(6)},${lon.toFixed(6)}`;
const table = (header: string, row: (reading: Reading, i: number) => string) => (readings: Reading[]) =>
  [header, ...readings.map(row), ''].join('\n');

export const vdm = ({ ship, position }: Pick<Reading, 'ship' | 'position'>, linkId: number | string, type = 1) =>
  summed(ais(type, ship, position)[0].slice(0, -3).replace(',1,1,,', `,1,1,${linkId},`));
export const vsi = (dbm: number | string, linkId: number | string) =>
  summed(`$AIVSI,0,${linkId},013323.47,880,${dbm},20`);

/** The same readings as each logger writes them. */
export const FORMS = {
  table: table('lat,lon,level_dbm,ship', (one) => `${place(one)},${one.dbm.toFixed(2)},${one.ship}`),
  base: table('', (one, i) => `20260610 10:33:23.26\t${vdm(one, i % 10)}\n${vsi(one.dbm.toFixed(2), i % 10)}`),
  uscg: table(
    '# 2006-07-15',
    (one) => `${vdm(one, '')},x2599,s28320,d${one.dbm.toFixed(2)},T33.7,r003669973,1152921694`,
  ),
  catcher: table('', ({ ship, position: [lon, lat], dbm }) => {
    const json = { class: 'AIS', signalpower: dbm + 50, ppm: 0.5, type: 1, repeat: 0, mmsi: ship, lon, lat };
    return `Jun 10 10:33:23 pi AIS-catcher[612]: ${JSON.stringify(json)}`;
  }),
  meshtastic: table(
    'time,from,sender name,sender lat,sender long,rx lat,rx long,rx elevation,rx snr,distance,hop limit,payload,rx rssi',
    (one, i) =>
      `10:00:00,${one.ship},Boat,${place(one)},${BUOY[1]},${BUOY[0]},30,6.25,0,0,"seq ${i}",${one.dbm.toFixed(2)}`,
  ),
  ttn: table(
    'id, time, nodeaddr, gwaddr, datarate, snr, rssi, freq, lat, lon, alt, accuracy',
    (one, i) =>
      `${i}, 2026-06-10 10:00:00, ${one.ship}, B827EBFFFE01, SF7BW125, 9.5, ${one.dbm.toFixed(2)}, 868.3, ${place(one)}, 3, null`,
  ),
  phone: table('Timestamp\tLongitude\tLatitude\tCellID\tRSRP\tSNR', (one) =>
    ['2026.06.10_10.00.00', ...one.position, 4711, (one.dbm - 27.78).toFixed(2), 12].join('\t'),
  ),
};

export const file = (text: string, name = 'log.txt') => ({ name, bytes: new TextEncoder().encode(text) });

/** A log's reports as [lon, lat, level, ship, source]. */
export async function reportsIn(content: string | Uint8Array, options = {}) {
  const [log] = await readLog(typeof content === 'string' ? file(content) : { name: 'log', bytes: content }, options);
  const reports = log.levelsDb.map((db, row) => [
    ...log.position(row),
    db,
    log.ships.texts[log.shipAt[row]],
    log.sources.texts[log.sourceAt[row]],
  ]);
  return { log, reports };
}

/** The first station's result, for readings or for the text of a log. */
export async function judged(log: string | Reading[], options = {}, plan = buoy()) {
  const text = typeof log === 'string' ? log : FORMS.table(log);
  return (await trial(plan, file(text), { terrain: 'none', threads: 1, ...options })).stations[0];
}
