import './theory.css';
import { type ReactNode, useEffect, useMemo, useState } from 'react';
import type { CriterionId, Problem } from '../../anneal/criteria/criteria';
import { failureText } from '../../i18n/failures';
import { theoryText } from '../../i18n/theory';
import { EXAMPLES } from '../../model/examples';
import type { Instance } from '../../model/instance';
import { log10MatrixCount } from '../../model/matrix';
import { documentFor } from '../../state/edits';
import { boltzmann, isEnumerable, MOST_MATRICES, type Spectrum, theoryBins } from '../../theory/spectrum';
import { Pool, type TaskResult } from '../../worker/pool';
import { useNumbers, useRun, useSession, useText } from '../common/hooks';
import { useCriterion } from '../common/use-criterion';
import { Histogram, OptimumChance } from './charts';
import { distance, grouping, reachOf, regroup, sumByValue } from './histogram';

function Charts({ instance, spectrum }: { instance: Instance; spectrum: Spectrum }): ReactNode {
  const t = useText(theoryText);
  const { percent, real, whole, compact } = useNumbers();
  const { snapshot, setup } = useRun((state) => state);
  const temperature = snapshot?.temperature ?? setup.temperature;
  const { criterion, symbol } = useCriterion();
  const fine = useMemo(() => theoryBins(instance, criterion), [instance, criterion]);
  const all = grouping(fine, fine.count);
  const counts = useMemo(() => sumByValue(fine, spectrum.values, spectrum.counts), [fine, spectrum]);
  const exact = useMemo(() => boltzmann(spectrum, temperature), [spectrum, temperature]);
  const chances = useMemo(() => sumByValue(fine, spectrum.values, exact), [fine, spectrum, exact]);

  const visits = snapshot?.visits?.counts ?? new Float64Array(fine.count);
  const visited = snapshot?.visits ? snapshot.visits.countedTo - snapshot.visits.since : 0;
  const share = visits.map((count) => count / (visited || 1));
  const near = grouping(fine, Math.max(reachOf(chances), visited > 0 ? reachOf(share) : 0));
  const everywhere = { ...near, count: Math.ceil(fine.count / near.merged) };
  const apart = distance(regroup(share, everywhere), regroup(chances, everywhere));
  const countsSaid = t.counts(spectrum.total, spectrum.counts[0]);
  const visitsSaid = visited > 0 ? t.visits(whole(visited), percent(apart)) : t.noVisits;
  return (
    <div className="theory">
      <figure>
        <figcaption>
          <h3>{t.countsTitle(symbol)}</h3>
          {countsSaid}
        </figcaption>
        <Histogram bins={all} bars={regroup(counts, all)} format={compact} description={countsSaid} />
      </figure>
      <figure data-testid="equilibrium" data-value={visited > 0 ? apart : undefined}>
        <figcaption>
          <h3>{t.boltzmannTitle(real(temperature))}</h3>
          <span className="exact-key">{t.exact}</span> {visitsSaid}
        </figcaption>
        <Histogram
          bins={near}
          bars={regroup(share, near)}
          marks={regroup(chances, near)}
          format={percent}
          description={visitsSaid}
        />
      </figure>
      <figure>
        <figcaption>
          <h3>{t.chanceTitle}</h3>
          {t.chanceNow(percent(exact[0]), real(temperature))}
        </figcaption>
        <OptimumChance spectrum={spectrum} temperature={temperature} chance={exact[0]} hot={setup.hot} />
      </figure>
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
