import type { Durations } from '../../../model/instance';
import type { BlockSchedule } from '../../schedule/block-schedule';
import { INSERT, type Move, REVERSE } from '../../schedule/moves';
import type { Tracker } from '../criterion';
import { PrefixSums } from './prefix-sums';

/** K2 on long rows. A row's prefix sums are those within a block, plus what its earlier blocks carry. */
export class BlockK2Tracker implements Tracker {
  private readonly schedule: BlockSchedule;
  private readonly within: PrefixSums;
  private readonly carriedSum: Float64Array;
  private readonly carriedSumOfSums: Float64Array;
  private readonly load: Float64Array;

  constructor(schedule: BlockSchedule, durations: Durations) {
    this.schedule = schedule;
    this.within = new PrefixSums(schedule.blocks, durations);
    this.carriedSum = new Float64Array(schedule.blocks.m);
    this.carriedSumOfSums = new Float64Array(schedule.blocks.m);
    this.load = new Float64Array(schedule.m);
  }

  evaluate(): number {
    const { m, firstBlock, length } = this.schedule;
    this.within.refreshAll();
    let k2 = 0;
    for (let row = 0; row < m; row++) {
      this.carriedSum[firstBlock[row]] = 0;
      this.carriedSumOfSums[firstBlock[row]] = 0;
      const total = this.carryOn(row, firstBlock[row]);
      k2 += (length[row] + 1) * this.load[row] - total;
    }
    return k2;
  }

  /** The formulas are those of `FlatK2Tracker`, which explains them. */
  delta({ kind, row, rank, toRow, toRank }: Move): number {
    const { schedule, carriedSum, load } = this;
    const { sum } = this.within;
    const { before } = schedule;
    const { base } = schedule.blocks;
    const block = schedule.blockOf(row, rank);
    const toBlock = schedule.blockOf(toRow, toRank);
    const from = base[block] + rank - before[block];
    const to = base[toBlock] + toRank - before[toBlock];
    const sumFrom = carriedSum[block] + sum[from];
    const sumTo = carriedSum[toBlock] + sum[to];
    const duration = sum[from] - sum[from - 1];
    const rise = toRank - rank;
    if (kind === INSERT) {
      const startGain = load[toRow] - sumTo - (load[row] - sumFrom);
      return startGain + duration * (rise + +(row !== toRow));
    }
    const otherDuration = sum[to] - sum[to - 1];
    if (kind !== REVERSE) return (duration - otherDuration) * rise;
    const inner = this.sumOfSumsAt(toBlock, toRank - 1) - this.sumOfSumsAt(block, rank - 1);
    const ends = sumFrom + sumTo - (rise > 0 ? duration : otherDuration);
    return 2 * Math.abs(inner) - Math.abs(rise) * ends;
  }

  follow({ kind, row, toRow }: Move): void {
    const { within } = this;
    const { block, rank, toBlock, toRank } = this.schedule.touched;
    if (within.isMisplaced()) {
      this.evaluate();
      return;
    }
    if (block === toBlock) within.refreshRow(block, Math.min(rank, toRank));
    else {
      within.refreshRow(block, rank);
      within.refreshRow(toBlock, kind === REVERSE ? 1 : toRank);
    }
    if (kind === REVERSE)
      for (let between = block + 1; between < toBlock; between++) within.refreshRow(between, 1);
    if (row === toRow) this.carryOn(row, Math.min(block, toBlock));
    else {
      this.carryOn(row, block);
      this.carryOn(toRow, toBlock);
    }
  }

  private sumOfSumsAt(block: number, rank: number): number {
    const inside = rank - this.schedule.before[block];
    const own = this.within.sumOfSums[this.schedule.blocks.base[block] + inside];
    return this.carriedSumOfSums[block] + inside * this.carriedSum[block] + own;
  }

  /** Carries the sums from a block on to the front of its row, and returns the sum of sums there. */
  private carryOn(row: number, first: number): number {
    const { within, carriedSum, carriedSumOfSums } = this;
    const { length } = this.schedule.blocks;
    const end = this.schedule.firstBlock[row + 1];
    let sum = carriedSum[first];
    let sumOfSums = carriedSumOfSums[first];
    for (let block = first; block < end; block++) {
      carriedSum[block] = sum;
      carriedSumOfSums[block] = sumOfSums;
      sumOfSums += length[block] * sum + within.total(block);
      sum += within.load[block];
    }
    this.load[row] = sum;
    return sumOfSums;
  }
}
