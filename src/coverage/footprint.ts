import { message } from '../base/messages/message.ts';
import type { Landscape } from '../earth/relief.ts';
import type { Shape } from '../geo/shape.ts';
import type { Signal } from './signal.ts';
import { type Warning, warningsOf } from './warnings.ts';

/** What one station covers, land and sea alike. */
export interface Footprint {
  readonly signal: Signal;
  readonly shape: Shape;
  /** What the land in its paths was taken to be. It is empty where they were taken as open sea. */
  readonly land: readonly ('real' | 'estimated' | 'flat')[];
  /** A quick first picture, to be sharpened. */
  readonly coarse: boolean;
  /** Some terrain failed to load, so another try may do better. */
  readonly retryable: boolean;
  readonly warnings: readonly Warning[];
}

function* landWarnings(signal: Signal, { terrainId, hillsM }: Landscape): Generator<Warning> {
  const { ground, field, model, settings } = signal;
  const hasTerrain = terrainId !== undefined;
  if (hasTerrain && ground.heightM === undefined)
    yield message('terrain_missing_at_station', { failures: ground.failures });
  if (model.alongRadial && !hasTerrain && hillsM === 0 && settings.enabled)
    yield { ...message('no_shadows'), field: 'model' };
  if (!field || field.unsurveyedKm > signal.usefulKm) return;
  if (hasTerrain) yield message('terrain_missing', { km: field.unsurveyedKm, failures: field.failures, hillsM });
  else yield message('hills_estimated', { hillsM });
}

function landOf({ field, usefulKm }: Signal, { terrainId, hillsM }: Landscape): Footprint['land'] {
  if (!field) return [];
  if (terrainId === undefined) return ['estimated'];
  return field.unsurveyedKm > usefulKm ? ['real'] : ['real', hillsM > 0 ? 'estimated' : 'flat'];
}

export function footprintOf(signal: Signal, shape: Shape, landscape: Landscape, coarse = false): Footprint {
  return {
    signal,
    shape,
    land: landOf(signal, landscape),
    coarse,
    retryable: signal.ground.failures.length + (signal.field?.failures.length ?? 0) > 0,
    warnings: [...warningsOf(signal), ...landWarnings(signal, landscape)],
  };
}
