import { batch, computed, signal } from '@preact/signals';
import type { LonLat } from '../../geo/shape.ts';
import { inquiry } from './inquiries.ts';
import { job } from './jobs.ts';
import { shownPlan } from './siting.ts';
import { siteStation } from './stations.ts';
import { tool } from './view.ts';

/** A click on the open map sites the first station. After that it only asks about the spot, and offers a station there. */

interface Spot {
  readonly position: LonLat;
  readonly pixel: readonly [x: number, y: number];
}

export const spot = signal<Spot | undefined>(undefined);
export const spotProbe = inquiry(spot, ({ position }) => job('probe', [position]));

/** The user has pressed the Station tool, which is good for one click. */
export const isStationAsked = signal(false);
export const clickSites = computed(
  () => tool.value === 'station' && (isStationAsked.value || shownPlan.value.stations.length === 0),
);

export function closeSpot(): void {
  spot.value = undefined;
}

export function siteAt(position: LonLat): void {
  batch(() => {
    closeSpot();
    isStationAsked.value = false;
    siteStation(position);
  });
}
