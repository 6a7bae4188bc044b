import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Gap, TargetGaps } from '../../api/gaps.ts';
import { Button } from '../parts/button.tsx';
import { gapMark, wantedView } from '../state/view.ts';
import { distance, figure, positionText, seaArea } from '../words.ts';

const FIRST_ROWS = 3;
/** A speck is shown with enough round it to tell where it is. */
const LEAST_ROOM_DEG = 0.03;

function show({ position, bounds: [west, south, east, north] }: Gap): void {
  const roomDeg = Math.max(LEAST_ROOM_DEG, 0.1 * (north - south));
  gapMark.value = position;
  wantedView.value = {
    bounds: [west - roomDeg, Math.max(-85, south - roomDeg), east + roomDeg, Math.min(85, north + roomDeg)],
  };
}

/** A target's gaps, largest first. */
export function Gaps({ of: { name, unit, gaps, rest } }: { readonly of: TargetGaps }): JSX.Element {
  const [wantsAll, setWantsAll] = useState(false);
  useEffect(() => {
    if (!gaps.some(({ position }) => String(position) === String(gapMark.peek()))) gapMark.value = undefined;
  }, [gaps]);
  const sized = (size: number): string => {
    if (unit === 'km') return size < 0.1 ? `${figure(1000 * size)} m` : distance(size);
    return size < 0.1 ? 'under 0.1 km²' : seaArea(size);
  };
  const listed = wantsAll ? gaps : gaps.slice(0, FIRST_ROWS);
  return (
    <div class="gaps">
      <ol aria-label={`Gaps in ${name}`}>
        {listed.map((gap) => (
          <li key={String(gap.position)}>
            <Button look="quiet" run={() => show(gap)}>
              <span>
                Gap of <b>{sized(gap.size)}</b>
              </span>{' '}
              <small>{positionText(gap.position)}</small>
            </Button>
          </li>
        ))}
      </ol>
      {wantsAll && rest.count > 0 && (
        <p class="hint">
          And {sized(rest.size)} in {figure(rest.count)} smaller {rest.count === 1 ? 'gap' : 'gaps'}.
        </p>
      )}
      {gaps.length > FIRST_ROWS && (
        <Button look="link" run={() => setWantsAll(!wantsAll)}>
          {wantsAll ? 'Fewer gaps' : `${figure(gaps.length + rest.count - FIRST_ROWS)} more`}
        </Button>
      )}
    </div>
  );
}
