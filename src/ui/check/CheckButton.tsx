import { ClipboardCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { instanceText } from '../../i18n/instance';
import { checkOutput } from '../../state/importing';
import { useText } from '../common/hooks';

export function CheckButton({ className }: { className: string }): ReactNode {
  return (
    <button type="button" className={`small ${className}`} onClick={() => checkOutput()}>
      <ClipboardCheck aria-hidden />
      {useText(instanceText).check}
    </button>
  );
}
