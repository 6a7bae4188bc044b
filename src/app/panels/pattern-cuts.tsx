import type { JSX } from 'preact';
import type { Signal } from '../../coverage/signal.ts';
import { depressionDeg } from '../../model/horizon.ts';
import { bearing, figure } from '../words.ts';

/** The antenna as it is mounted, from above and from the side. Each drawing runs from its peak to DEPTH_DB below. */

const DEPTH_DB = 30;
const RADIUS = 62;
const SIDE = { left: 32, width: 124 };
const RINGS_DB = [0, 10, 20];

const strength = (lossDb: number): number => Math.max(0, 1 - lossDb / DEPTH_DB);
const pointsOf = (count: number, at: (share: number) => readonly number[]): string =>
  Array.from({ length: count + 1 }, (_, i) => at(i / count).map((value) => value.toFixed(1))).join(' ');

interface Props {
  readonly signal: Signal;
  readonly horizonDeg: number;
  /** Where the beam points on boresight, down being positive. */
  readonly peakDeg: number;
}

function FromAbove({ signal: { antenna }, horizonDeg, peakDeg }: Props): JSX.Element {
  const outline = (downDeg: number): string =>
    pointsOf(360, (share) => {
      const radius = RADIUS * strength(antenna.lossDb(360 * share, downDeg));
      return [radius * Math.sin(2 * Math.PI * share), -radius * Math.cos(2 * Math.PI * share)];
    });
  return (
    <svg
      viewBox="-80 -78 160 146"
      role="img"
      aria-label="Horizontal cut, north up, through the beam and at the horizon"
    >
      {RINGS_DB.map((db) => (
        <circle key={db} class="grid" r={RADIUS * strength(db)} />
      ))}
      <path class="grid" d={`M0 ${-RADIUS}V${RADIUS}M${-RADIUS} 0H${RADIUS}`} />
      <text y={-RADIUS - 5} text-anchor="middle">
        N
      </text>
      <polygon class="lobe" points={outline(peakDeg)} />
      <polygon class="horizon" points={outline(horizonDeg)} />
    </svg>
  );
}

function FromTheSide({ signal: { antenna, boresightDeg }, horizonDeg, peakDeg }: Props): JSX.Element {
  const lossDb = (downDeg: number): number => antenna.lossDb(boresightDeg, downDeg);
  const holdsBeam = (deg: number): boolean =>
    Math.abs(peakDeg) < 0.7 * deg && Math.min(lossDb(deg), lossDb(-deg)) > lossDb(peakDeg) + 10;
  const spanDeg = [10, 20, 45].find(holdsBeam) ?? 90;
  const [x, y] = [(db: number) => SIDE.left + SIDE.width * strength(db), (deg: number) => (RADIUS * deg) / spanDeg];
  const lobe = pointsOf(360, (share) => [x(lossDb(spanDeg * (2 * share - 1))), y(spanDeg * (2 * share - 1))]);
  const labelY = y(horizonDeg) + (peakDeg > horizonDeg ? -5 : 12);
  return (
    <svg viewBox="0 -78 160 146" role="img" aria-label="Vertical cut, with the horizon marked">
      {[...RINGS_DB, DEPTH_DB].map((db) => (
        <path key={db} class="grid" d={`M${x(db)} ${-RADIUS}V${RADIUS}`} />
      ))}
      {RINGS_DB.map((db) => (
        <text key={db} x={x(db) + (db ? 0 : 3)} y={-RADIUS - 5} text-anchor={db ? 'middle' : 'end'}>
          {db ? figure(-db) : '0 dB'}
        </text>
      ))}
      {[-spanDeg, 0, spanDeg].map((deg) => (
        <text key={deg} x={SIDE.left - 4} y={y(deg) + 4 - (3 * deg) / spanDeg} text-anchor="end">
          {deg === 0 ? '' : deg > 0 ? '↓' : '↑'}
          {Math.abs(deg)}°
        </text>
      ))}
      <polygon class="lobe" points={`${SIDE.left},${-RADIUS} ${lobe} ${SIDE.left},${RADIUS}`} />
      <path class="horizon" d={`M${SIDE.left} ${y(horizonDeg)}h${SIDE.width}`} />
      <circle class="mark" cx={x(lossDb(horizonDeg))} cy={y(horizonDeg)} r="3" />
      <text class="mark" x={SIDE.left + 4} y={labelY}>
        Horizon
      </text>
    </svg>
  );
}

export function PatternCuts({ signal }: { readonly signal: Signal }): JSX.Element | null {
  const { antenna, settings, station, heightM, model, boresightDeg } = signal;
  const isLost = settings.antenna !== null && !station.pattern;
  if (isLost || (antenna.isFlat && antenna.azimuthDeg === undefined)) return null;
  const horizonDeg = depressionDeg(heightM, settings.mobile_height_m, Infinity, model.kFactor(signal));
  let peakDeg = 0;
  for (let tenths = -900; tenths <= 900; tenths++)
    if (antenna.lossDb(boresightDeg, tenths / 10) < antenna.lossDb(boresightDeg, peakDeg)) peakDeg = tenths / 10;
  const props = { signal, horizonDeg, peakDeg };
  const aim = [
    ...(antenna.azimuthDeg === undefined ? [] : [`towards ${bearing(antenna.azimuthDeg)}`]),
    peakDeg === 0 ? 'level' : `${figure(Math.abs(peakDeg), 1)}° ${peakDeg > 0 ? 'down' : 'up'}`,
  ];
  return (
    <figure class="cuts whole">
      <FromAbove {...props} />
      <FromTheSide {...props} />
      <figcaption class="hint">
        The beam points {aim.join(', ')}. At the horizon (dashed), {figure(horizonDeg, 2)}° down, it loses{' '}
        <b>{figure(antenna.lossDb(boresightDeg, horizonDeg), 1)} dB</b>.
      </figcaption>
    </figure>
  );
}
