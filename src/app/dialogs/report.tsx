import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../base/input-error.ts';
import { fileStemOf } from '../../formats/file-name.ts';
import type { Plan } from '../../plan/plan.ts';
import { Button } from '../parts/button.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { Field } from '../parts/field.tsx';
import { download, written } from '../state/downloads.ts';
import { tasks } from '../state/jobs.ts';
import { isCancellation } from '../state/notices.ts';
import { describePlan, shownPlan } from '../state/siting.ts';
import { sentence } from '../words.ts';

export function Report({ onClose }: { readonly onClose: () => void }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const plan = shownPlan.value;
  const [made, setMade] = useState<{ page: string; of: Plan }>();
  const [failure, setFailure] = useState('');
  const [loaded, setLoaded] = useState('');
  /** A click straight after typing waits for the report that has what was typed. */
  const [wish, setWish] = useState<'print' | 'download'>();
  const page = made?.of === plan && made.page === loaded ? loaded : '';
  useEffect(() => {
    const controller = new AbortController();
    setFailure('');
    written('html', undefined, controller.signal)
      .then((blob) => blob.text())
      .then((text) => controller.signal.aborted || setMade({ page: text, of: plan }))
      .catch((error: unknown) => isCancellation(error) || setFailure(sentence(messageOf(error))));
    return () => controller.abort();
  }, [plan]);
  useEffect(() => {
    if (!page || !wish) return;
    setWish(undefined);
    if (wish === 'print') frame.current?.contentWindow?.print();
    else download(`${fileStemOf(plan)}-report.html`, new Blob([page]));
  }, [page, wish]);
  const progress = tasks.value.at(-1)?.progress;
  return (
    <Dialog title="Report" wide onClose={onClose}>
      <div class="details">
        <Field label="Plan name" name="plan-name" value={plan.name ?? ''} onCommit={(name) => describePlan({ name })} />
        <Field label="Author" name="author" value={plan.author ?? ''} onCommit={(author) => describePlan({ author })} />
        <div class="field">
          <label for="report-note">Note</label>
          <textarea
            id="report-note"
            name="note"
            rows={2}
            placeholder="What was asked, and what you recommend"
            defaultValue={plan.note ?? ''}
            onChange={(event) => describePlan({ note: event.currentTarget.value })}
          />
        </div>
      </div>
      {failure && (
        <p role="alert" class="remark warning">
          {failure}
        </p>
      )}
      {made ? (
        <iframe
          ref={frame}
          title="Report"
          sandbox="allow-same-origin allow-modals"
          aria-busy={!page}
          srcdoc={made.page}
          onLoad={() => setLoaded(made.page)}
        />
      ) : (
        !failure && (
          <p role="status" class="waiting">
            Writing the report… {progress && `${progress.stage}: ${progress.done} of ${progress.total}`}
          </p>
        )
      )}
      <div class="row">
        <Button look="primary" disabled={!made} run={() => setWish('print')}>
          Print
        </Button>
        <Button disabled={!made} run={() => setWish('download')}>
          Download report
        </Button>
      </div>
    </Dialog>
  );
}
