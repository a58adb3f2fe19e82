import * as v from 'valibot';
import { isKnownEngine, mayReplayDifferently } from '../anneal/cooling/replay';
import { CRITERION_IDS, type CriterionId, type Problem } from '../anneal/criteria/criteria';
import { ENGINE_VERSION } from '../anneal/settings';
import { type DocumentProblem, parseVersioned } from '../formats/document';
import { findInstanceProblem, type Instance } from '../model/instance';
import { fail, ok, type Result } from '../model/result';
import { type ExperimentSetup, instanceSchema, setupSchema, usesInstance } from './setups';
import { compareDesign } from './trials';

const FORMAT = 'anneal-lab-experiment';
const VERSION = 2;

/** Version 2 only adds fields that may be left out, so this reads version 1 too. */
const sharedSchema = v.object({
  engine: v.number(),
  instance: v.nullable(instanceSchema),
  criterion: v.optional(v.picklist(CRITERION_IDS), 'k2'),
  setup: setupSchema,
});

export interface SharedExperiment {
  setup: ExperimentSetup;
  /** Null where the set-up draws instances of its own. */
  instance: Instance | null;
  criterion: CriterionId;
  /** The engine that made the link may have given other results. */
  otherEngine: boolean;
}

export function toShared(setup: ExperimentSetup, { instance: { m, durations }, criterion }: Problem): object {
  return {
    format: FORMAT,
    version: VERSION,
    engine: ENGINE_VERSION,
    setup,
    instance: usesInstance(setup) ? { m, durations } : null,
    criterion,
  };
}

export function parseShared(value: unknown): Result<SharedExperiment, DocumentProblem> {
  const parsed = parseVersioned(value, FORMAT, VERSION, sharedSchema);
  if (!parsed.ok) return parsed;
  const { setup, instance, criterion, engine } = parsed.value;
  const problem = instance && findInstanceProblem(instance);
  if (problem) return fail(problem);
  const otherEngine =
    setup.kind === 'compare' && instance
      ? compareDesign(setup, { instance, criterion }).groups.some((group) =>
          mayReplayDifferently(engine, group),
        )
      : !isKnownEngine(engine);
  return ok({ setup, instance, criterion, otherEngine });
}
