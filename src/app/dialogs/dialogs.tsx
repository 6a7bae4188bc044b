import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { review } from '../state/opening.ts';
import { EarlierPlans } from './earlier.tsx';
import { Export } from './export.tsx';
import { Report } from './report.tsx';
import { ReviewFile } from './review.tsx';
import { Share } from './share.tsx';

type Name = 'share' | 'earlier' | 'export' | 'report';
const open = signal<Name | undefined>(undefined);

export function openDialog(name?: Name): void {
  open.value = name;
}

export function Dialogs(): JSX.Element {
  const close = (): void => openDialog();
  return (
    <>
      {open.value === 'share' && <Share onClose={close} />}
      {open.value === 'earlier' && <EarlierPlans onClose={close} />}
      {open.value === 'export' && <Export onClose={close} onReport={() => openDialog('report')} />}
      {open.value === 'report' && <Report onClose={close} />}
      {review.value && <ReviewFile key={review.value} review={review.value} />}
    </>
  );
}
