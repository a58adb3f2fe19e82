import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { failureText } from '../../i18n/failures';
import { stageText } from '../../i18n/stage';
import { gap } from '../../model/optimum';
import type { RunState } from '../../state/run-store';
import { useRun, useSession, useText } from '../common/hooks';
import { PinButton } from '../plots/PinButton';

interface Message {
  text: string;
  tone: 'bad' | 'good' | 'plain' | 'hint';
  /** It can change with every step, so a screen reader is not told. */
  fleeting?: boolean;
  offerBest?: boolean;
}

function messageFor(state: RunState, t: typeof stageText.en, blocked: string): Message {
  const { setup, snapshot, view } = state;
  const { optimum } = setup;
  if (state.failure) return { text: state.failure === 'blocked' ? blocked : t.crashed, tone: 'bad' };
  if (setup.startValue === null) return { text: t.invalid, tone: 'bad' };
  if (state.missed) return { text: t.missed, tone: 'plain' };
  const value = snapshot?.value ?? setup.startValue;
  const trapped = value > optimum && (snapshot ? snapshot.localMinimum : setup.startsInMinimum);
  if (snapshot?.stop) {
    const { best, bestAt } = snapshot;
    const result =
      best === optimum ? t.foundOptimum(bestAt) : t.endedAbove(best - optimum, gap(best, optimum));
    const text = `${t.stopped[snapshot.stop]} ${result}${trapped ? ` ${t.endsInMinimum}` : ''}`;
    return { text, tone: best === optimum ? 'good' : 'plain', offerBest: value > best && view === 'current' };
  }
  if (trapped) return { text: t.localMinimum, tone: 'plain', fleeting: state.playing };
  if (!snapshot && setup.draft && value === optimum) return { text: t.optimalByHand, tone: 'good' };
  return { text: snapshot ? t.watching : setup.draft ? t.handMade : t.welcome, tone: 'hint', fleeting: true };
}

export function Status(): ReactNode {
  const { run } = useSession();
  const t = useText(stageText);
  const { workersBlocked } = useText(failureText);
  const { text, tone, fleeting, offerBest } = useRun(
    useShallow((state) => messageFor(state, t, workersBlocked)),
  );
  return (
    <p className={`status status-${tone}`}>
      <span role="status">{!fleeting && text}</span>
      {fleeting && text}{' '}
      {offerBest && (
        <button type="button" className="small" onClick={() => run.setView('best')}>
          {t.showBest}
        </button>
      )}
      <PinButton />
    </p>
  );
}
