/** What the top of a file shows of it. Every file that the app opens is looked at, so this imports nothing. */

export const HEAD_BYTES = 65_536;

/** Good for ASCII in any encoding. */
export const headOf = (bytes: Uint8Array): string =>
  new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES).filter((byte) => byte !== 0));

export const isGeoJson = (head: string): boolean => /^[^\w\n]*\s*\{/.test(head) && /"Feature(Collection)?"/.test(head);

const LEVEL_HEADER = /level|rxlev|rssi|rsrp|snr|signal|dbm|pegel|niveau|nivel|수신|受信/i;
const AIS_LEVEL = /\$[A-Z]{2}VSI,|\*[\dA-F]{2},[^\n]{0,200}\bd-\d|signalpower"?: *-?\d/;

/** One JSON document of many messages, as `jq -s` or AIS-catcher's HTTP output makes it. */
export const isJsonList = (head: string): boolean => /^\s*(\[\s*\{|\{[^[]*"msgs"\s*:\s*\[)/.test(head);

/** Sentences or JSON, and not a table that has them in one of its columns. */
export function isAisLog(head: string): boolean {
  if (isGeoJson(head)) return false;
  if (/"mmsi" *:/.test(head)) return true;
  const first = head.search(/![A-Z]{2}VD[MO],/);
  const above = head.slice(0, head.lastIndexOf('\n', first) + 1);
  return first >= 0 && !(/lat/i.test(above) && /lon|lng/i.test(above) && LEVEL_HEADER.test(above));
}

/** Whether a file that was opened with no word about it should be taken for a trial. `maybe` needs its header read. */
export function holdsLevels(head: string): boolean | 'maybe' {
  if (isAisLog(head)) return AIS_LEVEL.test(head) || (/"mmsi" *:/.test(head) && !isJsonList(head));
  if (isGeoJson(head)) return /"level_dbm"/.test(head) && !/"offing"|"kind"/.test(head);
  return !/^\W*[{<]/.test(head) && LEVEL_HEADER.test(head.slice(0, 8192)) && 'maybe';
}
