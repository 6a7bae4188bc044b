import type { Work } from '../base/work.ts';
import type { Ground } from '../earth/ground.ts';
import type { Landscape, Reliefs } from '../earth/relief.ts';
import type { Shape } from '../geo/shape.ts';
import type { LossField } from '../propagation/field.ts';
import { finenessOf } from '../propagation/source.ts';
import { sweep } from '../propagation/sweep.ts';
import { polarShape } from './polar.ts';
import { type Placed, Signal } from './signal.ts';

/** Stations that share one sweep. It is plain data, so any thread can take it. */
export interface Tracing {
  readonly stations: readonly Placed[];
  readonly ground: Ground;
  readonly landscape: Landscape;
  readonly coarse: boolean;
  /** Their losses, if these are known already. */
  readonly field?: LossField;
}

export interface Traced {
  /** Only if it had to be made. */
  readonly field?: LossField;
  readonly shapes: readonly Shape[];
}

/** Sweeps the land round some stations, and outlines what each serves. */
export async function trace(reliefs: Reliefs, task: Tracing, work: Work): Promise<Traced> {
  const { stations, ground, landscape, coarse } = task;
  const first = new Signal(stations[0], ground);
  const field = task.field ?? (await sweep(reliefs, first, landscape, finenessOf(first, landscape, coarse), work));
  const shapes = stations.map((station) => polarShape(new Signal(station, ground, field)));
  return task.field ? { shapes } : { field, shapes };
}
