import { CRITERIA, type Problem } from '../anneal/criteria/criteria';
import { FlatSchedule } from '../anneal/schedule/flat-schedule';
import { applyMove, MOVE_NAMES, Move, type MoveName } from '../anneal/schedule/moves';
import { pack, unpack } from '../anneal/schedule/packed';
import type { Place, Rows } from '../model/matrix';
import { someMove } from './neighbours';

const ALL_MOVES = { insert: 1, swap: 1, reverse: 1, exchange: 1 };

/** There are about 2·N·(N + M) moves; this many pairs take a fraction of a second. */
const MOST_PAIRS = 1_100_000;

/** Jobs are positions from 1, and places are those before the move, except for `landing`. */
export interface Improvement {
  code: 'improves';
  move: MoveName;
  job: number;
  /** The second job of a swap, a reversal or an exchange. */
  otherJob: number;
  from: Place;
  landing: Place;
  /** Negative. */
  delta: number;
  value: number;
  rows: Rows;
}

export type BestMove = Improvement | { code: 'local-minimum' } | { code: 'too-large' };

/** The one move, of all four kinds, that lowers the value of a valid schedule most. */
export function bestMove(rows: Rows, { instance, criterion }: Problem): BestMove {
  const n = instance.durations.length;
  if (n * (n + instance.m) > MOST_PAIRS) return { code: 'too-large' };
  const schedule = new FlatSchedule(pack(rows));
  const tracker = CRITERIA[criterion].track(schedule, instance.durations);
  const before = tracker.evaluate();
  const best = new Move();
  let delta = 0;
  someMove(schedule, ALL_MOVES, (move) => {
    const change = tracker.delta(move);
    if (change < delta) {
      delta = change;
      best.set(move.kind, move.row, move.rank, move.toRow, move.toRank);
    }
    return false;
  });
  if (delta === 0) return { code: 'local-minimum' };
  const place = (row: number, rank: number): Place => ({
    row: row + 1,
    column: schedule.length[row] - rank + 1,
  });
  const job = schedule.jobAt(best.row, best.rank);
  const otherJob = schedule.jobAt(best.toRow, best.toRank);
  const from = place(best.row, best.rank);
  applyMove(schedule, best);
  return {
    code: 'improves',
    move: MOVE_NAMES[best.kind],
    job,
    otherJob,
    from,
    landing: place(best.toRow, best.landing()),
    delta,
    value: before + delta,
    rows: unpack(schedule.pack()),
  };
}
