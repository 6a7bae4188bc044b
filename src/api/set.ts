import { type Message, message } from '../base/messages/message.ts';
import { changeStations } from '../plan/edits.ts';
import { type Filled, filledNote } from '../plan/filled.ts';
import type { Imported } from '../plan/intake.ts';
import { replacedNote, replacedValues } from '../plan/own-values.ts';
import type { Station } from '../plan/plan.ts';
import { type Changes, SETTINGS } from '../plan/settings.ts';
import { defaultSettings } from '../plan/systems/index.ts';
import { timeLowered } from '../plan/time-share.ts';

/** A note on the file as it stands once `changes` are made, if it still holds. */
function revised(note: Message, changes: Changes): Message[] {
  if (note.code === 'system_inferred' || note.code === 'system_unclear') return changes.system ? [] : [note];
  if (note.code !== 'defaults_filled') return [note];
  const { filled, total } = note.values as { filled: Filled[]; total: number };
  const defaults = changes.system && defaultSettings(changes.system);
  const isHeight = (key: string): boolean => key === 'height_m' || key === 'mast_m';
  const isSet = (key: Filled['key']): boolean =>
    key in changes ||
    (isHeight(key) && Object.keys(changes).some(isHeight)) ||
    (key === 'gain_dbi' && Boolean(changes.antenna)) ||
    (key === 'power_w' && changes.eirpDbm !== undefined);
  const left = filled
    .filter(({ key }) => !isSet(key))
    .map((one) => (defaults && !SETTINGS[one.key].ofSite ? { ...one, value: defaults[one.key] } : one));
  return filledNote(left, total).map((said) => ({ ...note, ...said }));
}

const FITTED_WITH = ['system', 'model', 'antenna'] as const;

/** A correction makes up for the errors of one prediction, and says nothing of another's. */
function outlivedCorrections(before: readonly Station[], after: readonly Station[], changes: Changes): Message[] {
  const count = before.filter(
    ({ settings }, i) =>
      settings.correction_db !== 0 && FITTED_WITH.some((key) => settings[key] !== after[i].settings[key]),
  ).length;
  return count > 0 && !('correction_db' in changes) ? [message('correction_outlived', { count })] : [];
}

/** Gives `changes` to every station that was read, and says so. */
export function withChanges<Read extends Imported>(read: Read, changes: Changes = {}): Read {
  const before = read.plan.stations;
  if (Object.keys(changes).length === 0 || before.length === 0) return read;
  const names = before.map(({ name }) => name);
  const plan = changeStations(read.plan, names, changes);
  const replaced = before.map((station, i) => replacedValues(station, plan.stations[i], changes));
  const lost = changes.system && replacedNote(replaced, changes.system);
  const notes = [
    ...read.notes.flatMap((note) => revised(note, changes)),
    message('set_for_all', { changes: Object.entries(changes) }),
    ...timeLowered(before, changes),
    ...outlivedCorrections(before, plan.stations, changes),
    ...(lost ? [lost] : []),
  ];
  return { ...read, plan, notes };
}
