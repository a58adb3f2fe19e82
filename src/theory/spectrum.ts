import type { Criterion } from '../anneal/criteria/criterion';
import type { Instance } from '../model/instance';

/** How many valid matrices have each value; `values` ascend. */
export interface Spectrum {
  values: number[];
  counts: number[];
  total: number;
}

/** Every way to split n jobs into at most m rows, longest row first. */
function* rowLengths(n: number, m: number, longest = n): Generator<number[]> {
  if (n === 0) yield [];
  else if (m > 0) {
    for (let first = Math.min(n, longest); first >= 1; first--) {
      for (const others of rowLengths(n - first, m - 1, first)) yield [first, ...others];
    }
  }
}

/** In how many ways rows of these lengths can be given to m processors. */
function placements(lengths: number[], m: number): number {
  let ways = 1;
  lengths.forEach((length, k) => {
    ways = (ways * (m - k)) / (k - lengths.indexOf(length) + 1);
  });
  return ways;
}

/** Counts every valid matrix. Those that differ only in the order of rows are counted together. */
export function enumerate({ m, durations }: Instance, criterion: Criterion): Spectrum {
  const counts = new Map<number, number>();
  for (const lengths of rowLengths(durations.length, m)) {
    const ways = placements(lengths, m);
    // One idle row stands for all of them.
    const rows = [...lengths, ...(lengths.length < m ? [0] : [])].map((length) => new Array<number>(length));
    const taken = durations.map(() => false);
    const fill = (row: number, column: number): void => {
      if (row === rows.length) {
        const value = criterion.value(rows, durations);
        counts.set(value, (counts.get(value) ?? 0) + ways);
      } else if (column === rows[row].length) fill(row + 1, 0);
      else {
        for (let i = 0; i < durations.length; i++) {
          if (taken[i]) continue;
          taken[i] = true;
          rows[row][column] = i + 1;
          fill(row, column + 1);
          taken[i] = false;
        }
      }
    };
    fill(0, 0);
  }
  const sorted = [...counts].sort(([a], [b]) => a - b);
  return {
    values: sorted.map(([value]) => value),
    counts: sorted.map(([, count]) => count),
    total: sorted.reduce((sum, [, count]) => sum + count, 0),
  };
}

/** The chance of each value in equilibrium: in proportion to its count times exp(−value/T). */
export function boltzmann({ values, counts }: Spectrum, temperature: number): number[] {
  // Measured from the optimum, so that nothing underflows to 0/0 in the cold.
  const weights = values.map(
    (value, k) => counts[k] * (k === 0 ? 1 : Math.exp((values[0] - value) / temperature)),
  );
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  return weights.map((weight) => weight / total);
}
