import type { Origins } from './align';
import { type Durations, type Instance, keptIds } from './instance';
import { type Cell, type Draft, type Place, type Rows, withoutPadding } from './matrix';
import { loads } from './times';
import { isInRange } from './validity';

/** Writes a block of cells with its top left corner at a place. */
export function withBlock(R: Draft, { row, column }: Place, block: Draft): Draft {
  return R.map((cells, m) => {
    const written = block[m + 1 - row];
    if (!written) return cells;
    const length = Math.max(cells.length, column - 1 + written.length);
    return withoutPadding([
      Array.from({ length }, (_, j): Cell => written[j + 1 - column] ?? cells[j] ?? 0),
    ])[0];
  });
}

/** Moves a job so that it ends up at `to`. */
export function withJobMoved(rows: Rows, from: Place, to: Place): Rows {
  const job = rows[from.row - 1][from.column - 1];
  const without = rows.with(from.row - 1, rows[from.row - 1].toSpliced(from.column - 1, 1));
  return without.with(to.row - 1, without[to.row - 1].toSpliced(to.column - 1, 0, job));
}

/** Adds jobs at the ends of rows, each to the row that is then least loaded. */
export function withJobsAppended(R: Draft, jobs: readonly number[], p: Durations): Cell[][] {
  const rows = R.map((row) => [...row]);
  const load = loads(
    R.map((row) => row.filter((cell) => isInRange(cell, p.length))),
    p,
  );
  // Dealing a whole round at a time keeps a great many jobs quick.
  const dealt = jobs.length * rows.length > 1e6 ? rows.length : 1;
  for (let k = 0; k < jobs.length; k += dealt) {
    const lightestFirst = rows.map((_, m) => m).sort((a, b) => load[a] - load[b]);
    for (const [turn, job] of jobs.slice(k, k + dealt).entries()) {
      rows[lightestFirst[turn]].push(job);
      load[lightestFirst[turn]] += p[job - 1];
    }
  }
  return rows;
}

/** The nearest valid schedule: each job keeps its first place, gaps close, and missing jobs are added. */
export function repaired(R: Draft, p: Durations): Draft {
  const placed = new Set<Cell>([0]);
  const kept = R.map((row) =>
    row.filter((cell) => isInRange(cell, p.length) && !placed.has(cell) && placed.add(cell)),
  );
  const missing = p.map((_, i) => i + 1).filter((job) => !placed.has(job));
  return withJobsAppended(kept, missing, p);
}

/** The jobs that stayed keep their names and ids. A new job takes the id after the greatest. */
export function withDurations({ m, names, ids }: Instance, durations: Durations, origins: Origins): Instance {
  let greatest = ids?.reduce((a, b) => Math.max(a, b)) ?? 0;
  return {
    m,
    durations,
    ...(names && { names: origins.map((origin) => names[origin - 1] ?? '') }),
    ...keptIds(ids && origins.map((origin) => ids[origin - 1] ?? ++greatest)),
  };
}

/** Takes a job out and renumbers the later ones. */
export function withoutJob(R: Draft, job: number): Draft {
  const renumber = (cell: Cell): Cell => (typeof cell === 'number' && cell > job ? cell - 1 : cell);
  return withoutPadding(R.map((row) => row.filter((cell) => cell !== job).map(renumber)));
}

/**
 * Fits a schedule for `oldN` jobs to a new instance, keeping every place that still exists.
 * Without `origins`, jobs keep their numbers.
 */
export function refitted(
  R: Draft,
  oldN: number,
  m: number,
  p: Durations,
  origins: Origins = p.map((_, i) => (i < oldN ? i + 1 : 0)),
): Draft {
  const numbers = new Uint32Array(oldN + 1);
  const added: number[] = [];
  for (const [i, origin] of origins.entries()) {
    if (origin === 0) added.push(i + 1);
    else numbers[origin] = i + 1;
  }
  const renumbered = R.map((row) =>
    row.flatMap((cell): Cell | Cell[] => (cell !== 0 && isInRange(cell, oldN) ? numbers[cell] || [] : cell)),
  );
  const kept = withoutPadding(Array.from({ length: m }, (_, row) => renumbered[row] ?? []));
  const displaced = renumbered.slice(m).flatMap((row) => row.filter((cell) => isInRange(cell, p.length)));
  const placed = new Set<Cell>([0, ...kept.flat()]);
  return withJobsAppended(
    kept,
    [...displaced, ...added].filter((job) => !placed.has(job) && placed.add(job)),
    p,
  );
}
