import type { JSX } from 'preact';
import type { Reception } from '../../coverage/receiver.ts';
import { probe } from '../state/inquiries.ts';
import { bearing, distance, figure, positionText, signed, timeShare } from '../words.ts';
import type { Probe } from '../worker/jobs.ts';

export const FAILURES: Record<NonNullable<Reception['failure']>, string> = {
  timing: 'beyond the timing limit',
  horizon: 'beyond the horizon',
  power: 'the signal is too weak',
  shadow: 'in the shadow of land',
};

export function receptionText({
  station,
  distanceKm,
  bearingDeg,
  levelDbm,
  marginDb,
  failure,
  timePct,
}: Reception): string {
  const outcome = failure
    ? `Not served: ${FAILURES[failure]}`
    : `${figure(levelDbm, 1)} dBm, margin ${signed(marginDb)} dB`;
  const share = timePct === undefined || (failure && timePct === 0) ? '' : ` · in reach ${timeShare(timePct)}`;
  return `${station}, ${distance(distanceKm)} at ${bearing(bearingDeg)} · ${outcome}${share}`;
}

export const probeText = ({ isSea, reception }: Probe): string =>
  isSea ? (reception ? receptionText(reception) : 'Sea') : 'Land';

/** What is under the cursor. */
export function Readout(): JSX.Element | null {
  if (!probe.value) return null;
  return (
    <p class="readout">
      <b>{positionText(probe.value.position)}</b> <span>{probeText(probe.value)}</span>
    </p>
  );
}
