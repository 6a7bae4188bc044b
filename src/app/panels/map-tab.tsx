import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { TERRARIUM_URL } from '../../earth/terrain/terrain.ts';
import { Button } from '../parts/button.tsx';
import { Check, Radios } from '../parts/choices.tsx';
import { Field } from '../parts/field.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { type Preferences, prefer, preferences } from '../state/preferences.ts';
import { addTerrainFiles, dropTerrain, fetchTerrainFrom, terrainSource } from '../state/terrain.ts';
import { counted } from '../words.ts';
import { ReliabilityCard } from './reliability.tsx';

const serviceUrl = signal(TERRARIUM_URL);

function Terrain(): JSX.Element {
  const source = terrainSource.value;
  const setUrl = (text: string): void => {
    serviceUrl.value = text.trim() || TERRARIUM_URL;
  };
  return (
    <section>
      <h2>Terrain</h2>
      {source ? (
        <p>
          Terrain is on, from {'url' in source ? source.url : counted(source.files.length, 'file')}.{' '}
          <Button look="link" run={dropTerrain}>
            Switch it off
          </Button>
        </p>
      ) : (
        <p class="hint">With terrain, masts stand on real ground, and under P.1812 islands and hills cast shadows.</p>
      )}
      <div class="list">
        <Button run={() => fetchTerrainFrom(serviceUrl.peek())}>Fetch terrain (uses the network)</Button>
        <FileInput label="Use my .hgt, GeoTIFF or .asc files…" onFiles={addTerrainFiles} />
      </div>
      <details>
        <summary>Another tile service</summary>
        <Field look="wide" label="Terrarium URL template" value={serviceUrl.value} onCommit={setUrl} />
      </details>
    </section>
  );
}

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
