import type { Tracker } from '../anneal/criteria/criterion';
import { EXCHANGE, INSERT, MOVE_NAMES, Move, type MoveWeights } from '../anneal/schedule/moves';
import type { WorkingSchedule } from '../anneal/schedule/working-schedule';

/** The check takes about N·(N + M) deltas per kind of move; this many are done in a few ms. */
const MOST_PAIRS = 100_000;

export function canCheckLocalMinimum(n: number, m: number): boolean {
  return n * (n + m) <= MOST_PAIRS;
}

/** True when no single move of the chosen kinds lowers the value. Every move is tried. */
export function isLocalMinimum(
  { m, length }: WorkingSchedule,
  tracker: Tracker,
  weights: MoveWeights,
): boolean {
  const move = new Move();
  const improvesFrom = (kind: number, row: number, rank: number): boolean => {
    for (let toRow = 0; toRow < m; toRow++) {
      if (kind !== INSERT && (kind === EXCHANGE) === (toRow === row)) continue;
      for (let to = kind === INSERT ? 0 : 1; to <= length[toRow]; to++) {
        if (tracker.delta(move.set(kind, row, rank, toRow, to)) < 0) return true;
      }
    }
    return false;
  };
  for (const [kind, name] of MOVE_NAMES.entries()) {
    if (weights[name] === 0) continue;
    for (let row = 0; row < m; row++) {
      for (let rank = 1; rank <= length[row]; rank++) {
        if (improvesFrom(kind, row, rank)) return false;
      }
    }
  }
  return true;
}
