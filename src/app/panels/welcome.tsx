import type { JSX } from 'preact';
import { namesIn } from '../../plan/plan.ts';
import { siteName, sitesOf } from '../../plan/sites.ts';
import { Button } from '../parts/button.tsx';
import { EXAMPLES, openExample } from '../state/examples.ts';
import { plan } from '../state/history.ts';
import { select } from '../state/view.ts';

/** More are found on the map or in the network's table. */
const FEW_STATIONS = 18;

export function ExampleButtons(): JSX.Element {
  return (
    <>
      {EXAMPLES.map(({ title, url }) => (
        <Button key={url} run={() => openExample(url)}>
          {title}
        </Button>
      ))}
    </>
  );
}

function SiteButtons(): JSX.Element | null {
  const { stations } = plan.value;
  if (stations.length === 0 || stations.length > FEW_STATIONS) return null;
  return (
    <div class="list">
      {sitesOf(stations).map((site) => (
        <Button key={site[0].name} run={() => select(site.map(({ name }) => name))}>
          Edit {siteName(site)}
        </Button>
      ))}
    </div>
  );
}

/** Shown while no station is selected. */
export function Welcome(): JSX.Element {
  const isEmpty = namesIn(plan.value).length === 0;
  return (
    <section class="welcome">
      <h2>{plan.value.stations.length > 0 ? 'No station is selected' : 'Click the coast to site a station'}</h2>
      {isEmpty ? (
        <>
          <p>
            See how far it reaches, what limits it, and the sea that it serves. You can also type a position above, drop
            a file, or paste rows from a spreadsheet.
          </p>
          <h3>Or open an example</h3>
          <div class="list">
            <ExampleButtons />
          </div>
        </>
      ) : (
        <p>
          Click a station to select it, and drag it to move it. Shift-click selects several, to edit together. Click
          anywhere else to see the signal there, or to add a station.
        </p>
      )}
      <SiteButtons />
    </section>
  );
}
