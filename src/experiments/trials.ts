import { type CriterionId, defaultsFor, type Problem } from '../anneal/criteria/criteria';
import { roundToTwoDigits } from '../anneal/criteria/defaults';
import { generateInstance } from '../anneal/random/generate';
import { DEFAULT_SETTINGS, type Settings, withCriterion } from '../anneal/settings';
import type { Instance } from '../model/instance';
import { type CompareSetup, modestSteps, type SweepSetup } from './setups';

/** Runs that differ only in their seed: a row of a comparison, or a cell of a sweep. */
export interface Group {
  instance: Instance;
  settings: Settings;
  /** Steps between fresh starts, if there are any. */
  restart?: number;
}

/** What a comparison or a sweep will run. Every group gets every seed. */
export interface Design {
  criterion: CriterionId;
  groups: Group[];
  seeds: number[];
}

export function seedsFrom(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, k) => first + k);
}

export function uniformInstance(n: number, m: number, seed: number): Instance {
  return generateInstance({ n, m, shortest: 1, longest: 100, seed });
}

export function compareRuns({ durations }: Instance): number {
  return durations.length <= 20 ? 100 : durations.length <= 2000 ? 20 : 5;
}

/** The start depends on the seed alone, so equal seeds give all groups equal starts. */
export function compareDesign(setup: CompareSetup, problem: Problem): Design {
  const { instance, criterion } = problem;
  const equal = {
    steps: setup.steps ?? modestSteps(problem),
    start: 'random',
    stopAtSteps: true,
    stopWhenCold: false,
    stopOnStall: false,
    stopAtOptimum: false,
    strict: false,
  } as const;
  return {
    criterion,
    groups: setup.entries.map(({ restart, ...entry }) => ({
      instance,
      ...(restart && { restart }),
      settings: { ...withCriterion(entry, criterion), ...equal },
    })),
    seeds: seedsFrom(setup.seed, setup.runs ?? compareRuns(instance)),
  };
}

export function defaultAxes(problem: Problem): { temperatures: number[]; lengths: number[] } {
  const { hot } = defaultsFor(problem.instance, problem.criterion);
  return {
    temperatures: [0.01, 0.1, 0.3, 1, 10, 100].map((factor) => roundToTwoDigits(hot * factor)),
    lengths: [0.01, 0.03, 0.1, 0.3, 1].map((factor) => Math.round(modestSteps(problem) * factor)),
  };
}

export function sweepAxes(setup: SweepSetup, problem: Problem): { columns: number[]; rows: number[] } {
  if (setup.over === 'size') return { columns: setup.jobs, rows: setup.processors };
  const usual = defaultAxes(problem);
  return { columns: setup.temperatures ?? usual.temperatures, rows: setup.lengths ?? usual.lengths };
}

/** Groups go row by row. The cells of one N share their durations. */
export function sweepDesign(setup: SweepSetup, problem: Problem): Design {
  const { instance, criterion } = problem;
  const { columns, rows } = sweepAxes(setup, problem);
  const usual = { ...withCriterion(DEFAULT_SETTINGS, criterion), law: setup.law };
  const seeds = seedsFrom(setup.seed, setup.runs);
  if (setup.over === 'cooling') {
    return {
      criterion,
      seeds,
      groups: rows.flatMap((steps) => columns.map((t0) => ({ instance, settings: { ...usual, t0, steps } }))),
    };
  }
  const settings = {
    ...usual,
    steps: setup.steps,
    stopOnStall: setup.stall !== null,
    stall: setup.stall ?? DEFAULT_SETTINGS.stall,
  };
  const jobs = columns.map((n) => uniformInstance(n, 1, setup.seed).durations);
  return {
    criterion,
    seeds,
    groups: rows.flatMap((m) => jobs.map((durations) => ({ instance: { m, durations }, settings }))),
  };
}
