const [LINE_FEED, RETURN] = [10, 13];
/** With more, the file is no text. */
const MOST_CUTS = 100;

const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === RETURN;

/**
 * A logger that loses power leaves zero bytes where its last write was. The line that holds them may be cut short, with
 * −8 for −87, so all of it is left out. Zeros in the first line mean UTF-16 or no text at all, which is left as it is.
 */
export function withoutCutLines(given: Uint8Array): { bytes: Uint8Array; count: number } {
  const [firstZero, firstEnd] = [given.indexOf(0), given.findIndex(isLineEnd)];
  if (given[0] >= 0xfe || firstEnd < 0 || firstZero <= firstEnd + 1) return { bytes: given, count: 0 };
  const bytes = new Uint8Array(given.length);
  let count = 0;
  let length = 0;
  let from = 0;
  const keepUpTo = (end: number): void => {
    bytes.set(given.subarray(from, end), length);
    length += end - from;
  };
  for (let at = firstZero; at >= 0; at = given.indexOf(0, at)) {
    const start = given.subarray(0, at).findLastIndex(isLineEnd) + 1;
    while (at < given.length && !isLineEnd(given[at])) at++;
    if (given.subarray(start, at).some(Boolean)) count++;
    if (count > MOST_CUTS) return { bytes: given, count: 0 };
    keepUpTo(start);
    from = at;
  }
  keepUpTo(given.length);
  return { bytes: bytes.subarray(0, length), count };
}
