import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { scaleBars } from '../../report/scale.ts';
import { credits, legend, terrainCredit } from '../legend.ts';
import { Keys } from '../parts/figures.tsx';
import { viewport } from '../state/view.ts';
import { Dock } from './dock.tsx';
import { Notices } from './notices.tsx';
import { Readout } from './readout.tsx';
import { SpotCard } from './spot.tsx';
import { Tools } from './tools.tsx';

/** A longer legend scrolls, by the keyboard too. */
const UNSCROLLED_KEYS = 16;

function Margins(): JSX.Element {
  return (
    <div class="margins">
      <div class="legend">
        {legend.value.length > 0 && (
          <details open={innerWidth > 760 && innerHeight > 560}>
            <summary>Legend</summary>
            <div tabIndex={legend.value.length > UNSCROLLED_KEYS ? 0 : undefined}>
              <Keys entries={legend.value} />
            </div>
          </details>
        )}
        {scaleBars(viewport.value?.kmPerPixel ?? 1).map(({ label, pixels }) => (
          <div class="scale" key={label}>
            <i style={{ width: `${pixels}px` }} />
            {label}
          </div>
        ))}
      </div>
      <Readout />
      <p class="credits">
        {credits.value.join(' · ')}{' '}
        {terrainCredit.value?.url && (
          <a href={terrainCredit.value.url} target="_blank" rel="noreferrer">
            All terrain sources
          </a>
        )}
        {' · '}
        <a href="licenses.txt" target="_blank" rel="noreferrer">
          Licences
        </a>
      </p>
    </div>
  );
}

/** The map and all that lies over it. */
export function Stage(): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const [failure, setFailure] = useState('');
  useEffect(() => {
    import('../map/map.ts')
      .then(({ showMap }) => showMap(holder.current as HTMLElement))
      .catch((error: unknown) => {
        console.warn(error);
        const hasWebGl = document.createElement('canvas').getContext('webgl2');
        setFailure(
          hasWebGl ? 'The map could not be loaded.' : 'The map needs WebGL 2, which this browser does not offer.',
        );
      });
  }, []);
  return (
    <main class="stage">
      <div class="chart-area">
        <div class="map" ref={holder} hidden={Boolean(failure)} aria-busy="true" />
        {failure && (
          <p class="no-map">
            <b>{failure}</b> Everything else works: type a position in the search box or open a file, read the results
            in the panel, and download them.
          </p>
        )}
        {viewport.value && <Margins />}
        <div class="over">
          {viewport.value && <Tools />}
          <Notices />
        </div>
        <SpotCard />
      </div>
      <Dock />
    </main>
  );
}
