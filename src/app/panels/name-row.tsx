import type { JSX } from 'preact';
import { Button } from '../parts/button.tsx';
import { Field } from '../parts/field.tsx';
import { deleteSelected, renameSelected } from '../state/stations.ts';

/** The name of what is selected, to change, and the way to delete it. */
export function NameRow({ name }: { readonly name: string }): JSX.Element {
  return (
    <div class="heading">
      <Field key={name} look="title" label="Name" name="name" value={name} onCommit={renameSelected} />
      <Button look="quiet" icon="bin" label={`Delete ${name}`} run={deleteSelected} />
    </div>
  );
}
