/**
 * Finds the least height that passes a costly test, where passing at one height does not mean passing above it: a duct
 * or a narrow beam serves only from a window of heights. Heights are whole decimetres above the ground.
 *
 * A ladder of heights is climbed until one passes, and the last step is then halved down to a decimetre. A cheap count of
 * what is missed is scanned far more finely, and each of its dips adds rungs, so that a window is not stepped over.
 */

const RUNG = 1.4;
const LEAST_RUNG_DM = 20;
const SCAN = 1.015;
const MOST_DIPS = 4;

function rising(fromDm: number, toDm: number, ratio: number, leastStepDm: number): number[] {
  const heightsDm = [];
  for (let dm = fromDm; dm < toDm; dm = Math.max(dm + leastStepDm, Math.round(dm * ratio))) heightsDm.push(dm);
  return [...heightsDm, toDm];
}

/** The start and the middle of each of the deepest dips in `missed`. */
async function dipsOf(heightsDm: readonly number[], missed: (dm: number) => Promise<number>): Promise<number[]> {
  const levels: { count: number; heightsDm: number[] }[] = [];
  for (const dm of heightsDm) {
    const count = await missed(dm);
    if (levels.at(-1)?.count !== count) levels.push({ count, heightsDm: [] });
    levels[levels.length - 1].heightsDm.push(dm);
  }
  return levels
    .filter(({ count }, i) => [levels[i - 1], levels[i + 1]].every((beside) => !beside || beside.count > count))
    .sort((a, b) => a.count - b.count)
    .slice(0, MOST_DIPS)
    .flatMap((dip) => [dip.heightsDm[0], dip.heightsDm[dip.heightsDm.length >> 1]]);
}

export interface HeightSearch {
  readonly leastDm: number;
  readonly mostDm: number;
  /** It is always tried, so that the answer is never above a height that is known to do. */
  readonly presentDm: number;
  missed(dm: number): Promise<number>;
  passes(dm: number): Promise<boolean>;
}

/** Undefined if no height that was tried passes. */
export async function leastHeightDm({
  leastDm,
  mostDm,
  presentDm,
  missed,
  passes,
}: HeightSearch): Promise<number | undefined> {
  const dipsDm = await dipsOf(rising(leastDm, mostDm, SCAN, 1), missed);
  const rungsDm = [...new Set([...rising(leastDm, mostDm, RUNG, LEAST_RUNG_DM), ...dipsDm, presentDm])]
    .filter((dm) => dm >= leastDm && dm <= mostDm)
    .sort((a, b) => a - b);
  let lowDm = leastDm - 1;
  for (let highDm of rungsDm) {
    if (!(await passes(highDm))) {
      lowDm = highDm;
      continue;
    }
    while (highDm - lowDm > 1) {
      const middleDm = (lowDm + highDm) >> 1;
      if (await passes(middleDm)) highDm = middleDm;
      else lowDm = middleDm;
    }
    return highDm;
  }
  return undefined;
}
