import type { Instance } from '../../../model/instance';
import { longestFirst } from '../../../model/longest-first';
import type { Rows } from '../../../model/matrix';
import type { Criterion } from '../criterion';
import type { Origin } from './tracker';

/**
 * An optimal schedule by branch and bound. Each branch gives the longest job that is left a row,
 * with some subset of the others behind it. Sets of jobs are bit masks, with the longest at bit 0.
 */
export function searchOptimum(criterion: Criterion, origin: Origin, instance: Instance): Rows {
  const { m, durations } = instance;
  const jobs = durations.map((_, i) => i + 1).sort((a, b) => durations[b - 1] - durations[a - 1]);
  const all = 2 ** jobs.length - 1;
  const work = new Float64Array(all + 1);
  for (let set = 1; set <= all; set++)
    work[set] = work[set & (set - 1)] + durations[jobs[31 - Math.clz32(set & -set)] - 1];

  const bound = criterion.bound(instance);
  let bestRows = longestFirst(instance);
  let best = criterion.value(bestRows, durations);
  const chosen: number[] = [];

  /** A job that is longer than an even share does best alone, and the rest share what is left. */
  const lightestAtMost = (set: number, rows: number): number =>
    work[set & -set] * rows > work[set]
      ? lightestAtMost(set & (set - 1), rows - 1)
      : Math.floor(work[set] / rows);

  /** `latest` and `earliest` are the greatest load and the least origin of the rows chosen so far. */
  const branch = (left: number, latest: number, earliest: number): void => {
    const free = m - chosen.length;
    const longest = left & -left;
    if (left === 0) {
      const value = latest - (origin === 'least-load' && free > 0 ? 0 : earliest);
      if (value >= best) return;
      best = value;
      bestRows = Array.from({ length: m }, (_, row) => jobs.filter((_job, bit) => (chosen[row] >> bit) & 1));
      return;
    }
    const atLeast = Math.max(latest, Math.ceil(work[left] / free), work[longest]);
    const atMost = Math.min(earliest, origin === 'least-load' ? lightestAtMost(left, free) : work[longest]);
    const others = left ^ longest;
    for (let behind = others; atLeast - atMost < best && best > bound; behind = (behind - 1) & others) {
      const load = work[longest | behind];
      chosen.push(longest | behind);
      branch(
        others ^ behind,
        Math.max(latest, load),
        Math.min(earliest, origin === 'least-load' ? load : work[longest]),
      );
      chosen.pop();
      // The last row has to take all that is left.
      if (behind === 0 || free === 1) break;
    }
  };
  branch(all, 0, origin === 'zero' ? 0 : Infinity);
  return bestRows;
}
