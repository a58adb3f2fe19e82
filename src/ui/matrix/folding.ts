/** Far to the right there are only zeros, and a browser cannot scroll over all of them. */
const SPARE_COLUMNS = 2000;

/** Enough for most rows of a run, and for the zero after them. */
export function usualColumns(n: number, m: number): number {
  return Math.ceil(n / m + 0.7 * Math.sqrt(n / m));
}

/** The columns of the whole matrix. An invalid draft may have more than N. */
export function fullColumns(n: number, longest: number): number {
  return Math.max(longest, Math.min(n, (Math.ceil(longest / SPARE_COLUMNS) + 1) * SPARE_COLUMNS));
}

/**
 * The columns that are left when the trailing zeros fold: every job, and a zero to type into after each
 * row. The `previous` number stands while it will do, so that the cells keep still during a run.
 */
export function foldedColumns(n: number, m: number, longest: number, previous: number): number {
  const needed = Math.max(usualColumns(n, m), longest + 1);
  const columns = previous >= needed && previous <= needed + Math.max(1, needed / 4) ? previous : needed;
  // The mark of a fold is about as wide as the few zeros that it would stand for.
  return columns + 2 >= n ? Math.max(n, longest) : columns;
}
