import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { CRITERIA, CRITERION_IDS } from '../../src/anneal/criteria/criteria';
import {
  findReference,
  gapOf,
  knownOptimum,
  shareAbove,
  verdictOn,
} from '../../src/anneal/criteria/reference';
import { Run } from '../../src/anneal/run/run';
import { recordLastStep } from '../../src/anneal/run/step-record';
import { Timeline } from '../../src/anneal/run/timeline';
import { pack } from '../../src/anneal/schedule/packed';
import { Timetable } from '../../src/anneal/schedule/timetable';
import { DEFAULT_SETTINGS, withCriterion } from '../../src/anneal/settings';
import { completionSpread, isValid, loadSpread, longestFirst, makespan, solve } from '../../src/index';
import { EXAMPLES } from '../../src/model/examples';
import { enumerate } from '../../src/theory/spectrum';
import { ALL_MOVES, currentRows, inputFor, observed, randomInstance } from '../support/runs';
import { afterMove, allSchedules, instances, LITERAL, SEEDED } from '../support/truth';

const HARD = ['makespan', 'completion-spread', 'load-spread'];
/** Short durations make ties, which is where a maximum is hard to keep. */
const anyLength = (n, m) => fc.oneof(instances(n, m, 3), instances(n, m, 100));

test('rows of (3, 2) and (1, 10) have a completion spread of 10 and a load spread of 6', () => {
  const R = [
    [1, 2, 0, 0],
    [3, 4, 0, 0],
  ];
  expect([completionSpread, loadSpread, makespan].map((value) => value(R, [3, 2, 1, 10]))).toEqual([
    10, 6, 11,
  ]);
});

test.each([
  [EXAMPLES.example1.instance, [6, 3, 0], 6],
  [EXAMPLES.trap.instance, [57, 30, 3], 58],
  [EXAMPLES.opening.instance, [43, 27, 1], 44],
  [{ m: 3, durations: [5, 5, 4, 4, 3, 3, 3] }, [9, 6, 0], 11],
  [{ m: 2, durations: [3, 2, 1, 10] }, [10, 6, 4], 10],
  [{ m: 2, durations: [18, 12, 22, 22] }, [40, 18, 6], 40],
  [{ m: 3, durations: [7, 4] }, [7, 3, 7], 7],
])('the optima of %j are %j, and longest-first has makespan %i', (instance, optima, lpt) => {
  expect(HARD.map((id) => findReference(CRITERIA[id], instance).value)).toEqual(optima);
  expect(HARD.map((criterion) => solve({ instance, settings: { criterion } }).best)).toEqual(optima);
  expect(makespan(longestFirst(instance), instance.durations)).toBe(lpt);
});

test('longest-first always takes the first of the least loaded rows', () => {
  fc.assert(
    fc.property(anyLength(40, 12), ({ m, durations }) => {
      const rows = Array.from({ length: m }, () => []);
      const load = Array(m).fill(0);
      for (const [i, duration] of [...durations.entries()].sort((a, b) => b[1] - a[1])) {
        const row = load.indexOf(Math.min(...load));
        rows[row].push(i + 1);
        load[row] += duration;
      }
      expect(longestFirst({ m, durations })).toEqual(rows);
    }),
    SEEDED,
  );
});

