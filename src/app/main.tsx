import { computed, effect } from '@preact/signals';
import { render } from 'preact';
import { Dialogs } from './dialogs/dialogs.tsx';
import { Header } from './panels/header.tsx';
import { Panel } from './panels/panel.tsx';
import { Stage } from './stage/stage.tsx';
import { keepPlanSaved } from './state/autosave.ts';
import { restoreBaseline } from './state/baseline.ts';
import { settledPlan } from './state/history.ts';
import { attempt } from './state/notices.ts';
import { openLink, present } from './state/opening.ts';
import { listenToPage } from './state/page-events.ts';
import { watchForLostPatterns } from './state/patterns.ts';
import { palette } from './state/preferences.ts';
import { keepResultsCurrent, summary } from './state/results.ts';
import { carryOnFrom } from './state/stations.ts';
import { keepTerrainAtHand } from './state/terrain.ts';
import './styles/base.css';
import './styles/panel.css';
import './styles/stage.css';
import './styles/dialog.css';
import './styles/compare.css';
import './styles/siting.css';
import './styles/sites.css';
import './styles/trial.css';
import './styles/phone.css';

/** Large files, such as the solver, are stored for use offline only once the user has a first answer. */
async function keepForOffline(): Promise<void> {
  await navigator.serviceWorker.register('./service-worker.js');
  const { active } = await navigator.serviceWorker.ready;
  const hasBegun = computed(() =>
    [summary.value.stations, summary.value.areas, summary.value.routes].some(({ length }) => length > 0),
  );
  effect(() => {
    if (hasBegun.value) active?.postMessage('keep the rest');
  });
}

async function start(): Promise<void> {
  effect(() => {
    for (const [name, colour] of Object.entries(palette.value))
      document.documentElement.style.setProperty(`--${name}`, colour);
  });
  await keepPlanSaved();
  await keepTerrainAtHand();
  await restoreBaseline();
  carryOnFrom(settledPlan.peek());
  present(settledPlan.peek());
  keepResultsCurrent();
  watchForLostPatterns();
  listenToPage();
  render(
    <>
      <Header />
      <Panel />
      <Stage />
      <Dialogs />
    </>,
    document.getElementById('app') as HTMLElement,
  );
  attempt(openLink);
  // Where there is no service worker the app still runs, only not offline.
  if (import.meta.env.PROD) keepForOffline().catch(() => undefined);
}

start();
