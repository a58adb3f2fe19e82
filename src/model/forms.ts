import type { Durations } from './instance';
import type { Matrix } from './matrix';

/** h[i − 1][m − 1]: how many times job i stands in row m. */
export function assignment(R: Matrix, n: number): number[][] {
  return Array.from({ length: n }, (_, i) => R.map((row) => row.filter((job) => job === i + 1).length));
}

/** System H: Σ_m h_im = 1 for every job, and Σ_i Σ_m h_im = N. */
export function satisfiesH(h: readonly (readonly number[])[]): boolean {
  const sums = h.map((counts) => counts.reduce((sum, count) => sum + count, 0));
  return sums.every((sum) => sum === 1) && sums.reduce((total, sum) => total + sum, 0) === h.length;
}

/** One x_mji that equals 1, with indices from 1. Every x that is not listed is 0. */
export interface One {
  m: number;
  j: number;
  i: number;
}

export function linearForm(R: Matrix): One[] {
  return R.flatMap((row, m) => row.flatMap((i, j) => (i === 0 ? [] : [{ m: m + 1, j: j + 1, i }])));
}

/** Each job has one 1, each cell at most one, and no cell is fuller than the one before it. */
export function satisfiesLinearForm(x: readonly One[], n: number): boolean {
  const inCell = (m: number, j: number): number => x.filter((one) => one.m === m && one.j === j).length;
  const ofJob = (i: number): number => x.filter((one) => one.i === i).length;
  return (
    x.length === n &&
    Array.from({ length: n }, (_, i) => ofJob(i + 1)).every((count) => count === 1) &&
    x.every(({ m, j }) => inCell(m, j) <= 1 && (j === 1 || inCell(m, j - 1) >= inCell(m, j)))
  );
}

function work(x: readonly One[], p: Durations): number {
  return x.reduce((sum, { i }) => sum + p[i - 1], 0);
}

/** T_m = Σ_j Σ_i p_i x_mji. */
export function linearLoad(x: readonly One[], p: Durations, m: number): number {
  const inRow = x.filter((one) => one.m === m);
  return work(inRow, p);
}

/** C_i = Σ_m Σ_j x_mji Σ_{t≤j} Σ_i' p_i' x_mti'. */
export function linearCompletion(x: readonly One[], p: Durations, i: number): number {
  const upTo = ({ m, j }: One): One[] => x.filter((one) => one.m === m && one.j <= j);
  return x.filter((one) => one.i === i).reduce((sum, one) => sum + work(upTo(one), p), 0);
}
