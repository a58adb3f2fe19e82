import { type Bins, binOf } from '../../anneal/run/visits';

const MOST_BARS = 60;

export interface Grouping extends Bins {
  /** How many of the fine bins make one bar. */
  merged: number;
}

/** Bars over the first `reach` fine bins. */
export function grouping(fine: Bins, reach: number): Grouping {
  const merged = Math.ceil(reach / MOST_BARS);
  return { first: fine.first, width: fine.width * merged, count: Math.ceil(reach / merged), merged };
}

export function sumByValue(bins: Bins, values: readonly number[], amounts: readonly number[]): Float64Array {
  const sums = new Float64Array(bins.count);
  for (let k = 0; k < values.length && binOf(bins, values[k]) < bins.count; k++)
    sums[binOf(bins, values[k])] += amounts[k];
  return sums;
}

export function regroup(fine: Float64Array, { count, merged }: Grouping, divisor = 1): number[] {
  return Array.from(
    { length: count },
    (_, bar) =>
      fine.subarray(bar * merged, (bar + 1) * merged).reduce((sum, amount) => sum + amount, 0) / divisor,
  );
}

/** Enough fine bins for nearly all of a distribution, in powers of two so that the axis seldom moves. */
export function reachOf(chances: Float64Array): number {
  let reach = 0;
  for (let covered = 0; covered < 0.995 && reach < chances.length; reach++) covered += chances[reach];
  return Math.min(chances.length, 2 ** Math.ceil(Math.log2(Math.max(reach, 16))));
}

/** The share of one distribution that would have to move to make it the other. */
export function distance(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, share, k) => sum + Math.abs(share - b[k]), 0) / 2;
}
