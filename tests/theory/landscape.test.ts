import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CRITERIA, CRITERION_IDS } from '../../src/anneal/criteria/criteria';
import { FlatSchedule } from '../../src/anneal/schedule/flat-schedule';
import { pack } from '../../src/anneal/schedule/packed';
import { EXAMPLES } from '../../src/model/examples';
import { deepestTrap, positionOf } from '../../src/theory/basins';
import { findLandscape } from '../../src/theory/landscape';
import { moveDeltas } from '../../src/theory/neighbours';
import { ALL_MOVES } from '../support/runs';
import { afterMove, allSchedules, instances, LITERAL, SEEDED } from '../support/truth';

const trap = { instance: EXAMPLES.trap.instance, criterion: 'k2' };
const valleysOf = ({ basins }) => basins.filter(({ children }) => children.length === 0);
const working = (rows) => new FlatSchedule(pack(rows));
const anyMoves = fc.subarray(Object.keys(ALL_MOVES), { minLength: 1 }).map((on) => ({
  insert: 0,
  swap: 0,
  reverse: 0,
  exchange: 0,
  ...Object.fromEntries(on.map((name) => [name, 1])),
}));

function neighboursOf(rows, moves) {
  const places = (extra) =>
    rows.flatMap((row, r) =>
      Array.from({ length: row.length + extra }, (_, j) => ({ row: r + 1, column: j + 1 })),
    );
  return Object.keys(moves)
    .filter((move) => moves[move] > 0)
    .flatMap((move) =>
      places(0).flatMap((from) =>
        places(move === 'insert' ? 1 : 0)
          .filter((to) => move === 'insert' || (to.row === from.row) !== (move === 'exchange'))
          .map((to) => afterMove(rows, { move, from, to })),
      ),
    )
    .filter((other) => other.join('|') !== rows.join('|'));
}

/** Always goes on from the lowest schedule at the edge of what it has seen, until it meets a better one. */
function searchBarrier(start, heightOf, moves) {
  const seen = new Set([start.join('|')]);
  const edge = [start];
  for (let highest = -Infinity; edge.length > 0; ) {
    const rows = edge.sort((a, b) => heightOf(b) - heightOf(a)).pop();
    if (heightOf(rows) < heightOf(start)) return highest;
    highest = Math.max(highest, heightOf(rows));
    edge.push(
      ...neighboursOf(rows, moves).filter((other) => !seen.has(other.join('|')) && seen.add(other.join('|'))),
    );
  }
  return null;
}

test('the Trap has its 16 checked basins, and one with exchange', () => {
  const landscape = findLandscape(trap, CRITERIA.k2.moves);
  const joins = valleysOf(landscape).map(({ floor, parent }) => `${floor}→${landscape.basins[parent].level}`);
  const times = (count, join) => Array(count).fill(join);
  expect(joins.sort()).toEqual([
    ...times(8, '186→196'),
    ...times(4, '188→196'),
    ...times(2, '194→198'),
    ...times(2, '194→200'),
  ]);
  expect(positionOf(landscape, working(EXAMPLES.trap.schedule), 194).barrier).toBe(198);
  expect(deepestTrap(landscape)).toBe(8);
  expect(landscape.basins.flatMap(({ sizes }) => sizes).reduce((sum, [, count]) => sum + count, 0)).toBe(
    5040,
  );
  expect(valleysOf(findLandscape(trap, ALL_MOVES))).toMatchObject([{ floor: 186 }]);
});

test.each(CRITERION_IDS)(
  'barriers and the Δ of all moves equal those of an independent search: %s',
  (criterion) => {
    fc.assert(
      fc.property(instances(4, 3, 30), anyMoves, (instance, moves) => {
        const heightOf = (rows) => LITERAL[criterion](rows, instance.durations);
        const landscape = findLandscape({ instance, criterion }, moves);
        const all = allSchedules(instance.durations.length, instance.m).sort(
          (a, b) => heightOf(a) - heightOf(b),
        );
        // The optima are slow to search from and have no barrier, so a few of them do.
        for (const rows of all.filter((own, k) => k < 2 || heightOf(own) > heightOf(all[0]))) {
          const schedule = working(rows);
          const { barrier, valley } = positionOf(landscape, schedule, heightOf(rows));
          expect(barrier).toBe(searchBarrier(rows, heightOf, moves));
          expect(heightOf(landscape.basins[valley].rows)).toBeLessThanOrEqual(heightOf(rows));
          const tracker = CRITERIA[criterion].track(schedule, instance.durations);
          tracker.evaluate();
          const deltas = neighboursOf(rows, moves).map((other) => heightOf(other) - heightOf(rows));
          expect(new Set(moveDeltas(schedule, tracker, moves))).toEqual(new Set(deltas));
        }
      }),
      { ...SEEDED, numRuns: 20 },
    );
  },
);
