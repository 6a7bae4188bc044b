import { fileStemOf } from '../../formats/file-name.ts';
import { sizeWarning } from '../../formats/size.ts';
import { patternsLeftOut } from '../../plan/patterns.ts';
import { type Kind, planToGeoJson } from '../../plan/properties.ts';
import { inWords } from '../voice.ts';
import { baseline } from './baseline.ts';
import { plan } from './history.ts';
import { job } from './jobs.ts';
import { keptPlan } from './kept-plan.ts';
import { say } from './notices.ts';
import { packed } from './packing.ts';
import { costBoundOf, shownPlan } from './siting.ts';
import { terrainSource } from './terrain.ts';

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

export async function downloadResults(extension: string, layers?: Kind[]): Promise<void> {
  const name = exportName(extension);
  const scene = { plan: shownPlan.peek(), terrain: terrainSource.peek(), baseline: baseline.peek() };
  const blob = await job('write', [scene, name, { layers, costBound: costBoundOf(scene.plan) }], {
    label: `Writing ${name}`,
  });
  download(name, blob);
  const leftOut = patternsLeftOut(name, scene.plan);
  const text = sizeWarning(name, blob.size) || (leftOut && inWords(leftOut));
  if (text) say({ topic: 'download', tone: 'warning', text });
}
