import { computed } from '@preact/signals';
import type { Feature, FeatureCollection } from 'geojson';
import type { ExpressionSpecification, LayerSpecification } from 'maplibre-gl';
import type { Mark } from '../../trial/trail.ts';
import type { Palette } from '../palette.ts';
import { logs, trial } from '../state/trial.ts';
import { colourOf } from '../trial-colours.ts';

type Role = 'trail' | 'unused' | 'used';

const featureOf = (mark: Mark, role: Role): Feature => ({
  type: 'Feature',
  geometry: { type: 'Point', coordinates: [...mark.position] },
  properties: { role, colour: colourOf(mark) },
});

/** Single readings lie under the points that they were grouped into, and the points that count lie on top. */
export const readings = computed((): FeatureCollection => {
  const stations = trial.value?.stations;
  const trail = stations?.flatMap((one) => one.trail) ?? logs.value?.glance.trail ?? [];
  const dots = stations?.flatMap((one) => one.dots) ?? [];
  const isUsed = ({ leftOut, levelDb }: (typeof dots)[number]): boolean => !leftOut || Number.isNaN(levelDb);
  return {
    type: 'FeatureCollection',
    features: [
      ...trail.map((mark) => featureOf(mark, stations ? 'trail' : 'unused')),
      ...dots.filter((dot) => !isUsed(dot)).map((dot) => featureOf(dot, 'unused')),
      ...dots.filter(isUsed).map((dot) => featureOf(dot, 'used')),
    ],
  };
});

const byRole = (trail: number, unused: number, used: number): ExpressionSpecification => [
  'match',
  ['get', 'role'],
  'trail',
  trail,
  'unused',
  unused,
  used,
];

export const readingsLayer = ({ ink }: Palette): LayerSpecification => ({
  id: 'readings',
  type: 'circle',
  source: 'readings',
  paint: {
    'circle-color': ['get', 'colour'],
    'circle-radius': ['interpolate', ['linear'], ['zoom'], 6, byRole(1, 1.8, 2.6), 11, byRole(2, 3, 5)],
    'circle-stroke-color': ink,
    'circle-stroke-width': byRole(0.3, 0.5, 0.9),
    'circle-stroke-opacity': byRole(0.3, 0.45, 0.85),
  },
});
