import type { ReactNode } from 'react';
import { StopRules } from '../../anneal/cooling/stop';
import { reportControlText } from '../../i18n/report';
import { useLanguage, useRun, useSession, useText } from '../common/hooks';
import { messageFor } from '../controls/status-message';
import { isJudged } from './facts';

/** Offers to finish a run that is not finished. */
export function RunOffer(): ReactNode {
  const { run } = useSession();
  const t = useText(reportControlText);
  const language = useLanguage();
  const state = useRun((all) => all);
  const { setup, snapshot, playing, reference, failure } = state;
  if (!setup.input || snapshot?.stop) return null;
  const ends = new StopRules(setup.input.settings, setup.plan, () => reference.value).endIsCertain();
  const progress = snapshot ? t.unfinished : t.notStarted;
  const judged = isJudged(state);
  const unfailed = judged ? t.judged : ends ? progress : t.endless;
  const standing = failure ? messageFor(state, language).text : unfailed;
  return (
    <p className="row">
      {playing ? t.running(snapshot?.step ?? 0) : standing}
      {(playing || ends) && (
        <button type="button" onClick={() => (playing ? run.pause() : run.finish())}>
          {playing ? t.pause : judged ? t.anneal : t.finish}
        </button>
      )}
    </p>
  );
}
