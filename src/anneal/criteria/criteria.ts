import type { Instance } from '../../model/instance';
import { completionSpreadCriterion } from './completion-spread';
import type { Criterion } from './criterion';
import type { Defaults } from './defaults';
import { k2Criterion } from './k2';
import { loadSpreadCriterion } from './load-spread';
import { makespanCriterion } from './makespan';

export const CRITERIA = {
  k2: k2Criterion,
  makespan: makespanCriterion,
  'completion-spread': completionSpreadCriterion,
  'load-spread': loadSpreadCriterion,
} as const satisfies Record<string, Criterion>;

export type CriterionId = keyof typeof CRITERIA;

export const CRITERION_IDS = Object.keys(CRITERIA) as readonly CriterionId[];

/** What is to be solved, whatever the method. */
export interface Problem {
  instance: Instance;
  criterion: CriterionId;
}

/** Defaults take a sort, and are asked for at every edit. Durations are never changed in place. */
const known = new WeakMap<Instance['durations'], Map<string, Defaults>>();

export function defaultsFor(instance: Instance, id: CriterionId): Defaults {
  const ofDurations = known.get(instance.durations) ?? new Map<string, Defaults>();
  const key = `${id} ${instance.m}`;
  const defaults = ofDurations.get(key) ?? CRITERIA[id].defaults(instance);
  known.set(instance.durations, ofDurations.set(key, defaults));
  return defaults;
}
