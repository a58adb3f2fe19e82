/** R: row m lists the jobs of processor m in running order, padded with zeros. */
export type Matrix = readonly (readonly number[])[];

/** A valid schedule without its padding, which takes O(N + M) memory. */
export type Rows = readonly (readonly number[])[];

/** Text that is not a number is kept as it was typed, and breaks C1. */
export type Cell = number | string;

/** A matrix under construction: it may break C1–C3, and its trailing zeros may be left out. */
export type Draft = readonly (readonly Cell[])[];

/** A place in the matrix, counted from 1 as the user sees it. */
export interface Place {
  row: number;
  column: number;
}

export function toMatrix(rows: Rows, n: number): number[][] {
  return rows.map((row) => Array.from({ length: n }, (_, j) => row[j] ?? 0));
}

export function withoutPadding<Value extends Cell>(R: readonly (readonly Value[])[]): Value[][] {
  return R.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== 0) + 1));
}

/** N! · C(N + M − 1, M − 1), as a decimal logarithm because it soon outgrows a double. */
export function log10MatrixCount(n: number, m: number): number {
  let logarithm = 0;
  for (let k = 0; k < n; k++) logarithm += Math.log10(m + k);
  return logarithm;
}
