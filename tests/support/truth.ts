/** Independent truth for the tests: plain arrays and brute force, sharing no code with the product. */
import fc from 'fast-check';

export const SEEDED = { seed: 20260101, numRuns: 200 };

export function literalK2(rows, p) {
  let total = 0;
  for (const row of rows) for (const [j, job] of row.entries()) total += (row.length - j) * p[job - 1];
  return total;
}

/** Every valid schedule, built by putting each job into every slot. */
export function allSchedules(n, m) {
  let schedules = [Array.from({ length: m }, () => [])];
  for (let job = 1; job <= n; job++) {
    schedules = schedules.flatMap((rows) =>
      rows.flatMap((row, r) =>
        Array.from({ length: row.length + 1 }, (_, j) => rows.with(r, row.toSpliced(j, 0, job))),
      ),
    );
  }
  return schedules;
}

/** The schedule after a recorded step's move, made with array methods. */
export function afterMove(rows, { move, from, to }) {
  const next = rows.map((row) => [...row]);
  const [a, i, b, j] = [next[from.row - 1], from.column - 1, next[to.row - 1], to.column - 1];
  if (move === 'insert') {
    const job = a[i];
    a[i] = 0;
    b.splice(j, 0, job);
    return next.map((row) => row.filter(Boolean));
  }
  if (move === 'reverse') {
    const first = Math.min(i, j);
    a.splice(first, 0, ...a.splice(first, Math.abs(i - j) + 1).reverse());
  } else [a[i], b[j]] = [b[j], a[i]];
  return next;
}

export const instances = (maxJobs, maxProcessors, longest = 100) =>
  fc.record({
    m: fc.integer({ min: 1, max: maxProcessors }),
    durations: fc.array(fc.integer({ min: 1, max: longest }), {
      minLength: 1,
      maxLength: maxJobs,
      size: 'max',
    }),
  });

const loadsOf = (rows, p) => rows.map((row) => row.reduce((load, job) => load + p[job - 1], 0));
const completionsOf = (rows, p) =>
  rows.flatMap((row) =>
    loadsOf(
      row.map((_, j) => row.slice(0, j + 1)),
      p,
    ),
  );
const spreadOf = (values) => Math.max(...values) - Math.min(...values);

/** Each criterion by its definition. */
export const LITERAL = {
  k2: literalK2,
  makespan: (rows, p) => Math.max(...loadsOf(rows, p)),
  'completion-spread': (rows, p) => spreadOf(completionsOf(rows, p)),
  'load-spread': (rows, p) => spreadOf(loadsOf(rows, p)),
};
