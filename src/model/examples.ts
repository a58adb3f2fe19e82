import type { Instance } from './instance';
import type { Rows } from './matrix';

export interface Example {
  instance: Instance;
  /** Null where the example starts from a random schedule. */
  schedule: Rows | null;
}

export const EXAMPLES = {
  opening: { instance: { m: 3, durations: [2, 19, 20, 13, 14, 13, 9, 7, 10, 16, 1, 4] }, schedule: null },
  example1: {
    instance: { m: 2, durations: [3, 2, 4, 1, 2] },
    schedule: [
      [1, 3],
      [2, 4, 5],
    ],
  },
  example2: { instance: { m: 1, durations: [1, 1, 1, 1] }, schedule: [[1, 0, 3]] },
  example3: {
    instance: { m: 2, durations: [2, 2, 2] },
    schedule: [
      [1, 2],
      [2, 3],
    ],
  },
  trap: {
    instance: { m: 2, durations: [11, 20, 28, 13, 29, 10] },
    schedule: [
      [1, 3, 5],
      [6, 4, 2],
    ],
  },
  /** Longest-first gives a makespan of 11, and the optimum is 9. */
  greedyMiss: { instance: { m: 3, durations: [5, 5, 4, 4, 3, 3, 3] }, schedule: null },
} as const satisfies Record<string, Example>;
