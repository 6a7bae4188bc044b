import * as Plot from '@observablehq/plot';
import type { RouteSummary, StationSummary } from '../../api/summary.ts';
import type { RouteSample } from '../../coverage/route-levels.ts';
import { serverColours } from '../../coverage/server-colours.ts';
import { RELIABILITY_PCT } from '../../plan/time-share.ts';
import { RELIABILITY_OPACITY } from '../palette.ts';
import { palette } from '../state/preferences.ts';
import { axis, distanceAxis, frame, inUnits } from './frame.ts';

const LETTER_PIXELS = 6;

const STRIP_SHARE = 0.09;

/** The stretches served for each mapped share of the time. A sample stands for the route halfway to its neighbours. */
function timeStretches(samples: readonly RouteSample[]): { level: number; fromKm: number; toKm: number }[] {
  const stretches: ReturnType<typeof timeStretches> = [];
  samples.forEach(({ alongKm, reception }, i) => {
    const level = RELIABILITY_PCT.findLastIndex((pct) => pct <= (reception?.timePct ?? 0));
    const toKm = (alongKm + (samples[i + 1]?.alongKm ?? alongKm)) / 2;
    const last = stretches.at(-1);
    if (last?.level === level) last.toKm = toKm;
    else stretches.push({ level, fromKm: last?.toKm ?? 0, toKm });
  });
  return stretches.filter(({ level }) => level >= 0);
}

export function routeChart(
  samples: readonly RouteSample[],
  { gaps, lengthKm }: RouteSummary,
  stations: readonly StationSummary[],
  width: number,
): Element {
  const colours = palette.value;
  const stretches: { name: string; samples: RouteSample[] }[] = [];
  samples.forEach((sample, i) => {
    if (!sample.reception || sample.reception.failure) return;
    const last = stretches.at(-1);
    if (last?.name === sample.reception.station && last.samples.at(-1) === samples[i - 1]) last.samples.push(sample);
    else stretches.push({ name: sample.reception.station, samples: [sample] });
  });
  const x = (sample: RouteSample): number => inUnits(sample.alongKm);
  const y = (sample: RouteSample): number => sample.reception?.levelDbm ?? Number.NaN;
  const served = stretches.flatMap((stretch) => stretch.samples.map(y));
  const [lowDbm, highDbm] = served.length > 0 ? [Math.min(...served) - 12, Math.max(...served) + 12] : [-140, -60];
  return Plot.plot({
    ...frame(width, 170),
    x: { ...distanceAxis('Along the route'), domain: [0, inUnits(lengthKm)] },
    y: { ...axis('Level, dBm'), domain: [lowDbm, highDbm], ticks: 4 },
    opacity: { type: 'identity' },
    marks: [
      Plot.rectX(gaps, {
        x1: ({ fromKm }) => inUnits(fromKm),
        x2: ({ toKm }) => inUnits(toKm),
        fill: colours.gap,
        fillOpacity: 0.2,
      }),
      Plot.rect(timeStretches(samples), {
        x1: ({ fromKm }) => inUnits(fromKm),
        x2: ({ toKm }) => inUnits(toKm),
        y1: highDbm - STRIP_SHARE * (highDbm - lowDbm),
        y2: highDbm,
        fill: colours.overlap,
        fillOpacity: ({ level }) => RELIABILITY_OPACITY[level],
      }),
      Plot.line(samples, { x, y, stroke: colours.ink, strokeOpacity: 0.35, strokeWidth: 1, clip: true }),
      stretches.map(({ name, samples: part }) => {
        const colour =
          serverColours(stations)[stations.findIndex((station) => station.name === name)] ?? colours.served;
        const fits = (width * part.length) / samples.length > LETTER_PIXELS * name.length;
        return [
          Plot.areaY(part, { x, y1: lowDbm, y2: y, fill: colour, fillOpacity: 0.18 }),
          Plot.line(part, { x, y, stroke: colour, strokeWidth: 2 }),
          Plot.text(fits ? [name] : [], {
            x: x(part[part.length >> 1]),
            frameAnchor: 'bottom',
            dy: -4,
            fill: colours.ink,
          }),
        ];
      }),
    ],
  });
}
