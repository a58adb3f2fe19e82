import { Expand, Shrink } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { stageText } from '../../i18n/stage';
import type { Enlargeable } from '../../state/session';
import { useSession, useText } from '../common/hooks';
import { CommandButton } from './CommandButton';
import type { CommandName } from './commands';

const COMMAND_FOR: Record<Enlargeable, CommandName> = {
  matrix: 'enlargeMatrix',
  gantt: 'enlargeGantt',
  panel: 'enlargePanel',
  step: 'enlargeStep',
};

export function EnlargeButton({ view }: { view: Enlargeable }): ReactNode {
  const t = useText(stageText);
  const large = useStore(useSession().attention, ({ enlarged }) => enlarged === view);
  return (
    <CommandButton
      name={COMMAND_FOR[view]}
      className={large ? 'icon view-tool enlarge' : 'quiet icon view-tool enlarge'}
      icon={large ? Shrink : Expand}
      label={large ? t.showAll : undefined}
    />
  );
}
