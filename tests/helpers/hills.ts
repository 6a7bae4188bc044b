import { offset } from './data.ts';

/** Made-up terrain on the west of Jeju: a 50 m plateau under the station, and a 400 m cone 3 km north of it. */
export const SITE = [126.22, 33.31];
export const HILL = offset(SITE, 0, 3);
export const BEHIND_HILL = offset(SITE, 0, 15);
export const IN_THE_OPEN = offset(SITE, 260, 15);
export const STATION = { system: 'lte700', mast_m: 30, timing_km: 20, power_w: 0.1 };

export function heightAtM(lon: number, lat: number) {
  const kmFrom = ([toLon, toLat]: number[]) => Math.hypot((lon - toLon) * 93.1, (lat - toLat) * 110.9);
  return Math.max(kmFrom(SITE) < 0.5 ? 50 : 0, 400 * (1 - kmFrom(HILL) / 1.5));
}

/** The same as N33E126.hgt, with `seaM` wherever there is no hill. */
export function hgt(seaM: number) {
  const bytes = new DataView(new ArrayBuffer(2 * 1201 ** 2));
  for (let i = 0; i < 1201 ** 2; i++)
    bytes.setInt16(2 * i, Math.round(heightAtM(126 + (i % 1201) / 1200, 34 - Math.floor(i / 1201) / 1200)) || seaM);
  return new Uint8Array(bytes.buffer);
}

/** 1 W between plain antennas: the level is 30 dBm less the loss, and the threshold a loss of 140 dB. */
export const PLAIN_LTE = {
  system: 'lte700',
  mast_m: 30,
  mobile_height_m: 10,
  preamble_format: 3,
  power_w: 1,
  gain_dbi: 0,
  mobile_gain_dbi: 0,
  feeder_loss_db: 0,
  fade_margin_db: 0,
  threshold_dbm: -110,
  station_threshold_dbm: -150,
};
