import type { Instance } from './instance';
import type { Rows } from './matrix';

/** LPT: the jobs from longest to shortest, each to the row that is least loaded so far. */
export function longestFirst({ m, durations }: Instance): Rows {
  const jobs = durations.map((_, i) => i + 1).sort((a, b) => durations[b - 1] - durations[a - 1]);
  const rows = Array.from({ length: m }, (): number[] => []);
  const loads = new Float64Array(m);
  const isLighter = (a: number, b: number): boolean =>
    loads[a] < loads[b] || (loads[a] === loads[b] && a < b);
  // A binary heap of the rows, with the lightest on top. Only the top ever changes, and only sinks.
  const heap = rows.map((_, row) => row);
  for (const job of jobs) {
    const row = heap[0];
    rows[row].push(job);
    loads[row] += durations[job - 1];
    let at = 0;
    for (let child = 1; child < m; child = 2 * at + 1) {
      if (child + 1 < m && isLighter(heap[child + 1], heap[child])) child++;
      if (isLighter(row, heap[child])) break;
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = row;
  }
  return rows;
}
