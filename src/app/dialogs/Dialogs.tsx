import { lazy, type ReactNode, Suspense } from 'react';
import { Boundary } from '../ui/Boundary';
import { Dialog } from '../ui/Dialog';
import { closePageDialog, useDialog } from './dialogs';

const DIALOGS = {
  examples: lazy(() => import('./Gallery')),
  shortcuts: lazy(() => import('./HelpSheet')),
  report: lazy(() => import('../report/ReportDialog')),
  studies: lazy(() => import('../studies/StudiesDialog')),
};

export function Dialogs(): ReactNode {
  const open = useDialog((state) => state.open);
  if (!open) return null;
  const Shown = DIALOGS[open];
  const unavailable = (
    <Dialog title="This part of PlateLab did not load" onClose={closePageDialog}>
      Check the connection, save your plate and reload the page.
    </Dialog>
  );
  return (
    <Boundary key={open} fallback={unavailable}>
      <Suspense>
        <Shown />
      </Suspense>
    </Boundary>
  );
}
