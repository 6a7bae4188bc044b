import { batch, signal } from '@preact/signals';
import { blobBytes } from '../../base/bytes.ts';
import { InputError, messageOf } from '../../base/input-error.ts';
import { message, phrase, placed, worded } from '../../base/messages/message.ts';
import { areTerrain } from '../../earth/terrain/names.ts';
import { withParts } from '../../formats/parts.ts';
import { merge } from '../../plan/edits.ts';
import { EMPTY_PLAN, namesIn, type Plan } from '../../plan/plan.ts';
import { APP_VOICE } from '../voice.ts';
import type { FileDoubt, FileRead } from '../worker/files.ts';
import { archivePlan } from './autosave.ts';
import { leaveBaseline } from './baseline.ts';
import { LINK_PREFIX } from './downloads.ts';
import { type Gist, gistOf } from './gist.ts';
import { canUndo, edit, settledPlan, undo } from './history.ts';
import { job } from './jobs.ts';
import { type Action, dismiss, isCancellation, say } from './notices.ts';
import { unpacked } from './packing.ts';
import { addPatterns } from './patterns.ts';
import { prefer } from './preferences.ts';
import { contentsOf } from './slots.ts';
import { carryOnFrom } from './stations.ts';
import { addTerrainFiles } from './terrain.ts';
import { closeLog, openLogs } from './trial.ts';
import { select, showAll, tab } from './view.ts';

export interface Review {
  readonly file: File;
  readonly parts: readonly File[];
  readonly first: FileRead | FileDoubt;
  /** With nothing, the user cancelled. */
  finish(result?: FileRead): void;
}

/** A file that waits for the user to map its columns or to accept that rows are left out. */
export const review = signal<Review | undefined>(undefined);

/** Reads a file, asking the user where it leaves a doubt. Undefined if they cancel. */
export async function readWithUser(
  file: File,
  alwaysAsk = false,
  parts: readonly File[] = [],
): Promise<FileRead | undefined> {
  const first = await job('read', [file, {}, parts], { label: `Reading ${file.name}` });
  if ('plan' in first) {
    if (first.badRows.length === 0 && !(alwaysAsk && first.preview)) return first;
    if (!first.preview && namesIn(first.plan).length === 0) throw new InputError(first.badRows[0]);
  }
  review.peek()?.finish();
  return new Promise((resolve) => {
    review.value = {
      file,
      parts,
      first,
      finish(result) {
        review.value = undefined;
        resolve(result);
      },
    };
  });
}

export const notesOn = (reads: readonly FileRead[]): string[] =>
  reads.flatMap(({ notes, badRows }) => [
    ...badRows.map((row) => `Left out ${phrase(row, APP_VOICE)}`),
    // With one file, its name before every note says nothing.
    ...notes.map((note) =>
      worded(reads.length > 1 || note.place?.includes(': ') ? note : { ...note, place: undefined }, APP_VOICE),
    ),
  ]);

/** How many are under way. A search that began now would lack their candidates or areas. */
export const readsAside = signal(0);

/** Files that are wanted for something other than the plan, as one. Undefined if the user gives up. */
export async function readAside(files: readonly File[]): Promise<{ plan: Plan; details: string[] } | undefined> {
  const reads: FileRead[] = [];
  readsAside.value++;
  try {
    for (const { file, parts } of withParts(files)) {
      const read = await readWithUser(file, false, parts);
      if (!read) return;
      reads.push(read);
    }
  } finally {
    readsAside.value--;
  }
  return { plan: merge(reads.map(({ plan }) => plan)), details: notesOn(reads) };
}

/** Turns the panel and the map to what was opened. */
export function present(opened: Plan): void {
  const names = namesIn(opened);
  select(names.length === 1 ? names : []);
  if (names.length > 0)
    tab.value = opened.stations.length === 0 ? 'targets' : names.length === 1 ? 'station' : 'network';
  else tab.value = 'station';
  showAll(opened);
}

let stopWatching = (): void => undefined;

/** Tells what was opened, until the next edit. Each action first takes the opening back. */
function announce(text: string, details: readonly string[], actions: readonly Action[], gist?: Gist): void {
  const opened = settledPlan.peek();
  const undoing = ({ label, run }: Action): Action => ({
    label,
    run() {
      while (settledPlan.peek() !== opened && canUndo.peek()) undo();
      undo();
      return run();
    },
  });
  stopWatching();
  say({ topic: 'opened', tone: 'note', text, gist, details, actions: actions.map(undoing) });
  stopWatching = settledPlan.subscribe(({ stations, routes, areas }) => {
    if (stations !== opened.stations || routes !== opened.routes || areas !== opened.areas) dismiss('opened');
  });
}

const UNDO: Action = { label: 'Undo', run: () => undefined };

