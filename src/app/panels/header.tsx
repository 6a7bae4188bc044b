import { computed, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { EMPTY_PLAN } from '../../plan/plan.ts';
import { openDialog } from '../dialogs/dialogs.tsx';
import { Button } from '../parts/button.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { PlanName } from '../parts/plan-name.tsx';
import { savePlan } from '../state/downloads.ts';
import { canRedo, canUndo, plan, redo, undo } from '../state/history.ts';
import { openFiles, replacePlan } from '../state/opening.ts';
import { Search } from './search.tsx';
import { ExampleButtons } from './welcome.tsx';

const TITLE = document.title;
const planName = computed(() => plan.value.name);

export function Header(): JSX.Element {
  const menu = useRef<HTMLDivElement>(null);
  const place = (opener: HTMLElement): void => {
    const { bottom, right } = opener.getBoundingClientRect();
    menu.current?.style.setProperty('--top', `${bottom + 4}px`);
    menu.current?.style.setProperty('--right', `${right}px`);
  };
  const closeOnChoice = ({ target }: MouseEvent): void => {
    if ((target as Element).closest('button')) menu.current?.hidePopover();
  };
  useSignalEffect(() => {
    document.title = planName.value ? `${planName.value} · Offing` : TITLE;
  });
  return (
    <header class="top">
      <h1>
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M3 14.5a9 9 0 0 1 18 0M8 14.5a4 4 0 0 1 8 0M2 19.5q2.5-2 5 0t5 0 5 0 5 0" />
        </svg>
        Offing
      </h1>
      <Button look="quiet" icon="undo" label="Undo" disabled={!canUndo.value} run={undo} />
      <Button look="quiet" icon="redo" label="Redo" disabled={!canRedo.value} run={redo} />
      <FileInput label="Open…" onFiles={openFiles} />
      <button type="button" popovertarget="file-menu" onClick={(event) => place(event.currentTarget)}>
        File
      </button>
      <div id="file-menu" class="menu" popover="auto" ref={menu} onClickCapture={closeOnChoice}>
        <PlanName />
        <Button run={() => replacePlan(EMPTY_PLAN)}>New plan</Button>
        <Button run={savePlan}>Save plan</Button>
        <Button run={() => openDialog('share')}>Share link…</Button>
        <Button run={() => openDialog('earlier')}>Earlier plans…</Button>
        <h2>Examples</h2>
        <ExampleButtons />
      </div>
      <Search />
    </header>
  );
}
