import type { JSX } from 'preact';
import { Check, Radios } from '../parts/choices.tsx';
import { type Preferences, prefer, preferences } from '../state/preferences.ts';
import { ReliabilityCard } from './reliability.tsx';

import { Terrain } from './terrain.tsx';

export function MapTab(): JSX.Element {
  const { signalLayer, distanceUnit, overlap, streets, seamarks } = preferences.value;
  return (
    <>
      <Terrain />
      <section>
        <h2>Layers</h2>
        <Radios<Preferences['signalLayer']>
          label="Colour the sea by"
          value={signalLayer}
          options={[
            ['none', 'Sea served'],
            ['bands', 'Signal bands'],
            ['level', 'Signal level'],
            ['server', 'Best server'],
            ['reliability', 'Reliability'],
          ]}
          onChange={(value) => prefer({ signalLayer: value })}
        />
        {signalLayer === 'reliability' && <ReliabilityCard />}
        <Check checked={overlap} onChange={(value) => prefer({ overlap: value })}>
          Overlap: darken sea that is served twice
        </Check>
        <Check checked={streets} onChange={(value) => prefer({ streets: value })}>
          Street map <small>OpenFreeMap, uses the network</small>
        </Check>
        <Check checked={seamarks} onChange={(value) => prefer({ seamarks: value })}>
          Seamarks <small>OpenSeaMap, uses the network</small>
        </Check>
      </section>
      <Radios<Preferences['distanceUnit']>
        label="Distances in"
        value={distanceUnit}
        options={[
          ['km', 'Kilometres'],
          ['NM', 'Nautical miles'],
        ]}
        onChange={(value) => prefer({ distanceUnit: value })}
      />
    </>
  );
}
