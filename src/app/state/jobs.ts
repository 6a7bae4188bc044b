import { signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Offer } from '../../api/site.ts';
import type { Summary } from '../../api/summary.ts';
import { browserThread } from '../../base/threads.ts';
import type { Progress } from '../../base/work.ts';
import type { BaseApi } from '../worker/base-worker.ts';
import type { EngineApi, Jobs, News } from '../worker/engine-worker.ts';

/** The page's side of its two workers. */

export const base = browserThread<BaseApi>(
  new Worker(new URL('../worker/base-worker.ts', import.meta.url), { type: 'module' }),
).api;
const engine = browserThread<EngineApi>(
  new Worker(new URL('../worker/engine-worker.ts', import.meta.url), { type: 'module' }),
);

export interface Task {
  readonly id: number;
  readonly label: string;
  readonly progress?: Progress;
  cancel(): void;
}

export interface JobOptions {
  readonly signal?: AbortSignal;
  /** With a label, a job that lasts is shown with its progress and a way to cancel. */
  readonly label?: string;
  readonly onCancel?: () => void;
  readonly onOffer?: (offer: Offer) => void;
  readonly onPartial?: (summary: Summary) => void;
}

const SHOWN_AFTER_MS = 350;
export const tasks = signal<readonly Task[]>([]);
const listeners = new Map<number, (news: News) => void>();
let lastId = 0;

engine.api.listen(proxy((id: number, news: News) => listeners.get(id)?.(news)));

type Arguments<Name extends keyof Jobs> = Parameters<Jobs[Name]> extends [unknown, ...infer Rest] ? Rest : never;

/** Runs one of the engine's jobs. Cancelled, it rejects with an AbortError, unless it has something to give. */
export async function job<Name extends keyof Jobs>(
  name: Name,
  args: Arguments<Name>,
  { signal: stop, label, onCancel, onOffer, onPartial }: JobOptions = {},
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  stop?.throwIfAborted();
  const id = ++lastId;
  const cancel = (): void => void engine.api.cancel(id);
  let task: Task = {
    id,
    label: label ?? '',
    cancel() {
      cancel();
      onCancel?.();
    },
  };
  const others = (): Task[] => tasks.peek().filter((other) => other.id !== id);
  const show = (): void => {
    tasks.value = [...others(), task].sort((a, b) => a.id - b.id);
  };
  const isShown = (): boolean => others().length < tasks.peek().length;
  const timer = label && setTimeout(show, SHOWN_AFTER_MS);
  listeners.set(id, (news) => {
    if ('offer' in news) return onOffer?.(news.offer);
    if ('partial' in news) return onPartial?.(news.partial);
    task = { ...task, progress: news.progress };
    if (isShown()) show();
  });
  stop?.addEventListener('abort', cancel);
  try {
    const result = await engine.guard(engine.api.run(id, name, args, Boolean(label)));
    return result as Awaited<ReturnType<Jobs[Name]>>;
  } finally {
    clearTimeout(timer);
    listeners.delete(id);
    stop?.removeEventListener('abort', cancel);
    if (isShown()) tasks.value = others();
  }
}

/** Runs `work` whenever asked, but never twice at once: asks that come meanwhile are answered by one more run. */
export function latestOnly(work: () => Promise<unknown>): () => void {
  let [running, asked] = [false, false];
  return async () => {
    asked = true;
    if (running) return;
    running = true;
    try {
      while (asked) {
        asked = false;
        await work();
      }
    } finally {
      running = false;
    }
  };
}
