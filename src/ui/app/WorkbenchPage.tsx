import { ArrowDown } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { useStore } from 'zustand';
import { instanceText } from '../../i18n/instance';
import { keepingText } from '../../i18n/keeping';
import type { Autosave } from '../../state/autosave';
import { useText } from '../common/hooks';
import { Intake } from '../files/Intake';
import { InstanceEditor } from '../instance/InstanceEditor';
import { SettingsPanel } from '../settings/SettingsPanel';
import { Stage } from '../stage/Stage';

function LinkBanner({ autosave }: { autosave: Autosave }): ReactNode {
  const t = useText(keepingText);
  if (useStore(autosave.store, ({ link }) => link === null)) return null;
  return (
    <div className="link-banner row">
      <p>{t.linkBanner}</p>
      <button type="button" className="small" onClick={() => autosave.openOwn()}>
        {t.backToOwn}
      </button>
      <button type="button" className="small" onClick={() => autosave.adopt()}>
        {t.adopt}
      </button>
    </div>
  );
}

export function WorkbenchPage({ autosave }: { autosave: Autosave }): ReactNode {
  const side = useRef<HTMLDivElement>(null);
  const { toEditor } = useText(instanceText);
  return (
    <div className="split workbench">
      <button
        type="button"
        className="small to-editor"
        onClick={() => side.current?.scrollIntoView({ behavior: 'smooth' })}
      >
        <ArrowDown aria-hidden />
        {toEditor}
      </button>
      <Stage />
      <div className="side" ref={side}>
        <LinkBanner autosave={autosave} />
        <InstanceEditor />
        <SettingsPanel />
      </div>
      <Intake />
    </div>
  );
}
