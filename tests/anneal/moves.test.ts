import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Run } from '../../src/anneal/run/run';
import { recordLastStep } from '../../src/anneal/run/step-record';
import { applyMove, INSERT } from '../../src/anneal/schedule/moves';
import { unpack } from '../../src/anneal/schedule/packed';
import { DEFAULT_SETTINGS } from '../../src/anneal/settings';
import { toMatrix } from '../../src/model/matrix';
import { objectiveK2 } from '../../src/model/times';
import { isValid } from '../../src/model/validity';
import { isLocalMinimum } from '../../src/theory/neighbours';
import { ALL_MOVES, currentRows, inputFor, randomInstance } from '../support/runs';
import { afterMove, allSchedules, instances, literalK2, SEEDED } from '../support/truth';

function checkSteps(input, steps) {
  const p = input.instance.durations;
  const run = new Run(input);
  let rows = currentRows(run);
  let best = rows;
  for (let step = 1; step <= steps; step++) {
    run.advanceTo(step);
    const record = recordLastStep(run);
    const candidate = afterMove(rows, record);
    expect(isValid(toMatrix(candidate, p.length), p)).toBe(true);
    expect(record.delta + 0).toBe(objectiveK2(candidate, p) - objectiveK2(rows, p));
    expect(candidate[record.landing.row - 1][record.landing.column - 1]).toBe(record.job);
    expect(record.accepted).toBe(
      record.delta <= 0 || record.draw < Math.exp(-record.delta / record.temperature),
    );
    if (record.accepted) rows = candidate;
    if (literalK2(rows, p) < literalK2(best, p)) best = rows;
    expect(String(currentRows(run).join('|'))).toBe(rows.join('|'));
  }
  expect(unpack(run.annealer.best.pack())).toEqual(best);
  expect([run.tally.value, run.tally.best]).toEqual([literalK2(rows, p), literalK2(best, p)]);
}

test('every move keeps C1–C3, and its delta and verdict equal the literal ones', () => {
  fc.assert(
    fc.property(instances(12, 5), fc.nat(), fc.constantFrom(0, 5, 1e4), (instance, seed, t0) => {
      checkSteps(inputFor(instance, { moves: ALL_MOVES, law: 'constant', t0 }, seed), 120);
    }),
    { ...SEEDED, numRuns: 100 },
  );
});

test('rows that outgrow their room stay right', () => {
  checkSteps(
    inputFor(randomInstance(150, 3), { moves: ALL_MOVES, start: 'single', law: 'constant', t0: 300 }),
    3000,
  );
});

test('deltas stay exact at the limit N·Σp = 2⁵²', () => {
  const durations = [1, 3, 5, 7, 11, 13, 2 ** 48 - 41, 2 ** 48 + 1];
  for (const m of [1, 2])
    checkSteps(inputFor({ m, durations }, { moves: ALL_MOVES, law: 'constant', t0: 1e15 }), 2000);
});

test('strict mode rejects a broken move, which otherwise ruins the schedule', () => {
  const duplicating = (schedule, move) => {
    if (move.kind !== INSERT) return applyMove(schedule, move);
    schedule.cells[schedule.base[move.toRow] + Math.max(1, move.toRank)] = schedule.jobAt(
      move.row,
      move.rank,
    );
  };
  const instance = randomInstance(10, 1);
  const [strict, lax] = [true, false].map(
    (strict) => new Run(inputFor(instance, { strict }), { apply: duplicating }),
  );
  strict.advanceTo(500);
  lax.advanceTo(500);
  expect(strict.tally.invalid).toBeGreaterThan(100);
  expect(isValid(currentRows(strict), instance.durations)).toBe(true);
  expect(strict.tally.value).toBe(literalK2(currentRows(strict), instance.durations));
  expect(isValid(currentRows(lax), instance.durations)).toBe(false);
});

test.each([
  ['default moves', DEFAULT_SETTINGS.moves],
  ['all moves', ALL_MOVES],
])('at a fixed temperature each matrix is visited in proportion to exp(−K2/T): %s', (_name, moves) => {
  const p = [1, 2, 4, 3];
  const steps = 400_000;
  const run = new Run(inputFor({ m: 2, durations: p }, { law: 'constant', t0: 4, steps, moves }));
  const visits = new Map();
  for (let step = 1; step <= steps; step++) {
    run.advanceTo(step);
    const key = currentRows(run).join('|');
    visits.set(key, (visits.get(key) ?? 0) + 1);
  }
  const weights = allSchedules(4, 2).map((rows) => [rows.join('|'), Math.exp(-literalK2(rows, p) / 4)]);
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  const distance =
    weights.reduce(
      (sum, [key, weight]) => sum + Math.abs(weight / total - (visits.get(key) ?? 0) / steps),
      0,
    ) / 2;
  expect(distance).toBeLessThan(0.02);
});

test('a local minimum is exactly a schedule that no listed neighbour improves', () => {
  const instance = { m: 2, durations: [11, 20, 28, 13, 10] };
  const verdicts = new Set();
  for (const rows of allSchedules(5, 2)) {
    const places = (extra) =>
      rows.flatMap((row, r) =>
        Array.from({ length: row.length + extra }, (_, j) => ({ row: r + 1, column: j + 1 })),
      );
    for (const move of ['insert', 'swap', 'reverse', 'exchange']) {
      const targets = (from) =>
        places(move === 'insert' ? 1 : 0).filter(
          (to) => move === 'insert' || (to.row === from.row) !== (move === 'exchange'),
        );
      const values = places(0).flatMap((from) =>
        targets(from).map((to) => literalK2(afterMove(rows, { move, from, to }), instance.durations)),
      );
      const { schedule, tracker } = new Run(inputFor(instance, {}, 1, rows)).annealer.parts;
      const verdict = isLocalMinimum(schedule, tracker, {
        insert: 0,
        swap: 0,
        reverse: 0,
        exchange: 0,
        [move]: 1,
      });
      expect(verdict).toBe(values.every((value) => value >= literalK2(rows, instance.durations)));
      verdicts.add(verdict);
    }
  }
  expect(verdicts.size).toBe(2);
});
