import { transfer } from 'comlink';
import { serve } from '../base/threads.ts';
import { type SweepJob, type Swept, sweep } from './sweep.ts';

let job: SweepJob;

const api = {
  load(next: SweepJob): void {
    job = next;
  },
  sweep(first: number, count: number): Swept {
    const swept = sweep(job, first, count);
    return transfer(swept, [swept.lossDb.buffer]);
  },
};

export type SweepApi = typeof api;
serve(api);
