import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { InputError, messageOf } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { Button } from '../parts/button.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { downloadSlot, earlierSlots } from '../state/autosave.ts';
import { replacePlan } from '../state/opening.ts';
import { planIn, type Slot } from '../state/slots.ts';

function otherSlots(): Slot[] {
  try {
    return earlierSlots();
  } catch {
    return [];
  }
}

export function EarlierPlans({ onClose }: { readonly onClose: () => void }): JSX.Element {
  const [slots, setSlots] = useState(otherSlots);
  const [doomed, setDoomed] = useState('');
  const open = async (slot: Slot): Promise<void> => {
    onClose();
    const plan = await planIn(slot).catch((error: unknown) => {
      throw new InputError(message('stored_plan_unreadable', { cause: messageOf(error) }));
    });
    replacePlan(plan);
  };
  const remove = ({ key }: Slot): void => {
    if (doomed === key) localStorage.removeItem(key);
    setDoomed(key);
    setSlots(otherSlots());
  };
  return (
    <Dialog title="Earlier plans" onClose={onClose}>
      <p class="hint">
        Plans that gave way to another, and those of other tabs, are kept in this browser until you delete them.
        {slots.length === 0 && ' There are none yet.'}
      </p>
      <ul class="slots">
        {slots.map((slot) => (
          <li key={slot.key}>
            <span>
              {slot.envelope?.title ?? 'A plan that cannot be read'}
              <small>{slot.envelope && new Date(slot.envelope.savedAt).toLocaleString()}</small>
            </span>
            {slot.envelope && <Button run={() => open(slot)}>Open</Button>}
            <Button run={() => downloadSlot(slot)}>Download</Button>
            <Button run={() => remove(slot)}>{doomed === slot.key ? 'Delete for good' : 'Delete'}</Button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
