import { useMemo } from 'react';
import { CRITERIA, type CriterionId } from '../../anneal/criteria/criteria';
import type { Criterion, Measure } from '../../anneal/criteria/criterion';
import { type CriterionWords, criterionText } from '../../i18n/criteria';
import { useRun, useText } from './hooks';

interface Extras {
  /** The value is a sum of weight × duration, so a job's weight is worth showing. */
  weighted?: boolean;
  /** A figure for each row of the matrix, after its length and load. */
  rowFigure?: 'completionSum' | 'firstCompletion';
}

/** A criterion needs no entry here. */
const EXTRAS: Partial<Record<CriterionId, Extras>> = {
  k2: { weighted: true, rowFigure: 'completionSum' },
  'completion-spread': { rowFigure: 'firstCompletion' },
};

export interface ShownCriterion extends Extras {
  id: CriterionId;
  criterion: Criterion;
  words: CriterionWords;
  symbol: string;
}

/** The criterion of the session in context, with its words in the page's language. */
export function useCriterion(): ShownCriterion {
  const id = useRun(({ setup }) => setup.criterion);
  const words = useText(criterionText)[id];
  return { id, criterion: CRITERIA[id], words, symbol: words.symbol, ...EXTRAS[id] };
}

/** The value of the schedule on show, and what decides it. Null while the matrix is invalid. */
export function useMeasure(): Measure | null {
  const id = useRun(({ setup }) => setup.criterion);
  const timetable = useRun((state) => state.timetable);
  return useMemo(() => timetable && CRITERIA[id].measure(timetable), [id, timetable]);
}
