import { CRITERIA, type Problem } from '../anneal/criteria/criteria';
import { FlatSchedule } from '../anneal/schedule/flat-schedule';
import { applyMove, type MoveWeights } from '../anneal/schedule/moves';
import { pack } from '../anneal/schedule/packed';
import type { Rows } from '../model/matrix';
import { type Basin, indexOfMatrix, keyOf, type Landscape } from './basins';
import { someMove } from './neighbours';

/** Every valid matrix, by putting each job into every slot. Rows that stay the same are shared. */
function allMatrices(n: number, m: number): Rows[] {
  let all: Rows[] = [Array.from({ length: m }, () => [])];
  for (let job = 1; job <= n; job++) {
    all = all.flatMap((rows) =>
      rows.flatMap((row, r) => [...row, 0].map((_, j) => rows.with(r, row.toSpliced(j, 0, job)))),
    );
  }
  return all;
}

/** Sets that can be joined, each known by one of its members. */
class Partition {
  private readonly leader: Int32Array;

  constructor(size: number) {
    this.leader = Int32Array.from({ length: size }, (_, k) => k);
  }

  find(member: number): number {
    const { leader } = this;
    let at = member;
    while (leader[at] !== at) at = leader[at] = leader[leader[at]];
    return at;
  }

  join(a: number, b: number): void {
    this.leader[this.find(a)] = this.find(b);
  }
}

/** The barrier tree of a problem that `hasLandscape`: its matrices are flooded from below, level by level. */
export function findLandscape({ instance, criterion }: Problem, moves: MoveWeights): Landscape {
  const { m, durations } = instance;
  const all = allMatrices(durations.length, m);
  const schedule = new FlatSchedule(pack(all[0]));
  const matrices = all
    .map((rows) => {
      schedule.load(pack(rows));
      return { rows, key: keyOf(schedule), value: CRITERIA[criterion].value(rows, durations) };
    })
    .sort((a, b) => a.key - b.key);
  const keys = Float64Array.from(matrices, ({ key }) => key);
  const values = Float64Array.from(matrices, ({ value }) => value);
  const neighboursUpTo = (level: number, matrix: number): number[] => {
    const found: number[] = [];
    schedule.load(pack(matrices[matrix].rows));
    someMove(schedule, moves, (move) => {
      applyMove(schedule, move);
      const other = indexOfMatrix(keys, schedule);
      if (values[other] <= level) found.push(other);
      applyMove(schedule, move.invert());
      return false;
    });
    return found;
  };

  const byLevel = new Map<number, number[]>();
  for (const [matrix, { value }] of matrices.entries()) {
    if (!byLevel.has(value)) byLevel.set(value, []);
    byLevel.get(value)?.push(matrix);
  }
  const basins: Basin[] = [];
  const basinOf = new Int32Array(keys.length);
  const valleyOf = new Int32Array(keys.length).fill(-1);
  const lakes = new Partition(keys.length);
  /** By a lake's leader. */
  const basinOfLake = new Int32Array(keys.length);

  for (const [level, flooded] of [...byLevel].sort(([a], [b]) => a - b)) {
    const around = flooded.map((matrix) => neighboursUpTo(level, matrix));
    const below = around.map((others) => others.filter((other) => values[other] < level));
    // Read before any lakes join.
    const reached = below.map((others) => others.map((other) => basinOfLake[lakes.find(other)]));
    for (const [k, matrix] of flooded.entries()) for (const other of around[k]) lakes.join(matrix, other);

    const groups = new Map<number, { members: number[]; older: Set<number> }>();
    for (const [k, matrix] of flooded.entries()) {
      const lake = lakes.find(matrix);
      const group = groups.get(lake) ?? { members: [], older: new Set<number>() };
      group.members.push(matrix);
      for (const basin of reached[k]) group.older.add(basin);
      groups.set(lake, group);
      if (below[k].length > 0)
        valleyOf[matrix] = valleyOf[below[k].reduce((a, b) => (values[b] < values[a] ? b : a))];
    }
    for (const [lake, { members, older }] of groups) {
      const children = [...older].sort((a, b) => basins[a].floor - basins[b].floor || a - b);
      const index = children.length === 1 ? children[0] : basins.length;
      if (children.length !== 1) {
        const { floor, valley } = children.length > 0 ? basins[children[0]] : { floor: level, valley: index };
        basins.push({
          level,
          floor,
          valley,
          children,
          parent: -1,
          rows: matrices[members[0]].rows,
          sizes: [],
        });
        for (const child of children) basins[child].parent = index;
      }
      basins[index].sizes.push([level, members.length]);
      basinOfLake[lake] = index;
      for (const matrix of members) {
        basinOf[matrix] = index;
        if (valleyOf[matrix] < 0) valleyOf[matrix] = basins[index].valley;
      }
    }
  }
  return { basins, keys, basinOf, valleyOf };
}
