import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { at } from '../../base/input-error.ts';
import { readPosition } from '../../formats/coordinates.ts';
import type { LonLat } from '../../geo/shape.ts';
import { isArea, legCountOf, pathsOf, type Target, withPath, withTarget } from '../../plan/reshape.ts';
import { Button } from '../parts/button.tsx';
import { Check, Select } from '../parts/choices.tsx';
import { edit } from '../state/history.ts';
import { NameRow } from './name-row.tsx';

function positionsIn(text: string): LonLat[] {
  return text.split('\n').flatMap((line, i) => (line.trim() ? [at(`Line ${i + 1}`, () => readPosition(line))] : []));
}

/** The way to reshape a target without a pointer. */
function Points({ target }: { readonly target: Target }): JSX.Element {
  const paths = pathsOf(target);
  const [chosen, choose] = useState(0);
  const [typed, setTyped] = useState<string | undefined>(undefined);
  const path = Math.min(chosen, paths.length - 1);
  const apply = (): void => {
    edit((plan) => withTarget(plan, withPath(target, path, positionsIn(typed ?? ''))));
    setTyped(undefined);
  };
  return (
    <div class="stack">
      {paths.length > 1 && (
        <Select
          label="Part"
          value={path}
          options={paths.map((_, i) => [i, String(i + 1)] as const)}
          onChange={choose}
        />
      )}
      <label class="field">
        One point a line, latitude first
        <textarea
          rows={6}
          spellcheck={false}
          value={typed ?? paths[path].map(([lonDeg, latDeg]) => `${latDeg}, ${lonDeg}`).join('\n')}
          onInput={(event) => setTyped(event.currentTarget.value)}
        />
      </label>
      <Button run={apply} disabled={typed === undefined}>
        Apply points
      </Button>
    </div>
  );
}

export function TargetEditor({ target }: { readonly target: Target }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const legs = isArea(target) ? 0 : legCountOf(target.lines);
  const setRhumb = (all: boolean): void =>
    edit((plan) => withTarget(plan, { ...target, rhumbLegs: Array.from({ length: all ? legs : 0 }, (_, i) => i + 1) }));
  return (
    <section class="card" aria-label="Selected target">
      <NameRow name={target.name} />
      <p class="hint">Drag a point to move it, or a small dot to add one. Right-click a point to remove it.</p>
      {!isArea(target) && (
        <Check checked={target.rhumbLegs.length > 0} onChange={setRhumb}>
          Rhumb lines on {target.rhumbLegs.length % legs ? `${target.rhumbLegs.length} of ${legs} legs` : 'every leg'}
        </Check>
      )}
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary>Points as text</summary>
        {isOpen && <Points target={target} />}
      </details>
    </section>
  );
}
