import { transfer } from 'comlink';
import { serve } from '../base/threads.ts';
import type { Helper, Supplies } from '../coverage/crew.ts';
import { trace } from '../coverage/tracer.ts';
import { Coastline } from '../earth/coastline.ts';
import { Reliefs } from '../earth/relief.ts';

let supplies: Supplies;
let reliefs: Reliefs;
const running = new Map<number, AbortController>();
const tasks = new WeakMap<object, number>();

const helper: Helper = {
  start(given) {
    supplies = given;
    const coastline = new Coastline((offset, length, afresh) => supplies.read(offset, length, afresh), {
      get: (offset, length) => supplies.stored(offset, length),
      put: (offset, bytes) => supplies.store(offset, bytes),
    });
    reliefs = new Reliefs(coastline, (request, work) => supplies.heights(tasks.get(work) ?? 0, request));
  },

  async trace(task, tracing) {
    const controller = new AbortController();
    const work = { signal: controller.signal };
    running.set(task, controller);
    tasks.set(work, task);
    try {
      const traced = await trace(reliefs, tracing, work);
      return transfer(traced, traced.field ? [traced.field.knots.buffer] : []);
    } finally {
      running.delete(task);
    }
  },

  cancel: (task) => running.get(task)?.abort(),
};

serve(helper);
