import { computed, effect } from '@preact/signals';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { doubtsOn } from '../../coverage/antenna-warnings.ts';
import { changeStations, merge } from '../../plan/edits.ts';
import { lostPatterns, pooled } from '../../plan/patterns.ts';
import type { Plan } from '../../plan/plan.ts';
import { inWords } from '../voice.ts';
import { counted } from '../words.ts';
import { edit, settledPlan } from './history.ts';
import { dismiss, type Notice, notices, say } from './notices.ts';
import { selectedNames, selectedStations } from './view.ts';

/** What the user does with antenna pattern files. */

/**
 * Adds the patterns of a plan that holds nothing else. With `use`, the one pattern is handed to it by the name that it
 * got; without, it is offered to the selected stations.
 */
export function addPatterns(added: Plan, details: readonly string[], use?: (name: string) => void): void {
  const before = settledPlan.peek();
  const { numbered, nameOf } = pooled([before, added]);
  const names = (added.patterns ?? []).map(nameOf);
  if (names.length === 0) throw new InputError(message('not_a_pattern'));
  edit((plan) => merge([plan, added]));
  const [name, ...others] = names;
  if (others.length === 0) use?.(name);
  const { stations } = settledPlan.peek();
  const users = stations.filter(({ pattern }) => pattern && names.includes(pattern.name));
  const takers = selectedStations.peek().length > 0 ? selectedStations.peek() : stations;
  const isOffered = !use && others.length === 0 && users.length === 0 && takers.length > 0;
  const whom = (some: typeof stations): string => (some.length === 1 ? some[0].name : counted(some.length, 'station'));
  const fit = (): void => {
    edit((plan) =>
      changeStations(
        plan,
        takers.map((one) => one.name),
        { antenna: name },
      ),
    );
    dismiss('patterns');
  };
  const hint =
    isOffered || users.length > 0 || use
      ? ''
      : ' Choose it in a station’s settings, under “Sector antenna, tilt and pattern”.';
  const [doubt] = (added.patterns ?? []).flatMap((pattern) => [...doubtsOn(pattern)]).map(inWords);
  // A doubt names the pattern itself.
  const what =
    others.length === 0 && !doubt ? `the antenna pattern “${name}”` : counted(names.length, 'antenna pattern');
  const notice: Notice = {
    topic: 'patterns',
    tone: doubt ? 'warning' : 'note',
    text: `Added ${what}${users.length > 0 ? `, for ${whom(users)}` : ''}.${doubt ? ` ${doubt}` : hint}`,
    details: [...details.filter((line) => line !== doubt), ...numbered.map(inWords)],
    actions: isOffered ? [{ label: `Use it for ${whom(takers)}`, run: fit }] : [],
  };
  say(notice);
  // It goes when the user moves on. A doubt stays with each station that takes the pattern.
  const selection = selectedNames.peek().join('\n');
  const stop = effect(() => {
    const isShown = notices.value.includes(notice);
    if (isShown && selectedNames.value.join('\n') === selection) return;
    if (isShown) dismiss('patterns');
    queueMicrotask(() => stop());
  });
}

/** A lost pattern makes every figure wrong, so it is told whichever tab and station are in view. */
export function watchForLostPatterns(): void {
  const text = computed(() => {
    const lost = lostPatterns(settledPlan.value);
    return lost ? inWords(message('patterns_lost', lost)) : '';
  });
  effect(() => (text.value ? say({ topic: 'lost', tone: 'warning', text: text.value }) : dismiss('lost')));
}
