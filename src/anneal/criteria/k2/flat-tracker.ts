import type { Durations } from '../../../model/instance';
import type { FlatSchedule } from '../../schedule/flat-schedule';
import { INSERT, type Move, REVERSE, SWAP } from '../../schedule/moves';
import type { Tracker } from '../criterion';
import { PrefixSums } from './prefix-sums';

/**
 * K2 with O(1) deltas. A job's rank is its weight in K2. `| 0` on an index spares the hot path an
 * overflow check, and the formulas are written out because calling them costs a twentieth of a run.
 */
export class FlatK2Tracker implements Tracker {
  private readonly schedule: FlatSchedule;
  private readonly sums: PrefixSums;
  /** The tables of `sums`, one look-up nearer. */
  private readonly sum: Float64Array;
  private readonly sumOfSums: Float64Array;
  private readonly load: Float64Array;

  constructor(schedule: FlatSchedule, durations: Durations) {
    this.schedule = schedule;
    this.sums = new PrefixSums(schedule, durations);
    this.sum = this.sums.sum;
    this.sumOfSums = this.sums.sumOfSums;
    this.load = this.sums.load;
  }

  evaluate(): number {
    const { sums } = this;
    sums.refreshAll();
    return sums.load.reduce(
      (k2, load, row) => k2 + (this.schedule.length[row] + 1) * load - sums.total(row),
      0,
    );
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
    const { sums } = this;
    const { kind, row, rank, toRow } = move;
    // Late in a run, most swaps that are accepted are of equal durations.
    if (kind === SWAP && sums.stands(row, rank)) return;
    const landing = move.landing();
    if (sums.isMisplaced()) sums.refreshAll();
    else if (row === toRow) sums.refreshStretch(row, Math.min(rank, landing), Math.max(rank, landing));
    else {
      sums.refreshRow(row, rank);
      sums.refreshRow(toRow, landing);
    }
  }
}
