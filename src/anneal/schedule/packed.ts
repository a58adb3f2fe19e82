import type { Rows } from '../../model/matrix';

/** A schedule in two flat arrays, cheap to copy and to send between threads. */
export interface Packed {
  /** Job numbers, row after row. */
  readonly jobs: Int32Array;
  /** Row m (from 0) is `jobs[starts[m]…starts[m + 1] − 1]`. */
  readonly starts: Int32Array;
}

export function pack(rows: Rows): Packed {
  const starts = new Int32Array(rows.length + 1);
  for (const [m, row] of rows.entries()) starts[m + 1] = starts[m] + row.length;
  const jobs = new Int32Array(starts[rows.length]);
  for (const [m, row] of rows.entries()) jobs.set(row, starts[m]);
  return { jobs, starts };
}

export function unpack({ jobs, starts }: Packed): number[][] {
  return Array.from({ length: starts.length - 1 }, (_, m) =>
    Array.from(jobs.subarray(starts[m], starts[m + 1])),
  );
}

/** C1–C3 in O(N): packed rows have no padding, so they are valid when they hold each job once. */
export function isValidPacked({ jobs }: Packed, n: number): boolean {
  if (jobs.length !== n) return false;
  const seen = new Uint8Array(n + 1);
  for (let k = 0; k < n; k++) {
    const job = jobs[k];
    if (job < 1 || job > n || seen[job]) return false;
    seen[job] = 1;
  }
  return true;
}
