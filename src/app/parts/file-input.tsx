import type { JSX } from 'preact';
import { attempt } from '../state/notices.ts';

interface Props {
  readonly label: string;
  readonly onFiles: (files: File[]) => unknown;
}

/** Looks like a button, and opens the system's file chooser. Any file may be chosen, since content outranks name. */
export function FileInput({ label, onFiles }: Props): JSX.Element {
  const take = (input: HTMLInputElement): void => {
    const files = [...(input.files ?? [])];
    // Or choosing the same file again would be no change.
    input.value = '';
    if (files.length > 0) attempt(() => onFiles(files));
  };
  return (
    <label class="button">
      {label}
      <input class="unseen" type="file" multiple onChange={(event) => take(event.currentTarget)} />
    </label>
  );
}
