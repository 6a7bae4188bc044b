import { fileStemOf } from '../../formats/file-name.ts';
import { sizeWarning } from '../../formats/size.ts';
import { patternsLeftOut } from '../../plan/patterns.ts';
import { type Kind, planToGeoJson } from '../../plan/properties.ts';
import { readingsOf } from '../../trial/correction.ts';
import { inWords } from '../voice.ts';
import { baseline } from './baseline.ts';
import { plan } from './history.ts';
import { job } from './jobs.ts';
import { keptPlan } from './kept-plan.ts';
import { say } from './notices.ts';
import { packed } from './packing.ts';
import { preferences } from './preferences.ts';
import { costBoundOf, shownPlan } from './siting.ts';
import { terrainSource } from './terrain.ts';
import { currentTrials } from './trial.ts';

export const LINK_PREFIX = '#plan=';
const KEPT_MS = 60_000;

const planText = (): string => JSON.stringify(planToGeoJson(keptPlan.peek()));

export const exportName = (extension: string): string => `${fileStemOf(plan.peek())}.${extension}`;

export function download(name: string, blob: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEPT_MS);
}

export function savePlan(): void {
  // Leaving a field settles what was being typed in it.
  if (document.activeElement?.matches('[data-typing=true]')) (document.activeElement as HTMLElement).blur();
  download(`${fileStemOf(plan.peek())}-plan.geojson`, new Blob([planText(), '\n']));
}

export async function shareLink(): Promise<string> {
  return `${location.href.split('#')[0]}${LINK_PREFIX}${await packed(planText())}`;
}

/** The results on the screen, as a file. */
export async function written(extension: string, layers?: Kind[], signal?: AbortSignal): Promise<Blob> {
  const name = exportName(extension);
  const scene = { plan: shownPlan.peek(), terrain: terrainSource.peek(), baseline: baseline.peek() };
  const choice = { layers, costBound: costBoundOf(scene.plan), distanceUnit: preferences.peek().distanceUnit };
  // A log's ships are written only where their layer was chosen. A report has its figures.
  const trials = extension === 'html' || layers?.includes('reading') ? await currentTrials() : undefined;
  const readings = trials && readingsOf(trials);
  return job('write', [scene, name, { ...choice, trials, readings }], { label: `Writing ${name}`, signal });
}

export async function downloadResults(extension: string, layers?: Kind[]): Promise<void> {
  const [name, blob] = [exportName(extension), await written(extension, layers)];
  download(name, blob);
  const leftOut = patternsLeftOut(name, shownPlan.peek());
  const text = sizeWarning(name, blob.size) || (leftOut && inWords(leftOut));
  if (text) say({ topic: 'download', tone: 'warning', text });
}
