import { X } from 'lucide-react';
import { lazy, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { commandText } from '../../i18n/commands';
import { plotText } from '../../i18n/plots';
import { Check } from '../common/controls';
import { useDocument, useSession, useText } from '../common/hooks';
import { Lazy } from '../common/Lazy';

const PinList = lazy(() => import('./PinList'));

export function DescentCheck(): ReactNode {
  const { comparisons } = useSession();
  const t = useText(plotText);
  const descent = useStore(comparisons.store, (state) => state.descent);
  return (
    <div className="row plot-tools">
      <Check
        label={useText(commandText).names.descent}
        checked={descent !== 'off'}
        onChange={(shown) => comparisons.showDescent(shown)}
      />
      {descent === 'failed' && <span className="error">{t.descentFailed}</span>}
    </div>
  );
}

/** What the user has added to the plots, each with a way to take it off. */
export function PlotLegend(): ReactNode {
  const { comparisons, documents } = useSession();
  const t = useText(plotText);
  const pins = useStore(comparisons.store, (state) => state.pins);
  const changed = useDocument(({ changes }) => changes.length > 0);
  return (
    <div className="row plot-legend">
      {pins.length > 0 && (
        <Lazy>
          <PinList pins={pins} />
        </Lazy>
      )}
      {changed && (
        <button type="button" className="small quiet" onClick={() => documents.edit((document) => document)}>
          {t.clearChanges}
          <X aria-hidden />
        </button>
      )}
    </div>
  );
}
