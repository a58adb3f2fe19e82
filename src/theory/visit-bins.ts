import type { Criterion } from '../anneal/criteria/criterion';
import type { Bins } from '../anneal/run/visits';
import type { Instance } from '../model/instance';

const MOST_BINS = 2048;

/**
 * One bin for each value, unless there would be too many. The first bin ends at the optimum, so it
 * holds nothing else. For a problem that `hasExactTheory`, as a hard optimum takes a search.
 */
export function visitBins(instance: Instance, criterion: Criterion): Bins {
  const optimum = criterion.value(criterion.optimalRows(instance), instance.durations);
  const span = criterion.ceiling(instance) - optimum;
  const width = Math.max(1, Math.ceil(span / MOST_BINS));
  return { first: optimum - width + 1, width, count: 1 + Math.ceil(span / width) };
}
