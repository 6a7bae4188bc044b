import type { JSX } from 'preact';
import { Check, Radios } from '../parts/choices.tsx';
import { type Preferences, prefer, preferences } from '../state/preferences.ts';
import { ReliabilityCard } from './reliability.tsx';
import { Terrain } from './terrain.tsx';

export function MapTab(): JSX.Element {
  const { signalLayer, distanceUnit, overlap, graticule, borders, seaLimit, streets, seamarks } = preferences.value;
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
      </section>
      <section>
        <h2>Chart</h2>
        <Check checked={graticule} onChange={(value) => prefer({ graticule: value })}>
          Graticule <small>latitude and longitude</small>
        </Check>
        <Check checked={borders} onChange={(value) => prefer({ borders: value })}>
          Borders
        </Check>
        <Check checked={seaLimit} onChange={(value) => prefer({ seaLimit: value })}>
          12 NM limit <small>territorial sea</small>
        </Check>
        {(borders || seaLimit) && <p class="hint">These lines are good to about 1 km. None is a legal boundary.</p>}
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
