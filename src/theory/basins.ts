import type { WorkingSchedule } from '../anneal/schedule/working-schedule';
import type { Rows } from '../model/matrix';

/**
 * A lake between the level at which it appears and that at which it joins another. One without
 * children is a _valley_, whose floor is a local minimum or a plateau of them.
 */
export interface Basin {
  /** A valley's floor, or the height of the lowest pass between the children. */
  level: number;
  /** The lowest value in it and in its children, and the valley that has it. */
  floor: number;
  valley: number;
  /** Deepest first. */
  children: number[];
  /** −1 at the top. Moves that cannot reach every matrix leave several tops. */
  parent: number;
  /** A schedule at `level`. */
  rows: Rows;
  /** How many matrices it gains at each level, without those of its children. */
  sizes: [level: number, matrices: number][];
}

export interface Landscape {
  /** Children come before their parents. */
  basins: Basin[];
  /** One for each matrix, ascending. The other two tables follow this order. */
  keys: Float64Array;
  /** The basin that holds a matrix when the water is level with it. */
  basinOf: Int32Array;
  /** The valley into which it drains. */
  valleyOf: Int32Array;
}

/** A number for each matrix: one digit a job, naming the job behind it or else its row. */
export function keyOf(schedule: WorkingSchedule): number {
  const { n, m, length } = schedule;
  let key = 0;
  for (let row = 0; row < m; row++) {
    let behind = n + row;
    for (let rank = 1; rank <= length[row]; rank++) {
      const job = schedule.jobAt(row, rank) - 1;
      let digit = behind;
      for (let place = 0; place < job; place++) digit *= n + m;
      key += digit;
      behind = job;
    }
  }
  return key;
}

export function indexOfMatrix(keys: Float64Array, schedule: WorkingSchedule): number {
  // Written out, as it runs for every move of every matrix and d3's calls a comparator.
  const key = keyOf(schedule);
  let low = 0;
  for (let high = keys.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (keys[middle] < key) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * The lowest level that a path must cross to get from a value in a basin to a lower one.
 * Null if there is no such path.
 */
export function barrierFrom({ basins }: Landscape, basin: number, value: number): number | null {
  let at = basin;
  while (at >= 0 && basins[at].floor >= value) at = basins[at].parent;
  return at < 0 ? null : Math.max(value, basins[at].level);
}

export interface Position {
  basin: number;
  valley: number;
  barrier: number | null;
}

export function positionOf(landscape: Landscape, schedule: WorkingSchedule, value: number): Position {
  const matrix = indexOfMatrix(landscape.keys, schedule);
  const basin = landscape.basinOf[matrix];
  return { basin, valley: landscape.valleyOf[matrix], barrier: barrierFrom(landscape, basin, value) };
}

/** The greatest climb that any valley needs to get to a lower one; 0 if none is a trap. */
export function deepestTrap(landscape: Landscape): number {
  return landscape.basins.reduce(
    (deepest, { children, floor }, basin) =>
      children.length > 0
        ? deepest
        : Math.max(deepest, (barrierFrom(landscape, basin, floor) ?? floor) - floor),
    0,
  );
}
