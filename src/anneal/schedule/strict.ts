import type { Durations } from '../../model/instance';
import { toMatrix } from '../../model/matrix';
import { isValid } from '../../model/validity';
import { createSchedule } from './create';
import { applyMove, type Move } from './moves';
import { isValidPacked, type Packed, unpack } from './packed';
import type { WorkingSchedule } from './working-schedule';

const LARGEST_PADDED_MATRIX = 2000;

/** The literal `isValid` on the padded matrix, or its O(N) equivalent where that would be large. */
export function isValidSchedule(schedule: Packed, p: Durations): boolean {
  const cells = p.length * (schedule.starts.length - 1);
  if (cells > LARGEST_PADDED_MATRIX) return isValidPacked(schedule, p.length);
  return schedule.jobs.length === p.length && isValid(toMatrix(unpack(schedule), p.length), p);
}

export type Apply = typeof applyMove;

/** Builds each candidate in full on a copy, and checks it against C1–C3. */
export class CandidateCheck {
  private readonly schedule: WorkingSchedule;
  private readonly candidate: WorkingSchedule;
  private readonly p: Durations;
  private readonly apply: Apply;

  constructor(schedule: WorkingSchedule, p: Durations, apply: Apply = applyMove) {
    this.schedule = schedule;
    this.candidate = createSchedule(schedule.pack());
    this.p = p;
    this.apply = apply;
  }

  passes(move: Move): boolean {
    this.candidate.copyFrom(this.schedule);
    if (!move.isIdle()) this.apply(this.candidate, move);
    return isValidSchedule(this.candidate.pack(), this.p);
  }
}
