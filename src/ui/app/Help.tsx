import { lazy, type ReactNode } from 'react';
import { commonText } from '../../i18n/common';
import { Dialog } from '../common/Dialog';
import { useText } from '../common/hooks';
import { Lazy } from '../common/Lazy';

const HelpDialog = lazy(() => import('./HelpDialog'));

export function Help({ onClose }: { onClose: () => void }): ReactNode {
  const { help } = useText(commonText);
  return (
    <Lazy
      frame={(failure) => (
        <Dialog title={help} onClose={onClose}>
          {failure}
        </Dialog>
      )}
    >
      <HelpDialog onClose={onClose} />
    </Lazy>
  );
}
