import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { sharingText } from '../../i18n/sharing';
import { worksText } from '../../i18n/works';
import type { Workbench } from '../../state/workbench';
import { useText } from '../common/hooks';

export function LinkBanner({ workbench: { works, address } }: { workbench: Workbench }): ReactNode {
  const t = { ...useText(sharingText), ...useText(worksText) };
  const { current, labels } = useStore(works.autosave.store);
  const hasAddress = useStore(address.store, ({ link }) => link !== null);
  if (!current.fromLink) return null;
  const edited = labels.some(({ id }) => id === current.id);
  const earlier = edited ? undefined : labels.find(({ link }) => link !== null && link === current.link);
  const aboutEdits = hasAddress ? t.linkEdited : t.linkEditedLong;
  return (
    <div className="link-banner row">
      <p>{edited ? aboutEdits : earlier ? t.linkEditedBefore : t.linkBanner}</p>
      {earlier && (
        <button type="button" className="small primary" onClick={() => works.open(earlier.id)}>
          {t.continueEdits}
        </button>
      )}
      <button type="button" className="small" onClick={() => works.openOwn()}>
        {t.backToOwn}
      </button>
      <button type="button" className="small" onClick={() => works.adopt()}>
        {t.adopt}
      </button>
    </div>
  );
}
