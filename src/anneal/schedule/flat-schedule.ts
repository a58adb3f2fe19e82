import type { Packed } from './packed';
import type { WorkingSchedule } from './working-schedule';

/** Up to this many cells, a loop is quicker than the call to `copyWithin`. */
const SHORT_SHIFT = 48;

/**
 * All rows in one array, each with some room to grow. Once the schedule is nearly in order, the
 * jobs that still change rows are the short ones at the front, and with rows stored back to front
 * few cells have to shift for them.
 */
export class FlatSchedule implements WorkingSchedule {
  /** The job of a rank is `cells[base[row] + rank]`. Rank 0 is the end of the row, and holds 0. */
  readonly cells: Int32Array;
  readonly base: Int32Array;
  readonly length: Int32Array;
  /** Grows whenever rows change their place in `cells`, so that tables laid out alike can follow. */
  placement = 0;
  readonly n: number;
  readonly m: number;
  private readonly room: number;
  private readonly spare: Packed;

  constructor(start: Packed) {
    this.n = start.jobs.length;
    this.m = start.starts.length - 1;
    this.room = Math.ceil(this.n / this.m / 2) + 16;
    this.cells = new Int32Array(this.n + this.m * this.room);
    this.base = new Int32Array(this.m + 1);
    this.length = new Int32Array(this.m);
    this.spare = { jobs: new Int32Array(this.n), starts: new Int32Array(this.m + 1) };
    this.load(start);
  }

  jobAt(row: number, rank: number): number {
    return this.cells[this.base[row] + rank];
  }

  load({ jobs, starts }: Packed): void {
    const { cells, base, length } = this;
    for (let row = 0; row < this.m; row++) {
      length[row] = starts[row + 1] - starts[row];
      base[row + 1] = base[row] + length[row] + this.room;
      cells[base[row]] = 0;
      for (let rank = 1; rank <= length[row]; rank++) cells[base[row] + rank] = jobs[starts[row + 1] - rank];
    }
    this.placement++;
  }

  copyFrom(other: this): void {
    this.cells.set(other.cells);
    this.base.set(other.base);
    this.length.set(other.length);
    this.placement++;
  }

  pack(): Packed {
    const count = this.length.reduce((sum, length) => sum + length, 0);
    return this.packInto({ jobs: new Int32Array(count), starts: new Int32Array(this.m + 1) });
  }

  /** One more job in this row would make all rows change their place. */
  isFull(row: number): boolean {
    return this.base[row] + this.length[row] + 1 === this.base[row + 1];
  }

  insert(row: number, rank: number, toRow: number, toRank: number): void {
    const { cells, base, length } = this;
    if (this.isFull(toRow)) this.load(this.packInto(this.spare));
    const source = base[row] + rank;
    const target = base[toRow] + toRank;
    const job = cells[source];
    if (row !== toRow) {
      this.shiftDown(source, base[row] + length[row]--);
      this.shiftUp(target, base[toRow] + ++length[toRow]);
    } else if (source < target) this.shiftDown(source, target);
    else this.shiftUp(target, source);
    cells[target] = job;
  }

  exchange(row: number, rank: number, otherRow: number, otherRank: number): void {
    const job = this.jobAt(row, rank);
    this.cells[this.base[row] + rank] = this.jobAt(otherRow, otherRank);
    this.cells[this.base[otherRow] + otherRank] = job;
  }

  reverse(row: number, lowRank: number, highRank: number): void {
    for (let low = lowRank, high = highRank; low < high; low++, high--) this.exchange(row, low, row, high);
  }

  /** Closes a hole at `first`, leaving one at `last`. */
  private shiftDown(first: number, last: number): void {
    const { cells } = this;
    if (last - first > SHORT_SHIFT) cells.copyWithin(first, first + 1, last + 1);
    else for (let k = first; k < last; k++) cells[k] = cells[k + 1];
  }

  /** Closes a hole at `last`, leaving one at `first`. */
  private shiftUp(first: number, last: number): void {
    const { cells } = this;
    if (last - first > SHORT_SHIFT) cells.copyWithin(first + 1, first, last);
    else for (let k = last; k > first; k--) cells[k] = cells[k - 1];
  }

  private packInto(target: Packed): Packed {
    const { jobs, starts } = target;
    for (let row = 0; row < this.m; row++) {
      starts[row + 1] = starts[row] + this.length[row];
      for (let rank = 1; rank <= this.length[row]; rank++)
        jobs[starts[row + 1] - rank] = this.jobAt(row, rank);
    }
    return target;
  }
}
