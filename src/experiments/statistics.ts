import { quantileSorted } from 'd3-array';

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
