import type { ReactNode } from 'react';
import { useStore } from 'zustand';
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
  return (
    <div className="split workbench">
      <Stage />
      <div className="side">
        <LinkBanner autosave={autosave} />
        <InstanceEditor />
        <SettingsPanel />
      </div>
      <Intake />
    </div>
  );
}
