import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Button } from '../parts/button.tsx';
import { Dialog } from '../parts/dialog.tsx';
import { download } from '../state/downloads.ts';
import { report } from '../state/notices.ts';
import { isCurrent, summary } from '../state/results.ts';
import { shownPlan } from '../state/siting.ts';
import { takePicture } from '../state/view.ts';

function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.readAsDataURL(blob);
  });
}

async function compose(): Promise<string> {
  const [{ reportPage }, picture] = await Promise.all([import('../report.ts'), takePicture.peek()?.()]);
  return reportPage(shownPlan.peek(), summary.peek(), picture && (await dataUrlOf(picture)));
}

export function Report({ onClose }: { readonly onClose: () => void }): JSX.Element {
  const frame = useRef<HTMLIFrameElement>(null);
  const [page, setPage] = useState('');
  useEffect(() => {
    if (isCurrent.value) compose().then(setPage, report);
  }, [isCurrent.value]);
  return (
    <Dialog title="Report" wide onClose={onClose}>
      {page ? (
        <iframe ref={frame} title="Report" sandbox="allow-same-origin allow-modals" srcdoc={page} />
      ) : (
        <p role="status">Waiting for the coverage and the map…</p>
      )}
      <div class="row">
        <Button look="primary" disabled={!page} run={() => frame.current?.contentWindow?.print()}>
          Print
        </Button>
        <Button disabled={!page} run={() => download('offing-report.html', new Blob([page]))}>
          Download report
        </Button>
      </div>
    </Dialog>
  );
}
