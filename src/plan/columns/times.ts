const DAY_MS = 86_400_000;
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const CLOCK =
  /(오전|오후|午前|午後|上午|下午)? ?(?<!\d)(\d{1,2})[:시時h] ?(\d\d)(?:[:분分m] ?(\d\d(?:[.,]\d+)?))? ?(?:([ap])\.?m\.?)? ?(?:Z|UTC|GMT)? ?(?:([+-])(\d\d):?(\d\d)?(?![\d./-]))?/i;

interface Stamp {
  /** The date's three numbers as written, the year first or last. */
  readonly date?: readonly number[];
  readonly ms: number;
}

/** Seconds or milliseconds since 1970, or a spreadsheet's days since 1900. */
function countedMs(count: number): number {
  if (count > 1e11) return count;
  return count > 30_000 && count < 80_000 && !Number.isInteger(count) ? (count - 25_569) * DAY_MS : 1000 * count;
}

function stampOf(source: string): Stamp | undefined {
  const text = source
    .slice(0, 80)
    .replace(/^((?:19|20)\d\d)([01]\d)([0-3]\d)(?=$|[ T_]|\d{4}(\d\d)?$)[ T_]?/, '$1-$2-$3 ')
    .replace(/ (\d\d)(\d\d)(\d\d)?Z?$/, (all, h, m, s, at, whole) =>
      /^\d{4}-\d\d-\d\d$/.test(whole.slice(0, at)) ? ` ${h}:${m}:${s ?? '00'}` : all,
    )
    .replace(/ (\d\d?)\.(\d\d)\.(\d\d)$/, ' $1:$2:$3');
  if (/^\d+([.,]\d+)?$/.test(text)) return { ms: countedMs(Number(text.replace(',', '.'))) };
  const [clock = '', half, hours = 0, minutes = 0, seconds = '0', letter, sign, zoneH = 0, zoneM = 0] =
    CLOCK.exec(text) ?? [];
  const isLate = /p|오후|午後|下午/i.test(letter ?? half ?? '');
  const hour = letter || half ? (Number(hours) % 12) + (isLate ? 12 : 0) : Number(hours);
  const zoneMinutes = (sign === '-' ? -1 : 1) * (60 * Number(zoneH) + Number(zoneM));
  const ms = 1000 * (60 * (60 * hour + Number(minutes) - zoneMinutes) + Number(seconds.replace(',', '.')));
  const rest = text.replace(clock, ' ');
  const numbers = (rest.match(/\d+/g) ?? []).map(Number);
  const month = MONTHS.findIndex((name) => rest.toLowerCase().includes(name)) + 1;
  if (month > 0 && numbers.length === 2) {
    const [day, year] = numbers[0] > 31 ? numbers.toReversed() : numbers;
    return { date: [year < 100 ? 2000 + year : year, month, day], ms };
  }
  if (numbers.length === 3) return { date: numbers, ms };
  return clock && numbers.length === 0 ? { ms } : undefined;
}

type Order = readonly [year: number, month: number, day: number];
const ORDERS: readonly Order[] = [
  [2, 1, 0],
  [2, 0, 1],
  [0, 1, 2],
];

function msOf({ date, ms }: Stamp, order: Order): number {
  if (!date) return ms;
  const [year, month, day] = date[0] > 31 ? date : order.map((at) => date[at]);
  const isDate = month >= 1 && month <= 12 && day >= 1 && day <= 31;
  return isDate ? Date.UTC(year < 100 ? 2000 + year : year, month - 1, day) + ms : Number.NaN;
}

/**
 * The times in a column, in milliseconds from any origin, and undefined where there is none. Of day first and month first,
 * it takes the order that makes the most dates, and then the shortest log. Times with no date run on past midnight.
 */
export function timesOf(texts: readonly string[]): (number | undefined)[] {
  const stamps = texts.map(stampOf);
  const isOpen = stamps.some((stamp) => stamp?.date && stamp.date[0] <= 31);
  const trials = ORDERS.slice(0, isOpen ? undefined : 1).map((order) => {
    const times = stamps.map((stamp) => (stamp ? msOf(stamp, order) : Number.NaN));
    const good = times.filter(Number.isFinite);
    const spanMs = good.reduce((a, b) => Math.max(a, b), -Infinity) - good.reduce((a, b) => Math.min(a, b), Infinity);
    return { times, count: good.length, spanMs };
  });
  const [{ times }] = trials.sort((a, b) => b.count - a.count || a.spanMs - b.spanMs);
  return times.map((ms) => (Number.isFinite(ms) ? ms : undefined));
}

/** One ship's times. A bare time of day that jumps by over half a day, against the run of the log, has passed midnight. */
export function pastMidnight(timesMs: readonly number[]): number[] {
  if (timesMs.some((ms) => ms > DAY_MS)) return [...timesMs];
  const stepsMs = timesMs.map((ms, i) => ms - (timesMs[i - 1] ?? ms));
  const isJump = (stepMs: number): boolean => Math.abs(stepMs) > DAY_MS / 2;
  const run = stepsMs.reduce((sum, stepMs) => sum + (isJump(stepMs) ? 0 : Math.sign(stepMs)), 0) < 0 ? -1 : 1;
  let days = 0;
  return timesMs.map((ms, i) => {
    if (isJump(stepsMs[i]) && Math.sign(stepsMs[i]) !== run) days += run;
    return ms + days * DAY_MS;
  });
}
