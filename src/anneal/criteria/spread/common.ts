import { type Instance, totalWork } from '../../../model/instance';
import type { Timetable } from '../../schedule/timetable';
import type { Moment } from '../criterion';

/** L(k) for an instance: no schedule on k rows is shorter. `p` is sorted from longest to shortest. */
export function makespanBounds({ durations }: Instance): { p: Float64Array; L: (k: number) => number } {
  const p = Float64Array.from(durations).sort().reverse();
  const work = totalWork(durations);
  // Of the k + 1 longest jobs, two share a row.
  return { p, L: (k) => Math.max(Math.ceil(work / k), p[0], k < p.length ? p[k - 1] + p[k] : 0) };
}

export function endOfRow({ loads }: Timetable, load: number): Moment {
  return { time: load, row: loads.indexOf(load) + 1, job: null };
}