function addToPlan(added: Plan, details: readonly string[], actions: Action[] = [], gist?: Gist): void {
  batch(() => {
    const before = settledPlan.peek();
    edit((plan) => merge([plan, added]));
    const { stations, routes, areas } = settledPlan.peek();
    const fresh = {
      stations: stations.slice(before.stations.length),
      routes: routes.slice(before.routes.length),
      areas: areas.slice(before.areas.length),
    };
    present(fresh);
    const given = namesIn(added);
    const renamed = namesIn(fresh).filter((name, i) => name !== given[i]).length;
    announce(
      `Added ${contentsOf(added)}.`,
      [...details, ...(renamed > 0 ? [`Numbered ${renamed} names that the plan had already.`] : [])],
      [UNDO, ...actions],
      gist,
    );
  });
}

/** The plan that gives way is one undo step back, and stays stored among the earlier plans. */
export function replacePlan(opened: Plan, details: readonly string[] = []): void {
  const hadWork = namesIn(settledPlan.peek()).length > 0;
  const isNew = opened === EMPTY_PLAN;
  const whereKept = hadWork && archivePlan() ? 'kept under File, Earlier plans' : 'only an undo step away';
  batch(() => {
    if (opened.terrain) prefer({ allowedTerrainUrl: '' });
    leaveBaseline(isNew);
    edit(() => opened);
    carryOnFrom(opened);
    present(opened);
  });
  if (!hadWork && details.length === 0) return;
  const addInstead = { label: 'Add to it instead', run: () => addToPlan(opened, details) };
  announce(
    `${isNew ? 'Started a new plan' : `Opened ${contentsOf(opened)}`}.${hadWork ? ` The last plan is ${whereKept}.` : ''}`,
    details,
    hadWork ? [{ ...UNDO, label: 'Back to it' }, ...(isNew ? [] : [addInstead])] : [],
  );
}

/** A log with levels is a track too, which may be what was wanted. */
async function openAsTrial(files: readonly File[]): Promise<void> {
  await openLogs(files);
  const addInstead = async (): Promise<void> => {
    for (const file of files) await closeLog(file);
    await openFiles(files, false, false);
  };
  say({
    topic: 'trial',
    tone: 'note',
    text: `Opened ${files.length === 1 ? 'the log' : `${files.length} logs`} as a sea trial.`,
    actions: [{ label: 'Add to the plan instead', run: addInstead }],
  });
}

/** Offing's own plans take the place of the present one; other files add to it. If any file fails, none is taken. */
export async function openFiles(files: readonly File[], alwaysAsk = false, maybeLogs = true): Promise<void> {
  const isTerrain = await areTerrain(files.map(blobBytes));
  const terrain = files.filter((_, i) => isTerrain[i]);
  const rest = files.filter((file) => !terrain.includes(file));
  const kinds = maybeLogs ? await job('logKinds', [rest]) : [];
  const [logs, heard] = ['levels', 'places'].map((kind) => rest.filter((_, i) => kinds[i] === kind));
  const others = rest.filter((file) => !logs.includes(file));
  const reads: FileRead[] = [];
  for (const { file, parts } of withParts(others)) {
    try {
      const read = await readWithUser(file, alwaysAsk, parts);
      if (!read) return;
      if (!read.isPlan && !read.plan.patterns && namesIn(read.plan).length === 0)
        throw new InputError(placed(file.name, message('nothing_read')));
      reads.push(read);
    } catch (error) {
      if (isCancellation(error) || !heard.includes(file)) throw error;
      // Ships that make no track, as when each was heard once, still show where they were heard.
      logs.push(file);
    }
  }
  const opened = merge(reads.map(({ plan }) => plan));
  const details = notesOn(reads);
  const recheck = { label: 'Map columns', run: () => openFiles(others, true, false) };
  const asTrial =
    heard.length > 0 && heard.length === others.length
      ? [{ label: 'Show as a trial', run: () => openLogs(heard) }]
      : [];
  if (reads.some(({ isPlan }) => isPlan)) replacePlan(opened, details);
  else if (opened.patterns && namesIn(opened).length === 0) addPatterns(opened, details);
  else if (reads.length > 0)
    addToPlan(opened, details, reads.some(({ preview }) => preview) ? [recheck] : asTrial, gistOf(reads));
  if (terrain.length > 0) await addTerrainFiles(terrain);
  if (logs.length === 0) return;
  await openAsTrial(logs);
  // What was said of an earlier file would hide the readings.
  if (reads.length === 0) dismiss('opened');
}

export function openPasted(text: string): Promise<void> {
  return openFiles([new File([text], 'Pasted rows')]);
}

/** Opens the plan in the address, if there is one, and takes it out so that a reload does not open it over new work. */
export async function openLink(): Promise<void> {
  if (!location.hash.startsWith(LINK_PREFIX)) return;
  const code = location.hash.slice(LINK_PREFIX.length);
  history.replaceState(null, '', location.href.split('#')[0]);
  const text = await unpacked(code).catch((error: unknown) => {
    throw new InputError(message('link_unreadable', { cause: messageOf(error) }));
  });
  const read = await readWithUser(new File([text], 'link.geojson'));
  if (read)
    replacePlan(
      read.plan,
      read.badRows.map((row) => phrase(row, APP_VOICE)),
    );
}
