import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { useStore } from 'zustand';
import { CRITERIA, type CriterionId, type Problem } from '../../anneal/criteria/criteria';
import { MOST_SEARCHED_JOBS } from '../../anneal/criteria/reference';
import { type Basis, basisOf } from '../../experiments/landmarks';
import { finished, OUTCOMES } from '../../experiments/measure';
import { findOutdated } from '../../experiments/outdated';
import { searchTable, trialTable } from '../../experiments/raw-runs';
import type { Table } from '../../formats/export/csv';
import { criterionText } from '../../i18n/criteria';
import { findingText } from '../../i18n/experiment-findings';
import { experimentGapText } from '../../i18n/experiment-gaps';
import { experimentText } from '../../i18n/experiments';
import { failureText } from '../../i18n/failures';
import type { Instance } from '../../model/instance';
import type { Experiments, ExperimentsState } from '../../state/experiments';
import { Switcher } from '../common/controls';
import { useText } from '../common/hooks';
import { downloadCsv } from '../files/download';
import { CompareResults } from './CompareResults';
import { ParallelResults } from './ParallelResults';
import { SweepResults } from './SweepResults';

interface Report {
  /** Null where the cells have instances of their own. */
  instance: Instance | null;
  criterion: CriterionId;
  /** Null until there is a result. */
  basis: Basis | null;
  done: number;
  total: number;
  crashedSeeds: number[];
  table: () => Table;
  view: ReactNode;
}

function reportOf({ results: all, kind, outcome, progress }: ExperimentsState, cores: number): Report | null {
  const running = progress?.kind === kind;
  if (kind === 'parallel') {
    const { parallel } = all;
    if (!parallel) return null;
    const { design, searches } = parallel;
    return {
      instance: design.instance,
      criterion: design.settings.criterion,
      basis: basisOf(searches),
      done: searches.filter(({ status }) => status === 'done').length,
      total: design.annealers.length * design.seeds.length,
      crashedSeeds: searches.filter(({ status }) => status === 'crashed').map(({ seed }) => seed),
      table: () => searchTable(design, searches),
      view: searches.length > 0 && <ParallelResults {...parallel} cores={cores} running={running} />,
    };
  }
  const results = all[kind];
  if (!results) return null;
  const { design, trials, setup } = results;
  const measured = trials.flatMap(finished);
  return {
    instance: setup.kind === 'sweep' && setup.over === 'size' ? null : design.groups[0].instance,
    criterion: design.criterion,
    basis: basisOf(measured),
    done: measured.length,
    total: trials.flat().length,
    crashedSeeds: trials.flatMap((runs) => design.seeds.filter((_, run) => runs[run] === 'crashed')),
    table: () => trialTable(design, trials),
    view:
      setup.kind === 'sweep' ? (
        <SweepResults key={setup.over} {...results} setup={setup} />
      ) : (
        measured.length > 0 && (
          <CompareResults {...results} setup={setup} outcome={outcome} running={running} />
        )
      ),
  };
}

export function Results({ experiments, problem }: { experiments: Experiments; problem: Problem }): ReactNode {
  const t = useText(experimentText);
  const gapWords = useText(experimentGapText);
  const criteria = useText(criterionText);
  const { workersBlocked } = useText(failureText);
  const findings = useText(findingText);
  const state = useStore(experiments.store);
  const { results, kind, progress, setups, blocked, outcome } = state;
  const report = reportOf(state, experiments.cores);
  const made = results[kind];
  if (!report || !made) {
    return (
      <div className="results results-empty stack">
        <h2>{t.questions[kind]}</h2>
        <p>{t.about[kind]}</p>
        {kind === 'cooling' && <p>{t.chosenInstance}</p>}
        <p className="hint">{t.pressRun}</p>
        {kind === 'compare' && (
          <p className="hint row">
            {t.firstQuestion}
            <button type="button" onClick={() => experiments.changeForm({ kind: 'cooling' })}>
              {t.questions.cooling}
            </button>
          </p>
        )}
      </div>
    );
  }
  const { instance, criterion, basis, done, total, crashedSeeds, table, view } = report;
  const { name, symbol } = criteria[criterion];
  const outdated = findOutdated({ setup: made.setup, instance, criterion }, setups[kind], problem);
  const aboutGaps = (from: Basis): string =>
    [
      gapWords.gapMeans[from](symbol, MOST_SEARCHED_JOBS),
      gapWords.gapUnits[CRITERIA[criterion].gapUnit],
      ...(from === 'optimum' ? [] : [gapWords.aboutBound]),
    ].join(' ');
  const running = progress?.kind === kind;
  const cut = !running && done + crashedSeeds.length < total;
  return (
    <div
      className={outdated ? 'results stack outdated' : 'results stack'}
      data-testid="experiment-results"
      aria-busy={running}
    >
      <div className="row results-head">
        <h2>{t.questions[kind]}</h2>
        {made.setup.kind === 'compare' && (
          <Switcher
            label={findings.outcome}
            value={outcome}
            options={OUTCOMES}
            names={findings.outcomes}
            onChange={(next) => experiments.store.setState({ outcome: next })}
          />
        )}
        <button type="button" className="small push download" onClick={() => downloadCsv(kind, table())}>
          <Download aria-hidden />
          {t.rawData}
        </button>
      </div>
      {outdated && <p className="outdated-note">{t.outdated[outdated]}</p>}
      <p className="hint" role="status">
        {instance ? t.instanceSaid(instance.durations.length, instance.m) : t.randomData}{' '}
        {t.criterionSaid(name, symbol)} {!running && (cut ? t.cancelled(done, total) : t.complete(done))}
        {kind === 'cooling' && ` ${t.chosenInstance}`}
      </p>
      {crashedSeeds.length > 0 && (
        <p className="error">
          {blocked
            ? workersBlocked
            : t.crashed(crashedSeeds.length, [...new Set(crashedSeeds)].slice(0, 10).join(', '))}
        </p>
      )}
      {view}
      <p className="hint method">
        {basis && `${aboutGaps(basis)} `}
        {kind === 'parallel' ? t.timingParallel : t.timing(experiments.cores)}
      </p>
    </div>
  );
}
