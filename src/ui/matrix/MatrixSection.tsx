import { Check, Wrench, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { word } from '../../i18n/language';
import { matrixText } from '../../i18n/matrix';
import { fromZeroText, violationText } from '../../i18n/violations';
import { repaired } from '../../model/edit';
import { looksNumberedFromZero } from '../../model/validity';
import { setSchedule } from '../../state/edits';
import { viewsFor } from '../../state/run-setup';
import { Switcher } from '../common/controls';
import { useRun, useSession, useText } from '../common/hooks';
import { MatrixGrid } from './MatrixGrid';

const MOST_EXPLAINED = 200;

export function MatrixSection(): ReactNode {
  const { run } = useSession();
  const t = useText(matrixText);
  const view = useRun((state) => state.view);
  const views = useRun(useShallow(viewsFor));
  const searching = useRun((state) => state.searching);
  const violations = useRun(({ setup }) => setup.violations);
  return (
    <section className="matrix-section">
      <div className="row view-head">
        <h2>{t.title}</h2>
        <Switcher
          label={t.view}
          value={view}
          options={views}
          names={t.views}
          disabled={(option) => violations.length > 0 || (option === 'optimal' && searching)}
          onChange={(next) => run.setView(next)}
        />
        <ul className="conditions push">
          {(['C1', 'C2', 'C3'] as const).map((condition) => {
            const broken = violations.some((violation) => violation.condition === condition);
            return (
              <li
                key={condition}
                className={broken ? 'broken' : undefined}
                title={t.conditions[condition].rule}
              >
                {broken ? <X aria-hidden /> : <Check aria-hidden />}
                {condition}
                <span className="condition-name">{t.conditions[condition].name}</span>
                <span className="unseen">{broken ? t.broken : t.holds}</span>
              </li>
            );
          })}
        </ul>
      </div>
      <MatrixGrid />
    </section>
  );
}

/** Stands in the chart's place while there is no valid schedule to draw. */
export function Violations(): ReactNode {
  const { documents } = useSession();
  const t = useText(matrixText);
  const said = useText(violationText);
  const fromZero = useText(fromZeroText);
  const { violations, instance, draft } = useRun(({ setup }) => setup);
  const n = instance.durations.length;
  return (
    <div className="violations">
      <div className="row">
        <p>
          {t.noChart} {looksNumberedFromZero(violations, n) && fromZero}
        </p>
        <button
          type="button"
          className="small"
          title={t.repairHint}
          onClick={() => documents.edit(setSchedule(repaired(draft ?? [], instance.durations)))}
        >
          <Wrench aria-hidden />
          {t.repair}
        </button>
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ul className="scrolls" tabIndex={0} aria-label={t.violations}>
        {violations.slice(0, MOST_EXPLAINED).map((violation) => {
          const text = word(said, { ...violation, n });
          return (
            <li key={text}>
              <strong>{violation.condition}</strong> {text}
            </li>
          );
        })}
        {violations.length > MOST_EXPLAINED && <li>{t.andMore(violations.length - MOST_EXPLAINED)}</li>}
      </ul>
    </div>
  );
}
