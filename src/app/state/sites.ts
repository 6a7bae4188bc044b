import { batch, effect } from '@preact/signals';
import type { SectorCount } from '../../coverage/sectors.ts';
import { destination } from '../../geo/geodesy.ts';
import type { LonLat } from '../../geo/shape.ts';
import { moveStation } from '../../plan/edits.ts';
import type { Station } from '../../plan/plan.ts';
import {
  duplicateSector,
  duplicateSite,
  type Made,
  moveSite,
  namesOf,
  renameSite,
  splitIntoSectors,
  switchStations,
} from '../../plan/site-edits.ts';
import { siteName, siteWith } from '../../plan/sites.ts';
import { keptBaseline, setBaseline } from './baseline.ts';
import { edit, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { dismiss, say } from './notices.ts';
import { select, selectedSite, selectedStation, selectedStations, tab, viewport, wantedView } from './view.ts';

/** What the user does to a site as a whole. */

/** A copy lands this far to the east on the screen, and always far enough to be a site of its own. */
const COPY = { pixels: 56, leastKm: 0.1, mostKm: 50, withNoMapKm: 2 };

const note = (text: string): void => say({ topic: 'edit', tone: 'note', text });

function take({ plan, names }: Made): void {
  batch(() => {
    edit(() => plan);
    select(names);
  });
}

export async function addSectors(station: Station, count: SectorCount, rangeKm: number): Promise<void> {
  const changes = await job('sectors', [station, count, rangeKm], { label: 'Looking for the sea' });
  const made = splitIntoSectors(settledPlan.peek(), station.name, changes);
  if (made.names.length === 0) return;
  take(made);
  const dropped = changes[0].antenna === null ? ` They do not use the all-round “${station.settings.antenna}”.` : '';
  note(`Made ${count} sectors, at no added cost.${dropped}`);
}

/** The selected site or lone station is copied beside itself, and a sector on its own mast. */
export function duplicateSelected(): void {
  const [plan, [{ name, position }]] = [settledPlan.peek(), selectedStations.peek()];
  if (selectedStation.peek() && siteWith(plan, name).length > 1) {
    take(duplicateSector(plan, name));
    return;
  }
  const kmPerPixel = viewport.peek()?.kmPerPixel;
  const stepKm = kmPerPixel
    ? Math.min(COPY.mostKm, Math.max(COPY.leastKm, COPY.pixels * kmPerPixel))
    : COPY.withNoMapKm;
  const count = selectedStations.peek().length;
  for (let km = stepKm; ; km += stepKm) {
    const made = duplicateSite(plan, name, destination(position, 90, km));
    // An earlier copy may stand there.
    if (siteWith(made.plan, made.names[0]).length > count) continue;
    take(made);
    note(`Added ${siteName(selectedStations.peek())} to the east. Drag it into place, or type its position.`);
    return;
  }
}

export function renameSelectedSite(to: string): void {
  const site = selectedSite.peek();
  if (site && to !== siteName(site)) take(renameSite(settledPlan.peek(), site[0].name, to));
}

/** A position typed for one sector is the way to take it off its mast. */
export function moveSelected(to: LonLat): void {
  const [{ name }] = selectedStations.peek();
  const before = siteWith(settledPlan.peek(), name);
  edit((plan) => (selectedSite.peek() ? moveSite : moveStation)(plan, name, to));
  wantedView.value = { reveal: to };
  const after = namesOf(siteWith(settledPlan.peek(), name));
  const left = before.filter((one) => !after.includes(one.name));
  if (left.length > 0) note(`${name} has left the site ${siteName(before)}. To move a whole site, choose “All” first.`);
}

/** After a switch off it offers the plan as it was as the baseline, which maps the sea that is lost. */
export function switchOn(names: readonly string[], enabled: boolean): void {
  const before = settledPlan.peek();
  edit((plan) => switchStations(plan, names, enabled));
  dismiss('switch');
  if (enabled || keptBaseline.peek()) return;
  const after = settledPlan.peek();
  const showLoss = (): void => {
    dismiss('switch');
    setBaseline({ plan: before });
    tab.value = 'network';
  };
  say({
    topic: 'switch',
    tone: 'note',
    text: `Switched off ${siteName(names.map((name) => ({ name })))}.`,
    actions: [{ label: 'Show the sea lost', run: showLoss }],
  });
  const stop = effect(() => {
    if (settledPlan.value === after) return;
    dismiss('switch');
    queueMicrotask(() => stop());
  });
}
