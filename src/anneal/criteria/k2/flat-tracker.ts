import type { Durations } from '../../../model/instance';
import type { FlatSchedule } from '../../schedule/flat-schedule';
import { INSERT, type Move, REVERSE, SWAP } from '../../schedule/moves';
import type { Tracker } from '../criterion';
import { insertDelta, reverseDelta, tradeDelta } from './deltas';
import { PrefixSums } from './prefix-sums';

/** K2 with O(1) deltas. `| 0` on an index spares the hot path an overflow check. */
export class FlatK2Tracker implements Tracker {
  private readonly schedule: FlatSchedule;
  private readonly sums: PrefixSums;

  constructor(schedule: FlatSchedule, durations: Durations) {
    this.schedule = schedule;
    this.sums = new PrefixSums(schedule, durations);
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
    const { sum, load } = this.sums;
    const { base } = this.schedule;
    const from = (base[row] + rank) | 0;
    const to = (base[toRow] + toRank) | 0;
    const sumFrom = sum[from];
    const sumTo = sum[to];
    const duration = sumFrom - sum[(from - 1) | 0];
    const rise = (toRank - rank) | 0;
    if (kind === INSERT)
      return insertDelta(
        load[toRow] - sumTo - (load[row] - sumFrom),
        duration,
        (rise + +(row !== toRow)) | 0,
      );
    const beforeTo = sum[(to - 1) | 0];
    const difference = duration - (sumTo - beforeTo);
    if (kind !== REVERSE) return tradeDelta(difference, rise);
    const { sumOfSums } = this.sums;
    const inner = sumOfSums[(to - 1) | 0] - sumOfSums[(from - 1) | 0];
    return reverseDelta(inner, sumFrom + beforeTo - +(rise > 0) * difference, rise);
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
