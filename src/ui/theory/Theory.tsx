import './theory.css';
import { type ReactNode, useContext, useEffect, useMemo, useState } from 'react';
import type { CriterionId, Problem } from '../../anneal/criteria/criteria';
import { binOf } from '../../anneal/run/visits';
import { failureText } from '../../i18n/failures';
import { theoryText } from '../../i18n/theory';
import { EXAMPLES } from '../../model/examples';
import type { Instance } from '../../model/instance';
import { log10MatrixCount } from '../../model/matrix';
import { documentFor } from '../../state/edits';
import { isEnumerable, MOST_MATRICES } from '../../theory/reach';
import type { Spectrum } from '../../theory/spectrum';
import { visitBins } from '../../theory/visit-bins';
import { Pool, type TaskResult } from '../../worker/pool';
import { useNumbers, useRun, useSession, useText } from '../common/hooks';
import { useCriterion } from '../common/use-criterion';
import { Histogram, OptimumChance } from './charts';
import { TheoryFigures } from './figures';
import { barsOver, compareVisits, heights, sumByValue } from './histogram';

function Charts({ instance, spectrum }: { instance: Instance; spectrum: Spectrum }): ReactNode {
  const t = useText(theoryText);
  const { percent, real, whole, compact } = useNumbers();
  const { snapshot, setup } = useRun((state) => state);
  const temperature = snapshot?.temperature ?? setup.temperature;
  const { criterion, symbol } = useCriterion();
  const figures = useContext(TheoryFigures);
  const fine = useMemo(() => visitBins(instance, criterion), [instance, criterion]);
  const all = barsOver(fine, binOf(fine, spectrum.values[spectrum.values.length - 1]));
  const counts = useMemo(() => sumByValue(fine, spectrum.values, spectrum.counts), [fine, spectrum]);
  const { bars, chances, shares, visited, apart } = compareVisits(
    fine,
    spectrum,
    temperature,
    snapshot?.visits ?? null,
  );
  const countsSaid = t.counts(spectrum.total, spectrum.counts[0]);
  const visitsSaid = visited > 0 ? t.visits(whole(visited), percent(apart)) : t.noVisits;
  const optimumSaid =
    visited > 0
      ? t.optimumSeen(percent(shares[0]), percent(chances[0]))
      : t.optimumExact(percent(chances[0]));
  return (
    <div className="theory">
      {figures.includes('counts') && (
        <figure>
          <figcaption>
            <h3>{t.countsTitle(symbol)}</h3>
            {countsSaid} {t.barWidth(all.width, symbol)}
          </figcaption>
          <Histogram
            bars={all}
            amounts={heights(counts, all)}
            format={compact}
            optimumLabel={t.optimumCount(whole(spectrum.counts[0]))}
            description={countsSaid}
          />
        </figure>
      )}
      {figures.includes('visits') && (
        <figure
          className="theory-visits"
          data-testid="equilibrium"
          data-value={visited > 0 ? apart : undefined}
        >
          <figcaption>
            <h3>{t.boltzmannTitle(real(temperature))}</h3>
            <span className="exact-key">{t.exact}</span> {visitsSaid} {t.barWidth(bars.width, symbol)}
          </figcaption>
          <Histogram
            bars={bars}
            amounts={shares}
            marks={chances}
            format={percent}
            optimumLabel={optimumSaid}
            description={visitsSaid}
          />
        </figure>
      )}
      {figures.includes('chance') && (
        <figure>
          <figcaption>
            <h3>{t.chanceTitle}</h3>
            {t.chanceNow(percent(chances[0]), real(temperature))}
          </figcaption>
          <OptimumChance spectrum={spectrum} temperature={temperature} chance={chances[0]} hot={setup.hot} />
        </figure>
      )}
    </div>
  );
}

function Counted({ instance, criterion }: Problem): ReactNode {
  const { connect } = useSession();
  const t = useText(theoryText);
  const { workersBlocked } = useText(failureText);
  const [done, setDone] = useState<{
    instance: Instance;
    criterion: CriterionId;
    outcome: TaskResult<Spectrum>;
    blocked: boolean;
  } | null>(null);
  useEffect(() => {
    const pool = new Pool(connect, 1);
    pool
      .run('enumerate', () => ({ instance, criterion }))
      .then((outcome) => {
        pool.close();
        if (outcome.ok || outcome.error === 'crashed')
          setDone({ instance, criterion, outcome, blocked: pool.failure === 'blocked' });
      });
    return () => pool.close();
  }, [connect, instance, criterion]);
  if (done?.instance !== instance || done.criterion !== criterion)
    return <p className="hint">{t.counting}</p>;
  return done.outcome.ok ? (
    <Charts instance={instance} spectrum={done.outcome.value} />
  ) : (
    <p className="error">{done.blocked ? workersBlocked : t.failed}</p>
  );
}

export default function Theory(): ReactNode {
  const { documents } = useSession();
  const t = useText(theoryText);
  const instance = useRun(({ setup }) => setup.instance);
  const { id: criterion } = useCriterion();
  if (isEnumerable(instance)) return <Counted instance={instance} criterion={criterion} />;
  const small = documentFor(
    { ...EXAMPLES.trap, schedule: null },
    { criterion, law: 'constant', t0: 10, steps: 100_000 },
  );
  return (
    <div className="stack theory-declined">
      <p>
        {t.tooMany} 10<sup>{Math.floor(log10MatrixCount(instance.durations.length, instance.m))}</sup>.{' '}
        {t.limit(MOST_MATRICES)}
      </p>
      <button type="button" onClick={() => documents.replace(small, { example: true })}>
        {t.offer}
      </button>
    </div>
  );
}
