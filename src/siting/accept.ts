import { merge } from '../plan/edits.ts';
import { EMPTY_PLAN, Names, namesIn, type Plan, type Station } from '../plan/plan.ts';

/** The plan with new stations added. Generated ones, numbered among hundreds of candidates, are numbered afresh. */
export function withSites(plan: Plan, sites: readonly Station[], generated: boolean): Plan {
  const names = new Names(namesIn(plan));
  const stations = generated ? sites.map((site) => ({ ...site, name: names.numbered('Site') })) : sites;
  return merge([plan, { ...EMPTY_PLAN, stations }]);
}