describe.each(CRITERION_IDS)('%s', (id) => {
  const criterion = CRITERIA[id];
  const literal = LITERAL[id];
  const { moves } = criterion;

  test('bound ≤ optimum = brute force, and the counts by value are those of brute force', () => {
    fc.assert(
      fc.property(anyLength(5, 4), (instance) => {
        const p = instance.durations;
        const all = allSchedules(p.length, instance.m).map((rows) => literal(rows, p));
        const values = [...new Set(all)].sort((a, b) => a - b);
        const rows = criterion.optimalRows(instance);
        expect([isValid(rows, p), rows.length, literal(rows, p)]).toEqual([true, instance.m, values[0]]);
        expect(findReference(criterion, instance)).toMatchObject({ kind: 'optimum', value: values[0] });
        expect(criterion.bound(instance)).toBeLessThanOrEqual(values[0]);
        expect(criterion.ceiling(instance)).toBeGreaterThanOrEqual(values.at(-1));
        const counts = values.map((value) => all.filter((other) => other === value).length);
        expect(enumerate(instance, criterion)).toEqual({ values, counts, total: all.length });
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  test('every delta, and the value that the views show, equal the literal ones', () => {
    fc.assert(
      fc.property(anyLength(9, 5), fc.nat(), fc.constantFrom(0, 2, 1e4), (instance, seed, t0) => {
        const p = instance.durations;
        const run = new Run(
          inputFor(instance, { criterion: id, moves: ALL_MOVES, law: 'constant', t0 }, seed),
        );
        const seen = [];
        const expected = [];
        for (let step = 1; step <= 150; step++) {
          const rows = currentRows(run);
          const value = literal(rows, p);
          seen.push(
            run.tally.value,
            criterion.value(rows, p),
            criterion.measure(new Timetable(pack(rows), p)).value,
          );
          run.advanceTo(step);
          const record = recordLastStep(run);
          seen.push(record.delta + 0);
          expected.push(value, value, value, literal(afterMove(rows, record), p) - value);
        }
        expect(seen).toEqual(expected);
      }),
      { ...SEEDED, numRuns: 150 },
    );
  });

  test('with its own moves, a fixed temperature visits each matrix in proportion to exp(−value/T)', () => {
    const p = [1, 2, 4, 3];
    const steps = 300_000;
    const run = new Run(
      inputFor({ m: 2, durations: p }, { criterion: id, moves, law: 'constant', t0: 3, steps }),
    );
    const visits = new Map();
    for (let step = 1; step <= steps; step++) {
      run.advanceTo(step);
      const key = currentRows(run).join('|');
      visits.set(key, (visits.get(key) ?? 0) + 1);
    }
    const weights = allSchedules(4, 2).map((rows) => [rows.join('|'), Math.exp(-literal(rows, p) / 3)]);
    const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
    const misplaced = weights.map(([key, weight]) =>
      Math.abs(weight / total - (visits.get(key) ?? 0) / steps),
    );
    expect(misplaced.reduce((sum, share) => sum + share) / 2).toBeLessThan(0.025);
  });

  test('a rewound run equals a fresh one', () => {
    const input = inputFor(randomInstance(30, 4), { criterion: id, moves, steps: 20_000 });
    const [timeline, fresh] = [new Timeline(new Run(input)), new Run(input)];
    timeline.advanceTo(15_000);
    timeline.approach(6000);
    timeline.advanceTo(6000);
    fresh.advanceTo(6000);
    expect(observed(timeline.run)).toEqual(observed(fresh));
  });

  test('the unit of time does not matter to the defaults', () => {
    const { m, durations } = randomInstance(30, 4);
    const rowsAt = (scale) =>
      solve({
        instance: { m, durations: durations.map((p) => p * scale) },
        settings: { criterion: id, steps: 5000 },
      }).rows;
    expect(rowsAt(1000)).toEqual(rowsAt(1));
  });
});

test.each(HARD)('the search for the optimum of %s agrees with trying every assignment of 9 jobs', (id) => {
  fc.assert(
    fc.property(anyLength(9, 3), (instance) => {
      const { m, durations: p } = instance;
      const longestToShortest = [...p.keys()].sort((a, b) => p[b] - p[a]);
      let least = Infinity;
      for (let code = 0; code < m ** p.length; code++) {
        const rows = Array.from({ length: m }, () => []);
        for (const i of longestToShortest) rows[Math.floor(code / m ** i) % m].push(i + 1);
        least = Math.min(least, LITERAL[id](rows, p));
      }
      expect(findReference(CRITERIA[id], instance).value).toBe(least);
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

test('beyond 14 jobs the reference is a bound, which only reaching it makes an optimum', () => {
  const kinds = [14, 15].map((n) => findReference(CRITERIA.makespan, randomInstance(n, 3)).kind);
  expect(kinds).toEqual(['optimum', 'bound']);
  const zero = findReference(CRITERIA['load-spread'], { m: 2, durations: Array(16).fill(5) });
  const judge = (value) => [
    verdictOn(value, zero),
    knownOptimum(zero, value),
    shareAbove(value, zero),
    gapOf(CRITERIA['load-spread'], value, zero),
  ];
  expect([judge(0), judge(10)]).toEqual([
    ['proved-optimal', 0, 0, 0],
    ['above-bound', null, null, 10],
  ]);
});

test('a run may stop on its bound, and is otherwise the same run', () => {
  const instance = randomInstance(40, 3);
  const free = solve({ instance, settings: { ...DEFAULT_SETTINGS, criterion: 'makespan' } });
  const stopped = solve({ instance, settings: { criterion: 'makespan', stopAtOptimum: true } });
  expect(stopped).toMatchObject({ stop: 'optimum', best: free.bound, optimum: free.bound, rows: free.rows });
  expect(free.stop).toBe('steps');
});

test("another criterion brings its own moves, unless the moves were the user's", () => {
  expect(withCriterion(DEFAULT_SETTINGS, 'makespan').moves).toBe(CRITERIA.makespan.moves);
  expect(withCriterion({ ...DEFAULT_SETTINGS, moves: ALL_MOVES }, 'makespan').moves).toBe(ALL_MOVES);
});

test.each([
  [30, 5, 9],
  [100, 8, 5],
  [1000, 10, 3],
])('completion spread at %i×%i ends within 1 of its bound, as a median', (n, m, runs) => {
  const excesses = Array.from({ length: runs }, (_, seed) => {
    const instance = randomInstance(n, m, 100 + seed);
    const { rows, bound } = solve({ instance, seed, settings: { criterion: 'completion-spread' } });
    return LITERAL['completion-spread'](rows, instance.durations) - bound;
  });
  expect(excesses.sort((a, b) => a - b)[runs >> 1]).toBeLessThanOrEqual(1);
});
