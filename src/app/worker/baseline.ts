import { Baseline } from '../../api/compare.ts';
import { coverPlan } from '../../api/cover.ts';
import type { Engine, Pass } from '../../coverage/engine.ts';
import type { Scene } from './engines.ts';

let kept: { readonly id: number; readonly baseline: Baseline } | undefined;

/** A baseline is worked out once for each terrain, and exactly: rough shadows would show as sea gained and lost. */
export async function baselineFor(
  engine: Engine,
  wanted: Scene['baseline'],
  pass: Pass,
): Promise<Baseline | undefined> {
  if (pass.retry || kept?.id !== wanted?.id || kept?.baseline.engine !== engine) kept = undefined;
  if (wanted && !kept) {
    const { analysis } = await coverPlan(engine, wanted.plan, { ...pass, coarse: false, onPartial: undefined });
    kept = { id: wanted.id, baseline: new Baseline(engine, analysis) };
  }
  return kept?.baseline;
}
