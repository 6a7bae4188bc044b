import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { USUAL_HILLS_M } from '../../earth/hills.ts';
import { TERRARIUM_URL } from '../../earth/terrain/terrain.ts';
import { HILLS } from '../../plan/plan.ts';
import { readValue } from '../../plan/values.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { Field } from '../parts/field.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { settledPlan } from '../state/history.ts';
import { addTerrainFiles, dropTerrain, setHills, terrainSource } from '../state/terrain.ts';
import { forgetFiles, storedFileCount } from '../state/terrain-files.ts';
import { switchToService } from '../state/tile-service.ts';
import { counted } from '../words.ts';

const serviceUrl = signal(TERRARIUM_URL);

const COASTS = [
  [0, 'Flat: no shadows'],
  [40, 'Low coast'],
  [USUAL_HILLS_M, 'Hills'],
  [500, 'High hills'],
  [1200, 'Mountains'],
] as const;

function EstimatedHills(): JSX.Element {
  const hillsM = settledPlan.value.hillsM ?? USUAL_HILLS_M;
  return (
    <>
      <p class="hint">
        Where there is no terrain, hills are estimated: they rise from the shore to one height, and cast shadows.
      </p>
      <div class="fields">
        <Select<number>
          label="Estimated land"
          value={COASTS.some(([heightM]) => heightM === hillsM) ? hillsM : undefined}
          unlisted="Your own height"
          options={COASTS}
          onChange={setHills}
        />
        <Field
          label={HILLS.label}
          unit={HILLS.unit}
          value={String(hillsM)}
          step={50}
          unsigned
          onCommit={(text) => setHills(readValue(HILLS.label, HILLS, text))}
        />
      </div>
    </>
  );
}

export function Terrain(): JSX.Element {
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
        <p class="hint">With terrain, masts stand on real ground, and real islands and hills cast the shadows.</p>
      )}
      <div class="list">
        <Button run={() => switchToService(serviceUrl.peek())}>Fetch terrain (uses the network)</Button>
        <FileInput label="Use my terrain files…" onFiles={addTerrainFiles} />
      </div>
      {storedFileCount.value > 0 && (
        <p class="hint">
          This browser keeps {counted(storedFileCount.value, 'terrain file')}.{' '}
          <Button look="link" run={forgetFiles}>
            Forget them
          </Button>
        </p>
      )}
      <details>
        <summary>Another tile service</summary>
        <Field look="wide" label="URL template" value={serviceUrl.value} onCommit={setUrl} />
      </details>
      <EstimatedHills />
    </section>
  );
}
