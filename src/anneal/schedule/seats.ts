import type { WorkingSchedule } from './working-schedule';

/**
 * A numbered list of the places in a schedule, so that a uniform one takes a single look-up.
 * Seats 0…N − 1 are the places that hold a job; the next M are the ends of the rows.
 * Ranks count from the end of the row, so a job that changes rows moves just one seat.
 */
export class Seats {
  readonly row: Int32Array;
  readonly rank: Int32Array;
  /** Each row's seats form a stack, with the front of the row on top. */
  private readonly front: Int32Array;
  private readonly behind: Int32Array;
  /** All four tables. The numbering depends on past moves, so a checkpoint must keep it. */
  readonly state: Int32Array;

  constructor({ n, m, length }: WorkingSchedule) {
    const count = n + m;
    this.state = new Int32Array(3 * count + m);
    this.row = this.state.subarray(0, count);
    this.rank = this.state.subarray(count, 2 * count);
    this.behind = this.state.subarray(2 * count, 3 * count);
    this.front = this.state.subarray(3 * count);
    for (let row = 0, seat = 0; row < m; row++) {
      this.row[n + row] = row;
      this.front[row] = n + row;
      for (let j = 0; j < length[row]; j++) this.push(seat++, row);
    }
  }

  /** One row has become shorter by a job, and another longer. */
  transfer(row: number, toRow: number): void {
    const seat = this.front[row];
    this.front[row] = this.behind[seat];
    this.push(seat, toRow);
  }

  private push(seat: number, row: number): void {
    this.row[seat] = row;
    this.rank[seat] = this.rank[this.front[row]] + 1;
    this.behind[seat] = this.front[row];
    this.front[row] = seat;
  }
}
