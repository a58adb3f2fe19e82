import type { Packed } from './packed';

/**
 * The schedule that the annealer changes in place, in O(N + M) memory. Rows count from 0 here.
 * A place in a row is its *rank*, counted from the end: the last job has rank 1, and rank 0 is the
 * end of the row.
 */
export interface WorkingSchedule {
  readonly n: number;
  readonly m: number;
  /** The number of jobs in each row. */
  readonly length: Int32Array;
  /** 0 at rank 0. */
  jobAt(row: number, rank: number): number;
  /** Takes the job out of one place and puts it so that it ends up at the other. */
  insert(row: number, rank: number, toRow: number, toRank: number): void;
  exchange(row: number, rank: number, otherRow: number, otherRank: number): void;
  reverse(row: number, lowRank: number, highRank: number): void;
  load(schedule: Packed): void;
  pack(): Packed;
  copyFrom(other: this): void;
}
