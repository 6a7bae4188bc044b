import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { KINDS, type Kind } from '../../plan/properties.ts';
import { Button } from '../parts/button.tsx';
import { Check } from '../parts/choices.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { PlanName } from '../parts/plan-name.tsx';
import { baseline } from '../state/baseline.ts';
import { downloadResults } from '../state/downloads.ts';
import { downloadPicture } from '../state/picture.ts';
import { trial } from '../state/trial.ts';

const layers = signal<Kind[]>([...KINDS]);

const LAYER_NAMES: Record<Kind, string> = {
  station: 'Stations',
  ring: 'Rings',
  served: 'Each station’s sea',
  network: 'Network',
  overlap: 'Overlap',
  area: 'Areas',
  route: 'Routes',
  gap: 'Gaps',
  gained: 'Sea gained',
  lost: 'Sea lost',
  sea_area_a1: 'Sea Area A1',
  reading: 'Trial readings',
};

export function Export({ onClose, onReport }: { onClose: () => void; onReport: () => void }): JSX.Element {
  const choice = (title: string, use: string, run: () => unknown, disabled = false): JSX.Element => (
    <Button
      disabled={disabled}
      run={() => {
        onClose();
        return run();
      }}
    >
      <b>{title}</b> <small>{use}</small>
    </Button>
  );
  const layered = (title: string, use: string, extension = title.toLowerCase()): JSX.Element =>
    choice(title, use, () => downloadResults(extension, layers.value), layers.value.length === 0);
  const choose = (kind: Kind, on: boolean): void => {
    layers.value = KINDS.filter((other) => (other === kind ? on : layers.value.includes(other)));
  };
  return (
    <Dialog title="Export" onClose={onClose}>
      <PlanName />
      <fieldset>
        <legend>Layers for GeoJSON, GeoPackage, KML and KMZ</legend>
        {KINDS.filter((kind) => trial.value || kind !== 'reading')
          .filter((kind) => baseline.value || (kind !== 'gained' && kind !== 'lost'))
          .map((kind) => (
            <Check key={kind} checked={layers.value.includes(kind)} onChange={(on) => choose(kind, on)}>
              {LAYER_NAMES[kind]}
            </Check>
          ))}
      </fieldset>
      <div class="list">
        {choice('Report', 'the answer and its grounds, to print and sign', onReport)}
        {layered('GeoJSON', 'for QGIS and scripts')}
        {layered('GeoPackage', 'for QGIS and ArcGIS, in layers', 'gpkg')}
        {layered('KML', 'for Google Earth')}
        {layered('KMZ', 'the same, with the signal map')}
        {choice('CSV', 'the station table, for Excel', () => downloadResults('csv'))}
        {choice('GeoTIFF', 'signal levels in dBm', () => downloadResults('tif'))}
        {choice('PNG', 'the report’s map, as a picture', downloadPicture)}
        {choice('SVG', 'the same, sharp at any size', () => downloadResults('svg'))}
      </div>
    </Dialog>
  );
}
