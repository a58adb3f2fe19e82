import type { Tracker } from '../anneal/criteria/criterion';
import { EXCHANGE, INSERT, MOVE_NAMES, Move, type MoveWeights } from '../anneal/schedule/moves';
import type { WorkingSchedule } from '../anneal/schedule/working-schedule';

/** The check takes about N·(N + M) deltas per kind of move; this many are done in a few ms. */
const MOST_PAIRS = 100_000;

export function canCheckLocalMinimum(n: number, m: number): boolean {
  return n * (n + m) <= MOST_PAIRS;
}

/** Offers every move of the chosen kinds that changes the schedule, until `takes` returns true. */
export function someMove(
  { m, length }: WorkingSchedule,
  weights: MoveWeights,
  takes: (move: Move) => boolean,
): boolean {
  const move = new Move();
  const takesOneFrom = (kind: number, row: number, rank: number): boolean => {
    for (let toRow = 0; toRow < m; toRow++) {
      // The other moves are the same from either end, so one end offers them.
      if (kind !== INSERT && (kind === EXCHANGE ? toRow <= row : toRow !== row)) continue;
      for (let to = kind === INSERT ? 0 : kind === EXCHANGE ? 1 : rank + 1; to <= length[toRow]; to++) {
        if (!move.set(kind, row, rank, toRow, to).isIdle() && takes(move)) return true;
      }
    }
    return false;
  };
  for (const [kind, name] of MOVE_NAMES.entries()) {
    if (weights[name] === 0) continue;
    for (let row = 0; row < m; row++) {
      for (let rank = 1; rank <= length[row]; rank++) if (takesOneFrom(kind, row, rank)) return true;
    }
  }
  return false;
}

/** True when no single move of the chosen kinds lowers the value. */
export function isLocalMinimum(schedule: WorkingSchedule, tracker: Tracker, weights: MoveWeights): boolean {
  return !someMove(schedule, weights, (move) => tracker.delta(move) < 0);
}

/** The Δ of every move, ascending. Two moves can lead to one neighbour, and both are listed. */
export function moveDeltas(schedule: WorkingSchedule, tracker: Tracker, weights: MoveWeights): Float64Array {
  const deltas: number[] = [];
  someMove(schedule, weights, (move) => {
    deltas.push(tracker.delta(move) + 0);
    return false;
  });
  return Float64Array.from(deltas).sort();
}
