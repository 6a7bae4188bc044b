import type { Highs, ModelData } from 'highs';
import { costOf, costUnit, tidySum } from './costs.ts';
import type { Problem } from './problem.ts';
import { reduced } from './reduce.ts';

export interface Solved {
  /** The best choice found, if any. It may be over a budget by a hair. */
  readonly chosen?: number[];
  /** Without a budget: no choice costs less. */
  readonly bound?: number;
  /** No choice is better or, with none chosen, there is none. */
  readonly proven: boolean;
}

export type Solve = (problem: Problem, start: readonly number[], seconds: number) => Promise<Solved>;

/** Brings weights, which are shares of 1, clear of the solver's tolerances. */
const WEIGHT_SCALE = 1e4;
/** The solver takes much smaller coefficients for 0, which would ask more than the problem does. */
const LEAST_COEFFICIENT = 1e-7;

/**
 * Columns: a 0-1 for each candidate in `sites`, then the share served of each patch.
 * Rows: each spot's need; for each patch, Σ share · chosen ≥ need · served; each quota; the budget.
 */
function modelOf(problem: Problem, sites: number[], unit: number, infinity: number): ModelData {
  const { costs, spots, patches = [], wanted = [], budget, tooDear = [] } = problem;
  const columnOf = new Map(sites.map((site, column) => [site, column]));
  const [starts, indices, values, rowLower, rowUpper]: number[][] = [[0], [], [], [], []];
  const put = (column: number | undefined, value: number): void => {
    if (column === undefined) return;
    indices.push(column);
    values.push(value);
  };
  const endRow = (lower: number, upper = infinity): void => {
    starts.push(indices.length);
    rowLower.push(lower);
    rowUpper.push(upper);
  };
  for (const { servers, need } of spots) {
    for (const site of servers) put(columnOf.get(site), 1);
    endRow(need);
  }
  patches.forEach(({ servers, shares, need }, patch) => {
    for (const [i, site] of servers.entries()) put(columnOf.get(site), Math.max(LEAST_COEFFICIENT, shares[i]));
    put(sites.length + patch, -need);
    endRow(0);
  });
  const weights = patches.map(({ weight }) => Math.max(LEAST_COEFFICIENT, WEIGHT_SCALE * weight));
  wanted.forEach((least, quota) => {
    for (const [i, patch] of patches.entries()) if (patch.quota === quota) put(sites.length + i, weights[i]);
    endRow(WEIGHT_SCALE * least);
  });
  if (budget) {
    for (const site of sites) put(columnOf.get(site), costs[site] / budget);
    endRow(-infinity, 1);
  }
  for (const choice of tooDear) {
    // Putting a dearer candidate in the place of one of these is no cheaper.
    const dearest = Math.max(...choice.map((site) => costs[site]));
    for (const site of sites) if (costs[site] >= dearest || choice.includes(site)) put(columnOf.get(site), 1);
    endRow(-infinity, choice.length - 1);
  }
  const [numCols, numRows] = [sites.length + patches.length, rowLower.length];
  return {
    numCols,
    numRows,
    colCost: [
      ...sites.map((site) => (budget === undefined ? tidySum(costs[site] / unit) : 0)),
      ...weights.map((weight) => (budget === undefined ? 0 : -weight)),
    ],
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    rowLower,
    rowUpper,
    matrix: { format: 'csr', numRows, numCols, starts, indices, values },
    integrality: Int32Array.from([...sites.map(() => 1), ...patches.map(({ need }) => Number(need > 1))]),
  };
}

function columnsAt({ patches = [] }: Problem, sites: number[], chosen: ReadonlySet<number>): number[] {
  const served = patches.map(({ servers, shares, need }) => {
    const sum = servers.reduce((total, site, i) => total + (chosen.has(site) ? shares[i] : 0), 0);
    return need > 1 ? Number(sum >= need) : Math.min(1, sum);
  });
  return [...sites.map((site) => Number(chosen.has(site))), ...served];
}

/** Solves the covering problem as an integer program, from a choice that satisfies it, if any. It blocks its thread. */
export function solveWith(highs: Highs, source: Problem, from: readonly number[], seconds: number): Solved {
  const deadlineMs = performance.now() + 1000 * seconds;
  const { problem, start } = reduced(source, from);
  const { costs, spots, patches = [], wanted = [], budget = Infinity } = problem;
  const sites = [...new Set([...spots, ...patches].flatMap(({ servers }) => servers))]
    .filter((site) => costs[site] <= budget)
    .sort((a, b) => a - b);
  if (sites.length === 0)
    return spots.length > 0 || wanted.some((least) => least > 0)
      ? { proven: true }
      : { chosen: [], bound: 0, proven: true };
  const { unit, isWhole } = costUnit(sites.map((site) => costs[site]));
  return highs.withModel(modelOf(problem, sites, unit, highs.infinity), (model) => {
    const leftS = Math.max(0.05, (deadlineMs - performance.now()) / 1000);
    model.options.set({ output_flag: false, time_limit: leftS, mip_rel_gap: 0, presolve: 'off' });
    if (start.length > 0) model.setSolution({ colValue: columnsAt(problem, sites, new Set(start)) });
    model.run();
    const { optimal, infeasible } = highs.constants.modelStatus;
    if (model.getModelStatus() === infeasible) return { proven: true };
    const proven = model.getModelStatus() === optimal;
    const { colValue } = model.getSolution();
    const found = Number(model.info.get('primal_solution_status')) === 2;
    const chosen = found ? sites.filter((_, column) => colValue[column] > 0.5) : undefined;
    const units = Number(model.info.get('mip_dual_bound')) * (1 - 1e-7) - 1e-6;
    if (problem.budget !== undefined || !Number.isFinite(units)) return { chosen, proven };
    const bound =
      proven && chosen ? costOf(costs, chosen) : tidySum(unit * Math.max(0, isWhole ? Math.ceil(units) : units));
    return { chosen, bound, proven };
  });
}
