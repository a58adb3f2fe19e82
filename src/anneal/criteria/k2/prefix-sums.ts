import type { Durations } from '../../../model/instance';
import type { FlatSchedule } from '../../schedule/flat-schedule';

/** Prefix sums along the rows of a flat schedule, laid out like its cells. */
export class PrefixSums {
  /** At a rank: Σ p over the ranks up to it, which is the work from that job's start to the end. */
  readonly sum: Float64Array;
  /** At a rank: Σ `sum` over the ranks up to it. Differences of it give Σ rank·p of any stretch. */
  readonly sumOfSums: Float64Array;
  readonly load: Float64Array;
  private readonly schedule: FlatSchedule;
  /** Durations by job number. */
  private readonly p: Float64Array;
  private placement = -1;

  constructor(schedule: FlatSchedule, durations: Durations) {
    this.schedule = schedule;
    this.p = new Float64Array(durations.length + 1);
    this.p.set(durations, 1);
    this.sum = new Float64Array(schedule.cells.length);
    this.sumOfSums = new Float64Array(schedule.cells.length);
    this.load = new Float64Array(schedule.m);
  }

  /** The rows have changed their place among the cells, so nothing less than `refreshAll` will do. */
  isMisplaced(): boolean {
    return this.placement !== this.schedule.placement;
  }

  /** Whether the job at a place is as long as the one that stood there when the sums were made. */
  stands(row: number, rank: number): boolean {
    const cell = this.schedule.base[row] + rank;
    return this.p[this.schedule.cells[cell]] === this.sum[cell] - this.sum[cell - 1];
  }

  /** `sumOfSums` at the front of a row. */
  total(row: number): number {
    return this.sumOfSums[this.schedule.base[row] + this.schedule.length[row]];
  }

  refreshAll(): void {
    const { base, m, placement } = this.schedule;
    this.placement = placement;
    for (let row = 0; row < m; row++) {
      this.sum[base[row]] = 0;
      this.sumOfSums[base[row]] = 0;
      this.refreshRow(row, 1);
    }
  }

  refreshRow(row: number, fromRank: number): void {
    const { base, length } = this.schedule;
    const front = base[row] + length[row];
    this.refresh(base[row] + fromRank, front);
    this.load[row] = this.sum[front];
  }

  /** Beyond a reordered stretch `sum` stands, and `sumOfSums` changes by one amount. */
  refreshStretch(row: number, lowRank: number, highRank: number): void {
    const { sumOfSums } = this;
    const { base, length } = this.schedule;
    const last = base[row] + highRank;
    const front = base[row] + length[row];
    const before = sumOfSums[last];
    this.refresh(base[row] + lowRank, last);
    const change = sumOfSums[last] - before;
    if (change !== 0)
      for (let cell = last + 1; cell <= front; cell = (cell + 1) | 0) sumOfSums[cell] += change;
  }

  private refresh(first: number, last: number): void {
    const { sum, sumOfSums, p } = this;
    const { cells } = this.schedule;
    let running = sum[first - 1];
    let runningOfSums = sumOfSums[first - 1];
    let cell = first;
    // Two cells a turn: the loop's own upkeep is a fair part of so short a body.
    for (; cell < last; cell = (cell + 2) | 0) {
      const next = (cell + 1) | 0;
      sum[cell] = running += p[cells[cell]];
      sumOfSums[cell] = runningOfSums += running;
      sum[next] = running += p[cells[next]];
      sumOfSums[next] = runningOfSums += running;
    }
    if (cell > last) return;
    sum[cell] = running += p[cells[cell]];
    sumOfSums[cell] = runningOfSums + running;
  }
}
