import { BlockSchedule } from './block-schedule';
import { FlatSchedule } from './flat-schedule';
import type { Packed } from './packed';
import type { WorkingSchedule } from './working-schedule';

/** From this mean length on, rewriting a row for each accepted move costs more than finding a block. */
const LONG_ROW = 3000;

/** The kind of schedule changes the speed of a run, and nothing else. */
export function createSchedule(start: Packed): WorkingSchedule {
  const isLong = start.jobs.length >= LONG_ROW * (start.starts.length - 1);
  return isLong ? new BlockSchedule(start) : new FlatSchedule(start);
}
