import type { Instance } from './instance';
import type { Rows } from './matrix';

/** Shortest processing time first: the k-th longest job (from 0) gets weight ⌊k/M⌋ + 1. */
export function optimalK2({ m, durations }: Instance): number {
  const longestFirst = Float64Array.from(durations).sort().reverse();
  return longestFirst.reduce((sum, duration, k) => sum + (Math.floor(k / m) + 1) * duration, 0);
}

/** One of the schedules that reach `optimalK2`. */
export function optimalRows({ m, durations }: Instance): Rows {
  const shortestFirst = durations.map((_, i) => i + 1).sort((a, b) => durations[a - 1] - durations[b - 1]);
  const rows = Array.from({ length: m }, (): number[] => []);
  for (const [k, job] of shortestFirst.entries()) rows[k % m].push(job);
  return rows;
}

/** The greatest K2 of any schedule: all jobs on one processor, longest first. */
export function worstK2({ durations }: Instance): number {
  const shortestFirst = Float64Array.from(durations).sort();
  return shortestFirst.reduce((sum, duration, k) => sum + (k + 1) * duration, 0);
}

/** How far a value lies above the optimum, as a share of it. */
export function gap(value: number, optimum: number): number {
  return (value - optimum) / optimum;
}
