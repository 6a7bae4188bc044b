export { compare, cover, design, site, trial } from './api/library.ts';
export { type PlanFile, type ReadPlanOptions, readPlan } from './api/read-plan.ts';
export type {
  CompareResult,
  CoverDesignResult,
  CoverOptions,
  DesignOptions,
  DesignResult,
  LogInput,
  SiteOptions,
  TrialOptions,
  TrialResult,
} from './api/types.ts';
export { itmLossDb } from './model/itm/loss.ts';
export { p1812LossDb } from './model/p1812/loss.ts';
