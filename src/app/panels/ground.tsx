import type { JSX } from 'preact';
import type { Signal } from '../../coverage/signal.ts';
import type { Warning } from '../../coverage/warnings.ts';
import type { Station } from '../../plan/plan.ts';
import { Button } from '../parts/button.tsx';
import { moveToHighGround } from '../state/stations.ts';
import { terrainSource } from '../state/terrain.ts';
import { tab } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { figure } from '../words.ts';

const SOURCES = { stated: ' as stated', terrain: '', remembered: ' as terrain last gave it' };

/** This one is the ordinary state of things, so it is a hint and not an alarm. */
export const isEstimate = ({ code }: Warning): boolean => code === 'hills_estimated';

function TerrainLink({ children }: { readonly children: string }): JSX.Element {
  const showTerrain = (): void => {
    tab.value = 'map';
  };
  return (
    <Button look="link" run={showTerrain}>
      {children}
    </Button>
  );
}

export function EstimateHint({ warnings }: { readonly warnings: readonly Warning[] }): JSX.Element | null {
  const estimate = warnings.find(isEstimate);
  if (!estimate) return null;
  return (
    <p class="hint">
      {inWords(estimate)} <TerrainLink>Use real terrain, or change the hills</TerrainLink>
    </p>
  );
}

/** What a mast stands on, and what its paths cross. */
export function Ground({
  station,
  signal,
}: {
  readonly station: Station;
  readonly signal: Signal;
}): JSX.Element | null {
  const { ground, antennaAslM, heightM, model } = signal;
  if (model.alongRadial && !terrainSource.value && !ground.source) return null;
  const lake = ground.waterM === 0 ? '' : ` and ${figure(heightM)} m above the lake`;
  return (
    <p class="hint">
      {ground.source &&
        `Ground ${figure(ground.heightM ?? 0)} m${SOURCES[ground.source]}, antenna ${figure(antennaAslM)} m above the sea${lake}. `}
      {terrainSource.value && (
        <Button look="link" run={() => moveToHighGround(station)}>
          Move to high ground nearby
        </Button>
      )}
      {!model.alongRadial && ' This model assumes open sea. For the shadows of islands, choose another model below.'}
    </p>
  );
}
