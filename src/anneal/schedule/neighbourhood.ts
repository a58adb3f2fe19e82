import { EXCHANGE, INSERT, type Move, type MoveWeights, REVERSE, SWAP } from './moves';
import { Seats } from './seats';
import type { WorkingSchedule } from './working-schedule';

/** Draws moves so that going from R to R′ is exactly as likely as going back. */
export class Neighbourhood {
  readonly seats: Seats;
  private readonly length: Int32Array;
  private readonly jobs: number;
  private readonly slots: number;
  private readonly insertBelow: number;
  private readonly swapBelow: number;
  private readonly reverseBelow: number;

  constructor(schedule: WorkingSchedule, { insert, swap, reverse, exchange }: MoveWeights) {
    this.seats = new Seats(schedule);
    this.length = schedule.length;
    this.jobs = schedule.n;
    this.slots = schedule.n + schedule.m;
    const total = insert + swap + reverse + exchange;
    this.insertBelow = insert / total;
    this.swapBelow = (insert + swap) / total;
    this.reverseBelow = (insert + swap + reverse) / total;
  }

  /** Turns the three uniform numbers from `numbers[at]` on into a move. */
  draw(numbers: Float64Array, at: number, move: Move): void {
    const { seats } = this;
    const choice = numbers[at];
    const seat = (numbers[(at + 1) | 0] * this.jobs) | 0;
    const where = numbers[(at + 2) | 0];
    const row = seats.row[seat];
    const rank = seats.rank[seat];
    let kind: number;
    let toRow = row;
    let toRank: number;
    if (choice < this.insertBelow) {
      // Uniform over all N + M slots. Drawing a row and then a place would be biased.
      const slot = (where * this.slots) | 0;
      kind = INSERT;
      toRow = seats.row[slot];
      toRank = seats.rank[slot];
    } else if (choice < this.reverseBelow) {
      kind = choice < this.swapBelow ? SWAP : REVERSE;
      toRank = (where * this.length[row] + 1) | 0;
    } else {
      const partner = (where * this.jobs) | 0;
      kind = EXCHANGE;
      toRow = seats.row[partner];
      // A partner from the same row makes the draw idle.
      toRank = toRow === row ? rank : seats.rank[partner];
    }
    move.set(kind, row, rank, toRow, toRank);
  }

  /** Catches up with a move that has just been made. */
  follow({ kind, row, toRow }: Move): void {
    if (kind === INSERT && row !== toRow) this.seats.transfer(row, toRow);
  }
}
