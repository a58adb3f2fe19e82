import type { Durations } from './instance';
import { type Cell, type Draft, type Matrix, type Place, type Rows, withoutPadding } from './matrix';

export function isInRange(cell: Cell, n: number): cell is number {
  return typeof cell === 'number' && Number.isInteger(cell) && cell >= 0 && cell <= n;
}

/** C1–C3 in one pass over the cells. Trailing zeros may be left out, which makes it O(N + M). */
export function isValid(R: Matrix, p: Durations): boolean {
  return satisfiesConditions(R, p.length);
}

function satisfiesConditions(R: Draft, n: number): R is Matrix {
  const count = new Uint32Array(n + 1);
  for (const row of R) {
    let afterZero = false;
    for (const cell of row) {
      if (!isInRange(cell, n)) return false; // C1
      if (cell === 0) afterZero = true;
      else if (afterZero)
        return false; // C3
      else count[cell]++;
    }
  }
  for (let job = 1; job <= n; job++) if (count[job] !== 1) return false; // C2
  return true;
}

/** The draft as a schedule without padding, or null if it breaks C1–C3. */
export function asRows(R: Draft, n: number): Rows | null {
  return satisfiesConditions(R, n) ? withoutPadding(R) : null;
}

export type Violation =
  | { condition: 'C1'; code: 'out-of-range'; cells: Place[]; value: Cell }
  | { condition: 'C2'; code: 'repeated'; cells: Place[]; job: number }
  | { condition: 'C2'; code: 'missing'; cells: Place[]; job: number }
  | { condition: 'C3'; code: 'after-zero'; cells: Place[]; job: number };

/** Only job N is missing, and a zero or a −1 stands where a job or padding would. */
export function looksNumberedFromZero(violations: readonly Violation[], n: number): boolean {
  const [missing, ...others] = violations.filter(({ condition }) => condition === 'C2');
  return missing?.code === 'missing' && missing.job === n && others.length === 0 && violations.length > 1;
}

/** Everything that is wrong with a draft, ordered by condition. Empty exactly when it is valid. */
export function findViolations(R: Draft, n: number): Violation[] {
  const range: Violation[] = [];
  const contiguity: Violation[] = [];
  const places: (Place[] | undefined)[] = new Array(n + 1);
  R.forEach((row, m) => {
    let afterZero = false;
    row.forEach((cell, j) => {
      const place = { row: m + 1, column: j + 1 };
      if (cell === 0) afterZero = true;
      else if (!isInRange(cell, n)) {
        range.push({ condition: 'C1', code: 'out-of-range', cells: [place], value: cell });
      } else {
        places[cell] ??= [];
        places[cell].push(place);
        if (afterZero) contiguity.push({ condition: 'C3', code: 'after-zero', cells: [place], job: cell });
      }
    });
  });
  const uniqueness: Violation[] = [];
  for (let job = 1; job <= n; job++) {
    const cells = places[job] ?? [];
    if (cells.length === 0) uniqueness.push({ condition: 'C2', code: 'missing', cells, job });
    if (cells.length > 1) uniqueness.push({ condition: 'C2', code: 'repeated', cells, job });
  }
  return [...range, ...uniqueness, ...contiguity];
}
