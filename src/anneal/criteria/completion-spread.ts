import { type Instance, totalWork } from '../../model/instance';
import { completionSpread } from '../../model/times';
import type { Timetable } from '../schedule/timetable';
import type { Criterion, Measure, Moment } from './criterion';
import { endOfRow, makespanBounds } from './spread/common';
import { spreadDefaults } from './spread/defaults';
import { searchOptimum } from './spread/search';
import { SpreadTracker } from './spread/tracker';

/** With k rows at work, one of their first jobs is no longer than p_k. Rows may be left idle. */
function bound(instance: Instance): number {
  const { p, L } = makespanBounds(instance);
  return p.subarray(0, instance.m).reduce((least, kth, k) => Math.min(least, L(k + 1) - kth), Infinity);
}

function measure(timetable: Timetable): Measure {
  let from: Moment = { time: Infinity, row: 0, job: null };
  for (const row of timetable.loads.keys()) {
    const job = timetable.jobAt(row, 0);
    if (job > 0 && timetable.p[job - 1] < from.time) from = { time: timetable.p[job - 1], row: row + 1, job };
  }
  const end = endOfRow(timetable, timetable.makespan);
  const to = { ...end, job: timetable.jobAt(end.row - 1, timetable.length(end.row - 1) - 1) };
  return { value: to.time - from.time, span: { from, to } };
}

/** K1 = max C_i − min C_i. */
export const completionSpreadCriterion: Criterion = {
  value: completionSpread,
  measure,
  track: (schedule, p) => new SpreadTracker(schedule, p, 'first-completion'),
  bound,
  ceiling: ({ durations }) => totalWork(durations),
  optimalRows: (instance) => searchOptimum(completionSpreadCriterion, 'first-completion', instance),
  hard: true,
  ordered: true,
  gapUnit: 'time',
  moves: { insert: 1, swap: 1, reverse: 0, exchange: 4 },
  defaults: (instance) => spreadDefaults(instance, 1),
};
