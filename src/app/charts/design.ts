import * as Plot from '@observablehq/plot';
import { type HeightPoint, heightCurves, type LevelPoint, levelCurves } from '../../coverage/curves.ts';
import { LIMITS, type Signal } from '../../coverage/signal.ts';
import { PAPER_RANGES } from '../../model/choi/loss.ts';
import { MODELS } from '../../propagation/models.ts';
import { DASHES, modelColour } from '../palette.ts';
import { palette } from '../state/preferences.ts';
import { distanceUnit, figure, LIMIT_NAMES } from '../words.ts';
import { axis, distanceAxis, frame, inUnits } from './frame.ts';

export function levelChart(signal: Signal, width: number): Element {
  const colours = palette.value;
  const { settings, limitsKm, budget } = signal;
  const points = levelCurves(signal);
  const endKm = points[points.length - 1].distanceKm;
  const neededDbm = budget.losslessDbm - budget.maxLossDb;
  const lowDbm = Math.min(settings.threshold_dbm, neededDbm) - 25;
  const halo = { stroke: colours.halo, strokeWidth: 3 };
  const level = (dbm: number, text: string, dy: number): Plot.Markish[] => [
    Plot.ruleY([dbm], { stroke: colours.ink, strokeOpacity: 0.55 }),
    Plot.text([text], { y: dbm, frameAnchor: 'left', dx: 4, dy, fill: colours.ink, ...halo }),
  ];
  const limits = LIMITS.filter((limit) => (limitsKm[limit] ?? Infinity) <= endKm).flatMap((limit, i) => {
    const x = inUnits(limitsKm[limit] as number);
    const strokeDasharray = DASHES[limit].map((length) => 1.5 * length).join() || undefined;
    const text = { x, frameAnchor: 'top', textAnchor: 'end', dx: -4, dy: 2 + 13 * i } as const;
    return [
      Plot.ruleX([x], { stroke: colours[limit], strokeWidth: limit === signal.limitedBy ? 2.5 : 1.5, strokeDasharray }),
      Plot.text([LIMIT_NAMES[limit]], { ...text, fill: colours[limit], ...halo }),
    ];
  });
  const curve = (model: LevelPoint['model'], stroke: string): Plot.Markish =>
    Plot.line(
      points.filter((point) => point.model === model),
      {
        x: (point: LevelPoint) => inUnits(point.distanceKm),
        y: 'levelDbm',
        stroke,
        strokeWidth: model === settings.model ? 2.5 : 1.3,
        clip: true,
      },
    );
  return Plot.plot({
    ...frame(width, 230),
    x: { ...distanceAxis('Distance'), domain: [0, inUnits(endKm)], ticks: 6 },
    y: { ...axis('Level, dBm'), domain: [lowDbm, Math.max(points[0].levelDbm, lowDbm + 50)] },
    marks: [
      MODELS.map(({ id }, i) => curve(id, modelColour(colours, i))),
      limits,
      level(settings.threshold_dbm, `Threshold ${figure(settings.threshold_dbm)} dBm`, 9),
      neededDbm - settings.threshold_dbm > 0.05 ? level(neededDbm, `Needed ${figure(neededDbm)} dBm`, -8) : [],
    ],
  });
}

export function heightChart(signal: Signal, width: number): Element {
  const colours = palette.value;
  const points = heightCurves(signal);
  const ends = points.filter(({ heightM }) => heightM === points[points.length - 1].heightM);
  const printed = (column: 'theoryKm' | 'simulationKm'): object[] =>
    PAPER_RANGES.filter(() => signal.settings.system === 'cdma800').flatMap((row) =>
      row[column].map((km, i) => ({ heightM: 100 * (i + 1), range: inUnits(km) })),
    );
  const powerLimit = { x: 'heightM', y: (point: HeightPoint) => inUnits(point.powerLimitKm) };
  // Where the uplink binds, every power has the same curve, and they share a label.
  const labelOf = (end: HeightPoint): string =>
    ends.flatMap(({ powerW, powerLimitKm }) => (powerLimitKm === end.powerLimitKm ? `${powerW} W` : [])).join('\n');
  return Plot.plot({
    ...frame(width, 250),
    marginRight: 46,
    x: { ...axis('Height above sea, m'), grid: false },
    y: { ...axis(`Range, ${distanceUnit()}`), zero: true },
    marks: [
      Plot.line(
        points.filter(({ powerW }) => powerW === signal.settings.power_w),
        {
          x: 'heightM',
          y: (point: HeightPoint) => inUnits(point.horizonKm),
          stroke: colours.horizon,
          strokeDasharray: '6,3',
        },
      ),
      Plot.line(points, {
        ...powerLimit,
        z: 'powerW',
        stroke: colours.power,
        strokeWidth: ({ powerW }: HeightPoint) => (powerW === signal.settings.power_w ? 2.5 : 1.2),
      }),
      Plot.text(ends, { ...powerLimit, text: labelOf, textAnchor: 'start', dx: 5, fill: colours.power }),
      Plot.dot(printed('simulationKm'), { x: 'heightM', y: 'range', r: 2.5, fill: colours.ink }),
      Plot.dot(printed('theoryKm'), { x: 'heightM', y: 'range', r: 3, stroke: colours.ink, strokeWidth: 1 }),
      Plot.dot([[signal.heightM, inUnits(signal.limitsKm.power)]], {
        r: 5,
        fill: colours.accent,
        stroke: colours.halo,
      }),
    ],
  });
}
