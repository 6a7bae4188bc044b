import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { NOTICE, namesIn } from '../../plan/plan.ts';
import { openDialog } from '../dialogs/dialogs.tsx';
import { Button } from '../parts/button.tsx';
import { OpeningNotice } from '../stage/notices.tsx';
import { downloadResults } from '../state/downloads.ts';
import { settledPlan } from '../state/history.ts';
import { logs } from '../state/trial.ts';
import { type Tab, tab } from '../state/view.ts';
import { DesignTab } from './design-tab.tsx';
import { MapTab } from './map-tab.tsx';
import { NetworkTab } from './network-tab.tsx';
import { StationTab } from './station-tab.tsx';
import { TargetsTab } from './targets-tab.tsx';
import { TrialTab } from './trial-tab.tsx';

const TABS: Record<Tab, [string, () => JSX.Element]> = {
  station: ['Station', StationTab],
  design: ['Design', DesignTab],
  network: ['Network', NetworkTab],
  targets: ['Targets', TargetsTab],
  map: ['Map', MapTab],
  trial: ['Trial', TrialTab],
};

function Tabs({ onShow }: { readonly onShow: () => void }): JSX.Element {
  const order = (Object.keys(TABS) as Tab[]).filter((name) => name !== 'trial' || logs.value);
  const show = (next: Tab): void => {
    tab.value = next;
    onShow();
    document.getElementById(`tab-${next}`)?.focus();
  };
  const press = ({ key }: KeyboardEvent): void => {
    const step = { ArrowRight: 1, ArrowLeft: -1 }[key];
    if (step) show(order[(order.indexOf(tab.value) + step + order.length) % order.length]);
  };
  return (
    <div class="tabs" role="tablist" onKeyDown={press}>
      {order.map((name) => (
        <button
          key={name}
          type="button"
          role="tab"
          id={`tab-${name}`}
          aria-selected={name === tab.value}
          tabIndex={name === tab.value ? 0 : -1}
          onClick={() => show(name)}
        >
          {TABS[name][0]}
        </button>
      ))}
    </div>
  );
}

function Footer(): JSX.Element {
  const isEmpty = namesIn(settledPlan.value).length === 0;
  return (
    <footer class="foot">
      <div class="row">
        <Button look="primary" icon="download" disabled={isEmpty} run={() => downloadResults('geojson')}>
          Download GeoJSON
        </Button>
        <Button disabled={isEmpty} run={() => openDialog('export')}>
          Export…
        </Button>
      </div>
      <p>{NOTICE}</p>
    </footer>
  );
}

/** Beside the map; on a phone, a sheet under it whose grip steps through three heights. */
export function Panel(): JSX.Element {
  const [size, setSize] = useState<'half' | 'full' | 'low'>('half');
  const next = ({ half: 'full', full: 'low', low: 'half' } as const)[size];
  // A chart under the map lowers a sheet of half height, so only the full one shows anything then.
  const reveal = (): void => setSize(document.querySelector('.dock') || size === 'full' ? 'full' : 'half');
  const Content = TABS[tab.value][1];
  return (
    <section class={`panel ${size}`} aria-label="Plan">
      <button
        type="button"
        class="grip"
        aria-label={next === 'low' ? 'Lower the panel' : 'Raise the panel'}
        onClick={() => setSize(next)}
      />
      <Tabs onShow={reveal} />
      <div class="content" role="tabpanel" key={tab.value} aria-labelledby={`tab-${tab.value}`}>
        <Content />
      </div>
      <OpeningNotice />
      <Footer />
    </section>
  );
}
