import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Button } from '../parts/button.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { shareLink } from '../state/downloads.ts';
import { keptPlan } from '../state/kept-plan.ts';
import { report } from '../state/notices.ts';
import { figure } from '../words.ts';

/** Mail and chat programs start to cut links at about this length. */
const LONG_CHARS = 8000;

export function Share({ onClose }: { readonly onClose: () => void }): JSX.Element {
  const [link, setLink] = useState('');
  const [outcome, setOutcome] = useState('');
  useEffect(() => void shareLink().then(setLink, report), []);
  const { terrain } = keptPlan.value;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setOutcome('Copied.');
    } catch {
      setOutcome('The browser would not copy it. Select the link and copy it yourself.');
    }
  };
  return (
    <Dialog title="Share link" onClose={onClose}>
      <p>The whole plan is in the link itself. Nothing is uploaded.</p>
      <input aria-label="Link" readOnly value={link} onFocus={(event) => event.currentTarget.select()} />
      {terrain && 'files' in terrain && (
        <p class="remark warning">Your terrain files are not in it. Send them too, or the results will differ.</p>
      )}
      {link.length > LONG_CHARS && (
        <p class="remark warning">
          It has {figure(link.length)} characters, and some programs will cut it. A saved plan is safer.
        </p>
      )}
      <div class="row">
        <Button look="primary" disabled={!link} run={copy}>
          Copy link
        </Button>
        <p role="status">{outcome}</p>
      </div>
    </Dialog>
  );
}
