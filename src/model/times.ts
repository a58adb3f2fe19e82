import type { Durations } from './instance';
import type { Matrix } from './matrix';

/** C_i for every job (at index i − 1): the prefix sums along each row. */
export function completionTimes(R: Matrix, p: Durations): number[] {
  const C = new Array<number>(p.length).fill(0);
  for (const row of R) {
    let time = 0;
    for (const job of row) {
      if (job === 0) continue;
      time += p[job - 1];
      C[job - 1] = time;
    }
  }
  return C;
}

/** S_i = C_i − p_i. */
export function startTimes(R: Matrix, p: Durations): number[] {
  return completionTimes(R, p).map((completion, i) => completion - p[i]);
}

/** T_m: the total duration of each row. */
export function loads(R: Matrix, p: Durations): number[] {
  return R.map((row) => row.reduce((load, job) => (job === 0 ? load : load + p[job - 1]), 0));
}

/** T = max T_m. */
export function makespan(R: Matrix, p: Durations): number {
  return loads(R, p).reduce((longest, load) => Math.max(longest, load), 0);
}

/** K3 = max T_m − min T_m. An idle processor has load 0. */
export function loadSpread(R: Matrix, p: Durations): number {
  return makespan(R, p) - loads(R, p).reduce((least, load) => Math.min(least, load));
}

/** K1 = max C_i − min C_i. */
export function completionSpread(R: Matrix, p: Durations): number {
  return makespan(R, p) - completionTimes(R, p).reduce((first, completion) => Math.min(first, completion));
}

/** K2 = Σ C_i. */
export function objectiveK2(R: Matrix, p: Durations): number {
  return completionTimes(R, p).reduce((sum, completion) => sum + completion, 0);
}
