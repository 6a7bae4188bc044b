import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { Button } from '../parts/button.tsx';
import { clickSites, closeSpot, siteAt, spot, spotProbe } from '../state/spot.ts';
import { positionText } from '../words.ts';
import { probeText } from './readout.tsx';

/** A card needs this much room over the spot, clear of the tools. */
const ROOM_ABOVE_PIXELS = 180;

/** What is at the spot that was clicked, and the offer of a station there. */
export function SpotCard(): JSX.Element | null {
  const card = useRef<HTMLElement>(null);
  const asked = spot.value;
  useEffect(() => {
    const map = document.querySelector<HTMLElement>('.map.by-keys canvas');
    if (!asked || !map) return;
    card.current?.querySelector<HTMLElement>('.primary')?.focus();
    return () => void (document.activeElement === document.body && map.focus());
  }, [asked]);
  if (!asked || clickSites.value) return null;
  const [x, y] = asked.pixel;
  const probe = spotProbe.value;
  return (
    <div class="spot" style={{ '--x': `${x}px`, '--y': `${y}px` }}>
      <i />
      <section ref={card} class={y < ROOM_ABOVE_PIXELS ? 'below' : undefined} aria-label="This spot">
        <p role="status">
          <b>{positionText(asked.position)}</b>
          <span>{probe && String(probe.position) === String(asked.position) ? probeText(probe) : '…'}</span>
        </p>
        <Button look="primary" icon="station" run={() => siteAt(asked.position)}>
          Add a station here
        </Button>
        <Button look="quiet" icon="close" label="Close" run={closeSpot} />
      </section>
    </div>
  );
}
