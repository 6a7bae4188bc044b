import type { Highs, ModelData } from 'highs';
import type { Problem } from './problem.ts';
import { reduced } from './reduce.ts';

export interface Solved {
  /** The best choice found, or the one started from. */
  readonly chosen: number[];
  /** No choice costs less; with a budget, none leaves less weight unserved. */
  readonly bound: number;
  readonly proven: boolean;
}

export type Solve = (problem: Problem, start: readonly number[], seconds: number) => Promise<Solved>;

/** Brings weights, which are shares of 1, clear of the solver's tolerances. */
const WEIGHT_SCALE = 1e4;

/**
 * Columns: a 0-1 for each candidate in `sites`, then for each optional spot its being unserved.
 * Rows: for each spot, chosen servers + need · unserved ≥ need; then each target's slack, or the budget.
 */
function modelOf(
  { costs, spots, slack, budget }: Problem,
  sites: number[],
  infinity: number,
): { model: ModelData; optional: number[] } {
  const columnOf = new Map(sites.map((site, column) => [site, column]));
  const optional = spots.flatMap(({ target }, spot) => (budget !== undefined || slack[target] > 0 ? [spot] : []));
  const unservedColumn = new Map(optional.map((spot, i) => [spot, sites.length + i]));
  const [starts, indices, values, rowLower, rowUpper]: number[][] = [[0], [], [], [], []];
  const addRow = (entries: number[][], lower: number, upper: number): void => {
    for (const [column, value] of entries) {
      indices.push(column);
      values.push(value);
    }
    starts.push(indices.length);
    rowLower.push(lower);
    rowUpper.push(upper);
  };
  spots.forEach(({ servers, need }, spot) => {
    const entries = servers.map((site) => [columnOf.get(site) as number, 1]);
    addRow(
      unservedColumn.has(spot) ? [...entries, [unservedColumn.get(spot) as number, need]] : entries,
      need,
      infinity,
    );
  });
  const weighed = (spot: number): number[] => [unservedColumn.get(spot) as number, WEIGHT_SCALE * spots[spot].weight];
  if (budget !== undefined)
    addRow(
      sites.map((site, column) => [column, costs[site]]),
      -infinity,
      budget,
    );
  slack.forEach((weight, target) => {
    if (budget === undefined && weight > 0)
      addRow(optional.filter((spot) => spots[spot].target === target).map(weighed), -infinity, WEIGHT_SCALE * weight);
  });
  const numCols = sites.length + optional.length;
  const numRows = rowLower.length;
  const model: ModelData = {
    numCols,
    numRows,
    colCost: [
      ...sites.map((site) => (budget === undefined ? costs[site] : 0)),
      ...optional.map((spot) => (budget === undefined ? 0 : weighed(spot)[1])),
    ],
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    rowLower,
    rowUpper,
    matrix: { format: 'csr', numRows, numCols, starts, indices, values },
    integrality: Int32Array.from([...sites.map(() => 1), ...optional.map((spot) => Number(spots[spot].need > 1))]),
  };
  return { model, optional };
}

/** Solves the covering problem as an integer program. It blocks its thread until done. */
export function solveWith(highs: Highs, source: Problem, from: readonly number[], seconds: number): Solved {
  const deadlineMs = performance.now() + 1000 * seconds;
  const { problem, start } = reduced(source, from);
  const sites = [...new Set(problem.spots.flatMap(({ servers }) => servers))].sort((a, b) => a - b);
  if (sites.length === 0) return { chosen: [], bound: 0, proven: true };
  const { model: data, optional } = modelOf(problem, sites, highs.infinity);
  const started = new Set(start);
  const isUnserved = (spot: number): boolean =>
    problem.spots[spot].servers.filter((site) => started.has(site)).length < problem.spots[spot].need;
  return highs.withModel(data, (model) => {
    const leftS = Math.max(0.05, (deadlineMs - performance.now()) / 1000);
    model.options.set({ output_flag: false, time_limit: leftS, mip_rel_gap: 0, presolve: 'off' });
    model.setSolution({
      colValue: [
        ...sites.map((site) => Number(started.has(site))),
        ...optional.map((spot) => Number(isUnserved(spot))),
      ],
    });
    model.run();
    const bound = Number(model.info.get('mip_dual_bound')) / (problem.budget === undefined ? 1 : WEIGHT_SCALE);
    const { colValue } = model.getSolution();
    const found = Number(model.info.get('primal_solution_status')) === 2;
    return {
      chosen: found ? sites.filter((_, column) => colValue[column] > 0.5) : [...from],
      bound: Number.isFinite(bound) ? Math.max(0, bound) : 0,
      proven: model.getModelStatus() === highs.constants.modelStatus.optimal,
    };
  });
}
