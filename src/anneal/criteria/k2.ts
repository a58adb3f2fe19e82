import type { Durations } from '../../model/instance';
import { INSERT, type Move, REVERSE } from '../schedule/moves';
import type { WorkingSchedule } from '../schedule/working-schedule';
import type { Criterion } from './criterion';

/**
 * K2 with O(1) deltas, from prefix sums that are laid out like the schedule's cells.
 * A job's rank is its weight in K2. `| 0` on an index spares the hot path an overflow check.
 */
export class K2 implements Criterion {
  private readonly schedule: WorkingSchedule;
  /** Durations by job number. */
  private readonly p: Float64Array;
  /** At a rank: Σ p over the ranks up to it, which is the work from that job's start to the end. */
  private readonly sum: Float64Array;
  /** At a rank: Σ `sum` over the ranks up to it. Differences of it give Σ rank·p of any stretch. */
  private readonly sumOfSums: Float64Array;
  private readonly load: Float64Array;
  private placement = -1;

  constructor(schedule: WorkingSchedule, durations: Durations) {
    this.schedule = schedule;
    this.p = new Float64Array(durations.length + 1);
    this.p.set(durations, 1);
    this.sum = new Float64Array(schedule.cells.length);
    this.sumOfSums = new Float64Array(schedule.cells.length);
    this.load = new Float64Array(schedule.m);
  }

  evaluate(): number {
    const { base, length, m, placement } = this.schedule;
    this.placement = placement;
    let total = 0;
    for (let row = 0; row < m; row++) {
      this.sum[base[row]] = 0;
      this.sumOfSums[base[row]] = 0;
      this.refreshRow(row, 1);
      total += (length[row] + 1) * this.load[row] - this.sumOfSums[base[row] + length[row]];
    }
    return total;
  }

  delta({ kind, row, rank, toRow, toRank }: Move): number {
    const { sum, load } = this;
    const { base } = this.schedule;
    const from = (base[row] + rank) | 0;
    const to = (base[toRow] + toRank) | 0;
    const sumFrom = sum[from];
    const sumTo = sum[to];
    const duration = sumFrom - sum[(from - 1) | 0];
    const rise = (toRank - rank) | 0;
    if (kind === INSERT) {
      // A job costs its start time, plus its duration once for each unit of its weight.
      const startGain = load[toRow] - sumTo - (load[row] - sumFrom);
      return startGain + duration * ((rise + +(row !== toRow)) | 0);
    }
    const beforeTo = sum[(to - 1) | 0];
    const difference = duration - (sumTo - beforeTo);
    // Swap and exchange: two jobs trade weights.
    if (kind !== REVERSE) return difference * rise;
    // Reverse: Σ (rank + toRank − 2w)·p_w over the stretch, which has this form in either direction.
    const inner = this.sumOfSums[(to - 1) | 0] - this.sumOfSums[(from - 1) | 0];
    const ends = sumFrom + beforeTo - +(rise > 0) * difference;
    return 2 * Math.abs(inner) - Math.abs(rise) * ends;
  }

  follow(move: Move): void {
    const { row, rank, toRow } = move;
    const landing = move.landing();
    if (this.schedule.placement !== this.placement) this.evaluate();
    else if (row === toRow) this.refreshStretch(row, Math.min(rank, landing), Math.max(rank, landing));
    else {
      this.refreshRow(row, rank);
      this.refreshRow(toRow, landing);
    }
  }

  private refreshRow(row: number, fromRank: number): void {
    const { base, length } = this.schedule;
    const front = base[row] + length[row];
    this.refresh(base[row] + fromRank, front);
    this.load[row] = this.sum[front];
  }

  /** Beyond a reordered stretch `sum` stands, and `sumOfSums` changes by one amount. */
  private refreshStretch(row: number, lowRank: number, highRank: number): void {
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
    for (let cell = first; cell <= last; cell = (cell + 1) | 0) {
      running += p[cells[cell]];
      runningOfSums += running;
      sum[cell] = running;
      sumOfSums[cell] = runningOfSums;
    }
  }
}
