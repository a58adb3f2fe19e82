import { deviation, mean, quantileSorted } from 'd3-array';

export interface Quartiles {
  lower: number;
  median: number;
  upper: number;
}

/** By linear interpolation, as Excel's QUARTILE.INC. The values must not be empty. */
export function quartiles(values: readonly number[]): Quartiles {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share: number): number => quantileSorted(sorted, share) ?? NaN;
  return { lower: at(0.25), median: at(0.5), upper: at(0.75) };
}

const Z_95 = 1.959963984540054;

/** Wilson's 95% interval for a share. Unlike the usual ±, it is sound at 0% and 100%. */
export function wilsonInterval(hits: number, trials: number): [number, number] {
  const z2 = Z_95 ** 2;
  const centre = (hits + z2 / 2) / (trials + z2);
  const half = (Z_95 * Math.sqrt((hits * (trials - hits)) / trials + z2 / 4)) / (trials + z2);
  return [hits === 0 ? 0 : centre - half, hits === trials ? 1 : centre + half];
}

export type Interval = [low: number, high: number];

/** A figure with its 95% interval, which is null where the runs are too few. */
export interface Estimated {
  value: number;
  interval: Interval | null;
}

export const FEWEST_FOR_MEDIAN = 6;

/** The interval lies between two order statistics, so it holds for any distribution, ties included. */
export function estimateMedian(values: readonly number[]): Estimated {
  const sorted = values.toSorted((a, b) => a - b);
  const n = sorted.length;
  // How many values may be left beyond each end: the binomial tail must stay within 2.5%.
  let beyond = -1;
  for (let chance = 0.5 ** n, tail = chance; tail <= 0.025; tail += chance) {
    beyond++;
    chance *= (n - beyond) / (beyond + 1);
  }
  return {
    value: quartiles(sorted).median,
    interval: beyond < 0 ? null : [sorted[beyond], sorted[n - 1 - beyond]],
  };
}

/** The 97.5% point of Student's t. From five degrees of freedom, its series in 1/ν is good to 0.001. */
function studentPoint(freedom: number): number {
  const series = [Z_95, 2.372271, 2.822499, 2.55585, 1.589534];
  return (
    [12.7062, 4.3027, 3.1824, 2.7764].at(freedom - 1) ??
    series.reduce((sum, term, power) => sum + term / freedom ** power, 0)
  );
}

/** Student's interval, for values that cannot be negative. */
export function estimateMean(values: readonly number[]): Estimated {
  const value = mean(values) ?? NaN;
  if (values.length < 2) return { value, interval: null };
  const half = (studentPoint(values.length - 1) * (deviation(values) ?? 0)) / Math.sqrt(values.length);
  return { value, interval: [Math.max(0, value - half), value + half] };
}
