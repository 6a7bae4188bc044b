import type { JSX } from 'preact';
import { timingAdvice } from '../../coverage/design.ts';
import { LIMITS, type Limit, type Signal } from '../../coverage/signal.ts';
import { horizonKm } from '../../model/horizon.ts';
import { Button } from '../parts/button.tsx';
import { applyChanges } from '../state/stations.ts';
import { distance, distanceFigure, distanceUnit, figure, LIMIT_NAMES, sentence } from '../words.ts';
import { SeaAreaA1 } from './sea-area-a1.tsx';

function causeOf(limit: Limit, { settings, budget, heightM, model }: Signal): string {
  if (limit === 'timing')
    return settings.timing_km !== null ? 'as stated' : settings.system === 'cdma800' ? 'chip delay' : 'round trip';
  if (limit === 'horizon') {
    if (!model.horizonBinds) return 'signals bend past it';
    return `by eye ${distance(horizonKm(heightM, settings.mobile_height_m, 1))}`;
  }
  return budget.uplinkDb === null ? `${figure(settings.threshold_dbm)} dBm` : `${budget.weaker} is weaker`;
}

/** The range, what sets it, and what to do about it. */
export function Answer({ signal }: { readonly signal: Signal }): JSX.Element {
  const { limitsKm, limitedBy, rangeKm, settings } = signal;
  const longestKm = Math.max(...LIMITS.map((limit) => limitsKm[limit] ?? 0));
  const advice = timingAdvice(signal);
  const adviceText = advice && sentence(advice.label).slice(0, -1);
  return (
    <section class="answer" aria-label="Range">
      <p class="range">
        <strong>
          {distanceFigure(rangeKm)} <small>{distanceUnit()}</small>
        </strong>{' '}
        <span>
          limited by <b class={limitedBy}>{limitedBy}</b>
        </span>
      </p>
      <ul class="bars">
        {LIMITS.map((limit) => {
          const km = limitsKm[limit];
          return (
            <li key={limit} class={`${limit} ${limit === limitedBy ? 'binding' : ''}`}>
              <span>
                {LIMIT_NAMES[limit]} <small>{km !== null && causeOf(limit, signal)}</small>
              </span>{' '}
              <span>{km === null ? 'no limit' : distance(km)}</span>
              <i style={{ width: `${(100 * (km ?? 0)) / longestKm}%` }} />
            </li>
          );
        })}
      </ul>
      {advice && (
        <Button look="advice" run={() => applyChanges(advice.changes)}>
          {settings.system === 'cdma800'
            ? `${adviceText} → ${distance(advice.rangeKm)}`
            : `${adviceText} reaches ${distance(advice.timingKm)}`}
        </Button>
      )}
      {advice && settings.system !== 'cdma800' && advice.rangeKm < advice.timingKm && (
        <p class="hint">The other limits then hold the range to {distance(advice.rangeKm)}.</p>
      )}
      {settings.system === 'vhf' && <SeaAreaA1 signal={signal} />}
    </section>
  );
}
