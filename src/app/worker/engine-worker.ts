import { expose } from 'comlink';
import type { Offer, SiteWork } from '../../api/site.ts';
import type { Summary } from '../../api/summary.ts';
import { InputError } from '../../base/input-error.ts';
import type { Progress } from '../../base/work.ts';
import { APP_VOICE } from '../voice.ts';
import { JOBS, type Watched } from './jobs.ts';

export type Jobs = typeof JOBS;
export type News = { readonly progress: Progress } | { readonly offer: Offer } | { readonly partial: Summary };
type Listener = (id: number, news: News) => void;

const running = new Map<number, AbortController>();
let tell: Listener | undefined;

const api = {
  listen(listener: Listener): void {
    tell = listener;
  },

  async run(id: number, name: keyof Jobs, args: unknown[], watched: boolean): Promise<unknown> {
    const controller = new AbortController();
    running.set(id, controller);
    const work: SiteWork & Watched = {
      signal: controller.signal,
      onProgress: watched ? (progress) => tell?.(id, { progress }) : undefined,
      onSummary: (partial) => tell?.(id, { partial }),
      onOffer: (offer) => tell?.(id, { offer }),
    };
    try {
      return await (JOBS[name] as (work: SiteWork, ...rest: unknown[]) => Promise<unknown>)(work, ...args);
    } catch (error) {
      // Only an error's words reach the page.
      throw error instanceof InputError ? new InputError(error.said, APP_VOICE) : error;
    } finally {
      running.delete(id);
    }
  },

  cancel(id: number): void {
    running.get(id)?.abort();
  },
};

export type EngineApi = typeof api;
expose(api);
