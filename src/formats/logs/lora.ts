import { message } from '../../base/messages/message.ts';
import { FLAG, type Log } from '../../trial/log.ts';
import { centred, deviation, groupedBy, mean } from '../../trial/statistics.ts';

/** −174 dBm/Hz over LongFast's 250 kHz, with a noise figure of 6 dB. */
const LORA_NOISE_DBM = -114;
/** A LoRa radio's SNR stops rising somewhere between these, however strong the signal. */
const SNR_CEILING_DB = { from: 5, to: 14 };
const UNDER_NOISE_DB = -2;
const LEAST_ROWS = 5;

const rowsWhere = (log: Log, holds: (row: number) => boolean): number[] => [...log.flags.keys()].filter(holds);

/** For a log with no RSSI. */
export function levelsFromSnr(log: Log, snrsDb: readonly number[]): void {
  const hasCeiling = !snrsDb.some((db) => db > SNR_CEILING_DB.to);
  snrsDb.forEach((db, row) => {
    log.levelsDb[row] = LORA_NOISE_DBM + db;
    if (hasCeiling && db > SNR_CEILING_DB.from) log.flags[row] |= FLAG.saturated;
  });
}

/**
 * RSSI is signal plus noise, so under the noise it stands still while the SNR falls. Some drivers have put that right
 * already, so it is done only for a receiver whose weak readings show it.
 */
export function takeOffNoise(log: Log, snrsDb: readonly number[]): void {
  const heard = rowsWhere(log, (row) => !Number.isNaN(snrsDb[row] + log.levelsDb[row]));
  let count = 0;
  for (const rows of groupedBy(heard, (row) => log.sourceAt[row]).values()) {
    const weak = rows.filter((row) => snrsDb[row] < UNDER_NOISE_DB);
    const [snrs, levels] = [snrsDb, log.levelsDb].map((column) => centred(weak.map((row) => column[row])));
    const slope = mean(snrs.map((db, i) => db * levels[i])) / mean(snrs.map((db) => db * db));
    if (!(weak.length >= LEAST_ROWS && deviation(snrs) > 1 && deviation(levels) < 5 && slope < 0.5)) continue;
    for (const row of rows) log.levelsDb[row] -= 10 * Math.log10(1 + 10 ** (-snrsDb[row] / 10));
    count += weak.length;
  }
  if (count > 0) log.notes.push(message('log_under_noise', { count }));
}

/** A packet with fewer hops left than its sender's others came through another node. NaN stands for no hop limit. */
export function markRelayed(log: Log, hopsLeft: readonly number[]): void {
  const most: number[] = [];
  hopsLeft.forEach((hops, row) => {
    if (hops > (most[log.shipAt[row]] ?? 0)) most[log.shipAt[row]] = hops;
  });
  for (const row of rowsWhere(log, (one) => hopsLeft[one] < most[log.shipAt[one]])) log.flags[row] |= FLAG.relayed;
}
