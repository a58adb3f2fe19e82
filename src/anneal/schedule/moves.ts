import type { WorkingSchedule } from './working-schedule';

export const MOVE_NAMES = ['insert', 'swap', 'reverse', 'exchange'] as const;
export type MoveName = (typeof MOVE_NAMES)[number];
export type MoveWeights = Readonly<Record<MoveName, number>>;

/** Indices into `MOVE_NAMES`. */
export const INSERT = 0;
export const SWAP = 1;
export const REVERSE = 2;
export const EXCHANGE = 3;

/**
 * Two places in a working schedule. Insert puts the job from the first just before the
 * second; swap and exchange trade their jobs; reverse turns round the stretch between them.
 */
export class Move {
  kind = INSERT;
  row = 0;
  rank = 0;
  toRow = 0;
  toRank = 0;

  set(kind: number, row: number, rank: number, toRow: number, toRank: number): this {
    this.kind = kind;
    this.row = row;
    this.rank = rank;
    this.toRow = toRow;
    this.toRank = toRank;
    return this;
  }

  /** The rank that the first job ends up with. */
  landing(): number {
    const passesItself = this.row === this.toRow && this.toRank >= this.rank;
    return this.kind !== INSERT || passesItself ? this.toRank : this.toRank + 1;
  }

  /** Turns this into the move that undoes it. */
  invert(): this {
    const { kind, row, rank, toRow } = this;
    const landing = this.landing();
    const passesItself = row === toRow && rank >= landing;
    return this.set(kind, toRow, landing, row, kind !== INSERT || passesItself ? rank : rank - 1);
  }

  /** True for a draw that leaves the schedule as it is. It still counts as a step. */
  isIdle(): boolean {
    return this.row === this.toRow && this.rank === this.landing();
  }
}

export function applyMove(schedule: WorkingSchedule, move: Move): void {
  const { kind, row, rank, toRow, toRank } = move;
  if (kind === INSERT) schedule.insert(row, rank, toRow, move.landing());
  else if (kind !== REVERSE) schedule.exchange(row, rank, toRow, toRank);
  else schedule.reverse(row, Math.min(rank, toRank), Math.max(rank, toRank));
}
