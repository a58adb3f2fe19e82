import { sum } from 'd3-array';
import { type Bins, binOf, type VisitsState } from '../../anneal/run/visits';
import { boltzmann, type Spectrum } from '../../theory/spectrum';

const MOST_BARS = 128;
const FEWEST_BARS = 16;

/** The first bar is the optimum alone. Each of the `count` others spans `width` values above it. */
export interface Bars {
  optimum: number;
  width: number;
  count: number;
  /** How many of the fine bins make one of those bars. */
  merged: number;
}

/** Bars over the optimum and the next `reach` fine bins. */
export function barsOver(fine: Bins, reach: number): Bars {
  const merged = Math.max(1, Math.ceil(reach / MOST_BARS));
  return {
    optimum: fine.first + fine.width - 1,
    width: fine.width * merged,
    count: Math.ceil(reach / merged),
    merged,
  };
}

export function sumByValue(bins: Bins, values: readonly number[], amounts: readonly number[]): Float64Array {
  const sums = new Float64Array(bins.count);
  for (const [k, value] of values.entries()) sums[binOf(bins, value)] += amounts[k];
  return sums;
}

export function heights(fine: Float64Array, { count, merged }: Bars): number[] {
  const others = Array.from({ length: count }, (_, bar) =>
    sum(fine.subarray(1 + bar * merged, 1 + (bar + 1) * merged)),
  );
  return [fine[0], ...others];
}

/** Enough fine bins beyond the first for nearly all of a distribution, in powers of two so that the axis seldom moves. */
function reachOf(chances: Float64Array): number {
  let reach = 0;
  for (let covered = chances[0]; covered < 0.995 && reach + 1 < chances.length; ) covered += chances[++reach];
  return Math.min(chances.length - 1, 2 ** Math.ceil(Math.log2(Math.max(reach, FEWEST_BARS))));
}

export interface VisitComparison {
  bars: Bars;
  /** For each bar: its exact chance, and its share of the steps. */
  chances: number[];
  shares: number[];
  visited: number;
  /** The share of the visits that would have to move to another bar to match theory, bars beyond the axis included. */
  apart: number;
}

export function compareVisits(
  fine: Bins,
  spectrum: Spectrum,
  temperature: number,
  visits: VisitsState | null,
): VisitComparison {
  const exact = sumByValue(fine, spectrum.values, boltzmann(spectrum, temperature));
  const visited = visits ? visits.countedTo - visits.since : 0;
  const seen = visits?.counts.map((count) => count / (visited || 1)) ?? new Float64Array(fine.count);
  const bars = barsOver(fine, Math.max(reachOf(exact), visited > 0 ? reachOf(seen) : 0));
  const all = { ...bars, count: Math.ceil((fine.count - 1) / bars.merged) };
  const [chances, shares] = [heights(exact, all), heights(seen, all)];
  const apart = sum(shares, (share, bar) => Math.abs(share - chances[bar])) / 2;
  const drawn = bars.count + 1;
  return { bars, chances: chances.slice(0, drawn), shares: shares.slice(0, drawn), visited, apart };
}
