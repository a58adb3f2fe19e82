import { FileText } from 'lucide-react';
import { lazy, type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
import { sharingText } from '../../i18n/sharing';
import { Dialog } from '../common/Dialog';
import { useText } from '../common/hooks';
import { Lazy } from '../common/Lazy';
import { reporting } from './opening';

const ReportView = lazy(() => import('./ReportView'));

/** It stands at the root, so that printing can hide all else. */
function Opened({ onClose }: { onClose: () => void }): ReactNode {
  const t = useText(sharingText);
  // Printing leaves the report marked as open, and the workbench would open it again.
  useEffect(() => () => reporting.setState('closed'), []);
  return createPortal(
    <div className="report-host">
      <Lazy
        frame={(failure) => (
          <Dialog title={t.report} onClose={onClose}>
            {failure}
          </Dialog>
        )}
      >
        <ReportView onClose={onClose} />
      </Lazy>
    </div>,
    document.getElementById('root') ?? document.body,
  );
}

/** Opens the report over a page other than the workbench, which has its own host. */
export function ReportButton({ className }: { className: string }): ReactNode {
  const t = useText(sharingText);
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" className={className} onClick={() => setOpen(true)}>
        <FileText aria-hidden />
        {t.report}
      </button>
      {open && <Opened onClose={() => setOpen(false)} />}
    </>
  );
}
