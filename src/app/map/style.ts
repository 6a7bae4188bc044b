import type { ExpressionSpecification, FilterSpecification, LayerSpecification } from 'maplibre-gl';
import { LIMITS } from '../../coverage/signal.ts';
import { OPACITY } from '../legend.ts';
import { DASHES, FEW_STATIONS, type Palette, RELIABILITY_OPACITY, SEA_LIMIT_DASHES } from '../palette.ts';
import type { Preferences } from '../state/preferences.ts';
import { kmPerUnit, LIMIT_NAMES } from '../words.ts';
import { readingsLayer } from './readings.ts';

/** With no `glyphs` in the style, labels are drawn in the system's own fonts, offline and in any script. */
export const FONTS = ['Inter', 'Segoe UI', 'Helvetica Neue', 'Roboto', 'sans-serif'];

export interface Look {
  readonly colours: Palette;
  readonly preferences: Preferences;
  readonly hasTerrain: boolean;
  /** Layers from online services, drawn over the land and under the results. */
  readonly online: readonly LayerSpecification[];
}

const byZoom = (...stops: number[]): ExpressionSpecification =>
  ['interpolate', ['linear'], ['zoom'], ...stops] as ExpressionSpecification;
const when = (property: string, yes: number, no: number): ExpressionSpecification => [
  'case',
  ['get', property],
  yes,
  no,
];

function fill(source: string, layer: string, colour: string, opacity: number): LayerSpecification {
  // Smoothed edges would show as hairlines where two pieces meet.
  const paint = { 'fill-color': colour, 'fill-opacity': opacity, 'fill-antialias': false };
  return { id: layer, type: 'fill', source, 'source-layer': layer, paint };
}

function line(layer: string, colour: string, width: number | ExpressionSpecification): LayerSpecification {
  return {
    id: layer,
    type: 'line',
    source: layer === 'shore' ? 'base' : 'results',
    'source-layer': layer,
    layout: { 'line-join': 'round' },
    paint: { 'line-color': colour, 'line-width': width },
  };
}

function raster(source: string, opacity: number): LayerSpecification {
  return { id: source, type: 'raster', source, paint: { 'raster-opacity': opacity, 'raster-fade-duration': 0 } };
}

/** Their data is fetched only when one is shown. */
function boundaries({ colours, preferences }: Look): LayerSpecification[] {
  const paint = { 'line-color': colours.border, 'line-width': byZoom(2, 0.6, 7, 1.3) };
  const layer = (id: string, more = {}): LayerSpecification => ({
    id,
    type: 'line',
    source: 'borders',
    'source-layer': id,
    layout: { 'line-join': 'round' },
    paint: { ...paint, ...more },
  });
  return [
    ...(preferences.seaLimit ? [layer('sea-limit', { 'line-dasharray': SEA_LIMIT_DASHES })] : []),
    ...(preferences.borders ? [layer('border')] : []),
  ];
}

function rings({ colours, preferences }: Look): LayerSpecification[] {
  const figure: ExpressionSpecification = [
    'number-format',
    ['/', ['get', 'radius_km'], kmPerUnit()],
    { locale: 'en', 'min-fraction-digits': 1, 'max-fraction-digits': 1 },
  ];
  const isFew: ExpressionSpecification = ['<=', ['get', 'stations'], FEW_STATIONS];
  return LIMITS.flatMap((limit): LayerSpecification[] => {
    const filter: FilterSpecification = ['==', ['get', 'limit'], limit];
    const shared = { source: 'results', 'source-layer': 'ring' };
    return [
      {
        ...shared,
        id: `ring-${limit}`,
        type: 'line',
        filter,
        paint: {
          'line-color': colours[limit],
          'line-width': ['case', isFew, when('binding', 2, 1.1), 1.3],
          'line-opacity': ['interpolate', ['linear'], ['get', 'stations'], 8, 0.85, 40, 0.35, 200, 0.16],
          ...(DASHES[limit].length > 0 && { 'line-dasharray': [...DASHES[limit]] }),
        },
      },
      {
        ...shared,
        id: `ring-label-${limit}`,
        type: 'symbol',
        'source-layer': 'ring-label',
        filter,
        layout: {
          'symbol-placement': 'line',
          'symbol-spacing': 600,
          'text-field': ['concat', LIMIT_NAMES[limit], ' ', figure, ' ', preferences.distanceUnit],
          'text-font': FONTS,
          'text-size': 11,
        },
        paint: { 'text-color': colours[limit], 'text-halo-color': colours.sea, 'text-halo-width': 2 },
      },
    ];
  });
}

