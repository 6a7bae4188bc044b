import type { ComponentChildren, JSX } from 'preact';
import { attempt } from '../state/notices.ts';

/** Outlines on a grid of 20. */
const ICONS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4 4 0 0 1 0 8H8',
  redo: 'm13 4 4 4-4 4m4-4H8a4 4 0 0 0 0 8h4',
  close: 'm5 5 10 10M15 5 5 15',
  bin: 'M4 6h12M8 6V4h4v2M6 6l.6 10h6.8L14 6M9 9v4m2-4v4',
  copy: 'M7 7h9v9H7zM13 4H4v9',
  power: 'M10 3v7M6.2 5.6a6 6 0 1 0 7.6 0',
  download: 'M10 3v10m-4-4 4 4 4-4M4 17h12',
  station: 'M10 8 7 17m3-9 3 9m-5-3h4M7 4.5a4 4 0 0 0 0 5m6-5a4 4 0 0 1 0 5M4.5 2.5a7 7 0 0 0 0 9m11-9a7 7 0 0 1 0 9',
  path: 'M2 16h3l3-6 3 6h7M3 5l15 6M3 5v11',
  area: 'm4 7 7-4 6 5-3 9-10-2z',
  route: 'm3 16 4-9 5 6 5-9',
};

function Icon({ name }: { readonly name: keyof typeof ICONS }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
      <path d={ICONS[name]} />
    </svg>
  );
}

interface Props {
  /** If it throws or rejects, the user is told why. */
  readonly run: () => unknown;
  readonly look?: 'primary' | 'advice' | 'quiet' | 'link';
  readonly icon?: keyof typeof ICONS;
  /** Its name, where its face does not say enough. */
  readonly label?: string;
  readonly disabled?: boolean;
  readonly pressed?: boolean;
  readonly children?: ComponentChildren;
}

export function Button({ run, look, icon, label, disabled, pressed, children }: Props): JSX.Element {
  return (
    <button
      type="button"
      class={look}
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => attempt(run)}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
