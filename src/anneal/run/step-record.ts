import type { Place } from '../../model/matrix';
import { FlatSchedule } from '../schedule/flat-schedule';
import { applyMove, MOVE_NAMES, Move, type MoveName } from '../schedule/moves';
import { isValidSchedule } from '../schedule/strict';
import type { Run } from './run';

/** One step in the user's terms. Places are those of the schedule before the step. */
export interface StepRecord {
  move: MoveName;
  /** The draw left the schedule as it was. */
  idle: boolean;
  from: Place;
  /** For insert, the job goes in just before this place. */
  to: Place;
  /** Where `job` stands if the move is made. */
  landing: Place;
  job: number;
  /** The job at `to`; 0 at the end of a row. */
  otherJob: number;
  valid: boolean;
  delta: number;
  temperature: number;
  probability: number;
  draw: number;
  accepted: boolean;
  newBest: boolean;
}

export function acceptanceProbability(delta: number, temperature: number): number {
  return delta <= 0 ? 1 : Math.exp(-delta / temperature);
}

/** Describes the step that a run has just made, building its candidate to check it. O(N). */
export function recordLastStep(run: Run): StepRecord | null {
  const { step, bestAt } = run.tally;
  if (step === 0) return null;
  const { move, delta, draw, valid, accepted } = run.annealer.last;
  const { kind, row, rank, toRow, toRank } = move;
  const schedule = new FlatSchedule(run.annealer.parts.schedule.pack());
  if (accepted) applyMove(schedule, new Move().set(kind, row, rank, toRow, toRank).invert());
  const job = schedule.jobAt(row, rank);
  const otherJob = schedule.jobAt(toRow, toRank);
  const place = (m: number, at: number): Place => ({ row: m + 1, column: schedule.length[m] - at + 1 });
  const from = place(row, rank);
  const to = place(toRow, toRank);
  applyMove(schedule, move);
  const temperature = run.temperature(step - 1);
  return {
    move: MOVE_NAMES[kind],
    idle: move.isIdle(),
    from,
    to,
    landing: place(toRow, move.landing()),
    job,
    otherJob,
    valid: valid && isValidSchedule(schedule.pack(), run.input.instance.durations),
    delta,
    temperature,
    probability: acceptanceProbability(delta, temperature),
    draw,
    accepted,
    newBest: bestAt === step,
  };
}
