import type { Durations } from '../../model/instance';
import type { Place, Rows } from '../../model/matrix';
import { type Packed, unpack } from './packed';

export interface JobFacts extends Place {
  job: number;
  duration: number;
  start: number;
  completion: number;
  weight: number;
}

/** A valid schedule with its times worked out, in flat arrays. Rows count from 0 here. */
export class Timetable {
  readonly jobs: Int32Array;
  readonly starts: Int32Array;
  /** Completion times, in the order of `jobs`. */
  readonly ends: Float64Array;
  readonly loads: Float64Array;
  /** Σ C_i over each row. */
  readonly completionSums: Float64Array;
  readonly makespan: number;
  readonly p: Durations;

  constructor({ jobs, starts }: Packed, p: Durations) {
    this.jobs = jobs;
    this.starts = starts;
    this.p = p;
    this.ends = new Float64Array(jobs.length);
    this.loads = new Float64Array(starts.length - 1);
    this.completionSums = new Float64Array(starts.length - 1);
    for (let row = 0; row < this.loads.length; row++) {
      let time = 0;
      let share = 0;
      for (let k = starts[row]; k < starts[row + 1]; k++) {
        time += p[jobs[k] - 1];
        share += time;
        this.ends[k] = time;
      }
      this.loads[row] = time;
      this.completionSums[row] = share;
    }
    this.makespan = this.loads.reduce((longest, load) => Math.max(longest, load), 0);
  }

  length(row: number): number {
    return this.starts[row + 1] - this.starts[row];
  }

  /** 0 beyond the end of the row. */
  jobAt(row: number, position: number): number {
    return position < this.length(row) ? this.jobs[this.starts[row] + position] : 0;
  }

  /** The time at which a position begins; the row's load for the position after its last job. */
  startAt(row: number, position: number): number {
    return position === 0 ? 0 : this.ends[this.starts[row] + position - 1];
  }

  /** The position that is running at a time; the row's length once it has finished. */
  positionAt(row: number, time: number): number {
    let low = 0;
    let high = this.length(row);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.ends[this.starts[row] + middle] <= time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  facts(job: number): JobFacts | null {
    const k = this.jobs.indexOf(job);
    if (k < 0) return null;
    const row = this.starts.findIndex((start) => start > k);
    const duration = this.p[job - 1];
    const completion = this.ends[k];
    return {
      job,
      row,
      column: k - this.starts[row - 1] + 1,
      duration,
      start: completion - duration,
      completion,
      weight: this.starts[row] - k,
    };
  }

  rows(): Rows {
    return unpack(this);
  }
}
