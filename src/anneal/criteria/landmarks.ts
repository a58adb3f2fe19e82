import { longestFirst } from '../../model/longest-first';
import { CRITERIA, type Problem } from './criteria';
import { findReference, type Reference } from './reference';

/** The values that the results on one problem are set beside. */
export interface Landmarks {
  reference: Reference;
  /** The lower bound, also where the optimum is known. */
  bound: number;
  /** The value of longest-first. Null for an easy criterion, which has a better rule. */
  longestFirst: number | null;
}

export function findLandmarks({ instance, criterion: id }: Problem, referenceOf = findReference): Landmarks {
  const criterion = CRITERIA[id];
  const { kind, value } = referenceOf(criterion, instance);
  return {
    reference: { kind, value },
    bound: criterion.bound(instance),
    longestFirst: criterion.hard ? criterion.value(longestFirst(instance), instance.durations) : null,
  };
}