function marks({ colours }: Look): LayerSpecification[] {
  return [
    {
      id: 'place',
      type: 'symbol',
      source: 'base',
      'source-layer': 'place',
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS,
        'text-size': ['interpolate', ['linear'], ['get', 'rank'], 3, 13, 9, 11],
        'text-padding': 10,
        'symbol-sort-key': ['get', 'rank'],
      },
      paint: { 'text-color': colours.place, 'text-halo-color': colours.land, 'text-halo-width': 1.3 },
    },
    {
      id: 'country',
      type: 'symbol',
      source: 'base',
      'source-layer': 'country',
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS,
        'text-size': 11.5,
        'text-transform': 'uppercase',
        'text-letter-spacing': 0.14,
        'text-max-width': 7,
        'symbol-sort-key': ['get', 'rank'],
      },
      paint: { 'text-color': colours.border, 'text-halo-color': colours.land, 'text-halo-width': 1.3 },
    },
    {
      id: 'station',
      type: 'circle',
      source: 'stations',
      paint: {
        'circle-radius': [
          'interpolate',
          ['linear'],
          ['zoom'],
          2,
          when('selected', 4.5, 2.5),
          7,
          when('selected', 7, 5),
        ],
        'circle-color': [
          'case',
          ['any', ['get', 'proposed'], ['get', 'off']],
          colours.halo,
          ['coalesce', ['get', 'colour'], colours.accent],
        ],
        'circle-stroke-color': [
          'case',
          ['get', 'selected'],
          colours.ink,
          ['get', 'off'],
          colours.shore,
          ['get', 'proposed'],
          colours.accent,
          colours.halo,
        ],
        'circle-stroke-width': byZoom(2, 0.8, 7, 2),
      },
    },
    {
      id: 'station-label',
      type: 'symbol',
      source: 'stations',
      minzoom: 5.5,
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS,
        'text-size': 12.5,
        'text-anchor': 'top',
        'text-offset': ['case', ['get', 'wedged'], ['literal', [0, 2]], ['literal', [0, 0.9]]],
      },
      paint: { 'text-color': colours.ink, 'text-halo-color': colours.halo, 'text-halo-width': 1.6 },
    },
  ];
}

/** From the bottom up. */
export function layersOf(look: Look): LayerSpecification[] {
  const { colours, preferences, hasTerrain, online } = look;
  const served = [
    fill('results', 'network', colours.served, OPACITY.network),
    fill('results', 'served', colours.served, OPACITY.network / 2),
    ...(preferences.overlap ? [fill('results', 'overlap', colours.overlap, OPACITY.overlap)] : []),
  ];
  // Each lies on those before it, and adds only what they lack of its own shade.
  const reliability = RELIABILITY_OPACITY.map((opacity, i, all) =>
    fill('results', `reliability-${i}`, colours.overlap, 1 - (1 - opacity) / (1 - (all[i - 1] ?? 0))),
  );
  const vectors: Record<string, LayerSpecification[]> = { none: served, reliability };
  return [
    { id: 'sea', type: 'background', paint: { 'background-color': colours.sea } },
    fill('base', 'land', colours.land, 1),
    ...online.filter(({ type }) => type !== 'raster'),
    ...(hasTerrain ? [raster('hills', 0.8)] : []),
    ...(vectors[preferences.signalLayer] ?? [raster('signal', OPACITY.signal)]),
    fill('results', 'gap', colours.gap, OPACITY.gap),
    ...(['gained', 'lost'] as const).map((kind) => fill('results', kind, colours[kind], OPACITY[kind])),
    line('shore', colours.shore, byZoom(1, 0.15, 4, 0.3, 7, 0.5, 12, 1)),
    ...online.filter(({ type }) => type === 'raster'),
    ...boundaries(look),
    ...rings(look),
    line('a1', colours.a1, 2.2),
    line('area', colours.target, when('selected', 2.6, 1.5)),
    line('route', colours.target, when('selected', 3.5, 2.2)),
    line('route-gap', colours.gap, 4.5),
    readingsLayer(colours),
    ...marks(look),
  ];
}
