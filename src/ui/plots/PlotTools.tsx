import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { commandText } from '../../i18n/commands';
import { plotText } from '../../i18n/plots';
import { settingsText } from '../../i18n/settings';
import { preferences } from '../../state/preferences';
import { Check } from '../common/controls';
import { useDocument, useNumbers, useSession, useText } from '../common/hooks';
import { pinTone } from './strips';

export function PlotTools(): ReactNode {
  const { comparisons, documents } = useSession();
  const t = useText(plotText);
  const { laws } = useText(settingsText);
  const { real } = useNumbers();
  const { descent, pins } = useStore(comparisons.store);
  const logarithmic = useStore(preferences, (state) => state.logTemperature);
  const changed = useDocument(({ changes }) => changes.length > 0);
  return (
    <div className="row plot-tools">
      <Check
        label={useText(commandText).names.descent}
        checked={descent !== 'off'}
        onChange={(shown) => comparisons.showDescent(shown)}
      />
      {descent === 'failed' && <span className="error">{t.descentFailed}</span>}
      <Check
        label={t.logTemperature}
        checked={logarithmic}
        onChange={(logTemperature) => preferences.setState({ logTemperature })}
      />
      {pins.map((pin) => {
        const cooling = pin.t0 === 0 ? [t.descent] : [laws[pin.law], `T₀ ${real(pin.t0)}`];
        const label = `${pin.letter}: ${[...cooling, ...(pin.byHand ? [t.byHand] : []), `${t.seed} ${pin.seed}`].join(', ')}`;
        return (
          <button
            key={pin.letter}
            type="button"
            className={`small quiet pin ${pinTone(pin)}`}
            title={`${label}. ${t.unpin}`}
            onClick={() => comparisons.unpin(pin.letter)}
          >
            <span>{label}</span>
            <X aria-hidden />
          </button>
        );
      })}
      {changed && (
        <button type="button" className="small quiet" onClick={() => documents.edit((document) => document)}>
          <X aria-hidden />
          {t.clearChanges}
        </button>
      )}
    </div>
  );
}
