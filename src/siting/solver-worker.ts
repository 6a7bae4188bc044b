import loadHighs, { type Highs } from 'highs';
import { serve } from '../base/threads.ts';
import type { Problem } from './problem.ts';
import { type Solved, solveWith } from './program.ts';

let highs: Promise<Highs> | undefined;

const api = {
  async solve(wasmUrl: string, problem: Problem, start: readonly number[], seconds: number): Promise<Solved> {
    highs ??= loadHighs({ locateFile: () => wasmUrl });
    return solveWith(await highs, problem, start, seconds);
  },
};

export type SolverApi = typeof api;
serve(api);
