import type { StopReason } from './cooling/stop';
import type { CriterionId } from './criteria/criteria';
import { generateInstance } from './random/generate';
import type { HistoryPoint } from './run/history';
import { Run } from './run/run';
import { unpack } from './schedule/packed';
import { isValidSchedule } from './schedule/strict';
import { DEFAULT_SETTINGS, type RunInput, withCriterion } from './settings';

export interface Solution {
  /** The best schedule seen, and its value. */
  rows: number[][];
  best: number;
  /** The last state, and its value. */
  finalRows: number[][];
  final: number;
  steps: number;
  stop: StopReason;
  /** The annealing alone, without building the start or checking the result. */
  seconds: number;
  /** When the annealing began, in seconds on a clock that all threads share. */
  startedAt: number;
  history: HistoryPoint[];
}

/** One run from start to end at full speed. It ends at its length if nothing else would end it. */
export function solve(input: RunInput): Solution {
  const run = new Run(input);
  const started = performance.now();
  run.advanceTo(run.rules.endIsCertain() ? Infinity : run.plan.steps);
  const seconds = (performance.now() - started) / 1000;
  const best = run.annealer.best.pack();
  if (!isValidSchedule(best, input.instance.durations)) throw new Error('The result breaks C1–C3');
  return {
    rows: unpack(best),
    best: run.tally.best,
    finalRows: unpack(run.annealer.parts.schedule.pack()),
    final: run.tally.value,
    steps: run.tally.step,
    stop: run.stopReason() ?? 'steps',
    seconds,
    startedAt: (performance.timeOrigin + started) / 1000,
    history: run.history(),
  };
}

/** Gets the loop compiled, so that the times of the runs after it measure annealing alone. */
export function warmUp(criterion: CriterionId = DEFAULT_SETTINGS.criterion): void {
  const instance = generateInstance({ n: 200, m: 3, shortest: 1, longest: 100, seed: 0 });
  for (let seed = 0; seed < 3; seed++)
    solve({ instance, seed, settings: { ...withCriterion(DEFAULT_SETTINGS, criterion), steps: 300_000 } });
}
