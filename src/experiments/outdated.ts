import type { CriterionId, Problem } from '../anneal/criteria/criteria';
import type { Instance } from '../model/instance';
import { type ExperimentSetup, usesInstance } from './setups';

function isSameInstance(a: Instance, b: Instance): boolean {
  return (
    a.m === b.m &&
    a.durations.length === b.durations.length &&
    a.durations.every((duration, i) => duration === b.durations[i])
  );
}

/** Keys in order, as a set-up that was read from a link or from storage may list them otherwise. */
function canonical(setup: ExperimentSetup): string {
  return JSON.stringify(setup, (_key, value: unknown) =>
    value && typeof value === 'object' && !Array.isArray(value) ? Object.entries(value).sort() : value,
  );
}

export function isSameSetup(a: ExperimentSetup, b: ExperimentSetup): boolean {
  return canonical(a) === canonical(b);
}

/** What has changed since some results were made, if anything that matters to them. */
export function findOutdated(
  made: { setup: ExperimentSetup; instance: Instance | null; criterion: CriterionId },
  setup: ExperimentSetup,
  { instance, criterion }: Problem,
): 'instance' | 'criterion' | 'setup' | null {
  if (usesInstance(made.setup) && made.instance && !isSameInstance(made.instance, instance))
    return 'instance';
  if (made.criterion !== criterion) return 'criterion';
  return isSameSetup(made.setup, setup) ? null : 'setup';
}
