import type { Run } from '../anneal/run/run';
import { recordLastStep } from '../anneal/run/step-record';
import { isValidSchedule } from '../anneal/schedule/strict';
import { canCheckLocalMinimum, isLocalMinimum } from '../theory/neighbours';
import type { Snapshot } from './messages';

export function takeSnapshot(run: Run, detailed: boolean): Snapshot {
  const { schedule, tracker } = run.annealer.parts;
  const { instance, settings } = run.input;
  const { step, value, best, bestAt } = run.tally;
  const current = schedule.pack();
  const bestSchedule = run.annealer.best.pack();
  if (![current, bestSchedule].every((shown) => isValidSchedule(shown, instance.durations))) {
    throw new Error(`The schedule at step ${step} breaks C1–C3`);
  }
  const checkable = (detailed || run.temperature() === 0) && canCheckLocalMinimum(schedule.n, schedule.m);
  return {
    step,
    temperature: run.temperature(),
    value,
    best,
    bestAt,
    current,
    bestSchedule,
    stop: run.stopReason(),
    history: run.history(),
    last: detailed ? recordLastStep(run) : null,
    localMinimum: checkable && isLocalMinimum(schedule, tracker, settings.moves),
    visits: run.visits?.save() ?? null,
  };
}

/** The arrays that can be handed to the page without copying. */
export function buffersOf({ current, bestSchedule }: Snapshot): ArrayBufferLike[] {
  return [current.jobs.buffer, bestSchedule.jobs.buffer];
}
