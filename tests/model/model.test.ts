import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/model/examples';
import {
  assignment,
  linearCompletion,
  linearForm,
  linearLoad,
  satisfiesH,
  satisfiesLinearForm,
} from '../../src/model/forms';
import { findInstanceProblem } from '../../src/model/instance';
import { log10MatrixCount, toMatrix } from '../../src/model/matrix';
import { optimalK2, optimalRows, worstK2 } from '../../src/model/optimum';
import { completionTimes, loads, makespan, objectiveK2, startTimes } from '../../src/model/times';
import { findViolations, isValid } from '../../src/model/validity';
import { allSchedules, instances, literalK2, SEEDED } from '../support/truth';

const padded = ({ instance, schedule }) => [
  toMatrix(schedule, instance.durations.length),
  instance.durations,
];

describe('the checked examples', () => {
  test('Example 1 is valid, with K2 20 and makespan 7', () => {
    const [R, p] = padded(EXAMPLES.example1);
    expect(R).toEqual([
      [1, 3, 0, 0, 0],
      [2, 4, 5, 0, 0],
    ]);
    expect([isValid(R, p), objectiveK2(R, p), makespan(R, p), loads(R, p)]).toEqual([true, 20, 7, [7, 5]]);
    expect(startTimes(R, p)).toEqual([0, 0, 3, 2, 3]);
    expect(completionTimes(R, p)).toEqual([3, 2, 7, 3, 5]);
  });

  test('8 of the 720 matrices of Example 1 reach its optimum, 18', () => {
    const { instance } = EXAMPLES.example1;
    const values = allSchedules(5, 2).map((rows) => objectiveK2(rows, instance.durations));
    expect([optimalK2(instance), values.length, values.filter((k2) => k2 === 18).length]).toEqual([
      18, 720, 8,
    ]);
  });

  test('Example 2 breaks C3 at (1,3), and C2 for jobs 2 and 4', () => {
    const [R, p] = padded(EXAMPLES.example2);
    expect(isValid(R, p)).toBe(false);
    expect(findViolations(R, 4)).toMatchObject([
      { condition: 'C2', job: 2 },
      { condition: 'C2', job: 4 },
      { condition: 'C3', cells: [{ row: 1, column: 3 }] },
    ]);
  });

  test('Example 3 has job 2 twice', () => {
    const [R, p] = padded(EXAMPLES.example3);
    expect(isValid(R, p)).toBe(false);
    expect(findViolations(R, 3)).toEqual([
      {
        condition: 'C2',
        code: 'repeated',
        job: 2,
        cells: [
          { row: 1, column: 2 },
          { row: 2, column: 1 },
        ],
      },
    ]);
  });

  test('the Trap stands at 194 against 186, and the Opening optimum is 241', () => {
    expect(objectiveK2(...padded(EXAMPLES.trap))).toBe(194);
    expect(optimalK2(EXAMPLES.trap.instance)).toBe(186);
    expect(10 ** log10MatrixCount(6, 2)).toBeCloseTo(5040);
    expect(optimalK2(EXAMPLES.opening.instance)).toBe(241);
  });
});

test('the best and the worst K2 equal those found by brute force', () => {
  fc.assert(
    fc.property(instances(5, 4, 20), (instance) => {
      const { m, durations } = instance;
      const values = allSchedules(durations.length, m).map((rows) => literalK2(rows, durations));
      expect([optimalK2(instance), worstK2(instance)]).toEqual([Math.min(...values), Math.max(...values)]);
      expect(literalK2(optimalRows(instance), durations)).toBe(Math.min(...values));
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test('of all 2×3 matrices over 0…3, each form of the conditions accepts just the valid ones', () => {
  const p = [4, 1, 7];
  const valid = new Set(allSchedules(3, 2).map((rows) => String(toMatrix(rows, 3))));
  for (let code = 0; code < 4 ** 6; code++) {
    const cells = [...code.toString(4).padStart(6, '0')].map(Number);
    const R = [cells.slice(0, 3), cells.slice(3)];
    const violations = findViolations(R, 3);
    const expected = valid.has(String(R));
    expect([isValid(R, p), violations.length === 0, satisfiesLinearForm(linearForm(R), 3)]).toEqual([
      expected,
      expected,
      expected,
    ]);
    expect(satisfiesH(assignment(R, 3))).toBe(violations.every(({ condition }) => condition !== 'C2'));
  }
});

test('the linear form gives the same times as the prefix sums', () => {
  const p = [4, 1, 7, 2];
  for (const R of allSchedules(4, 2)) {
    const x = linearForm(R);
    expect([1, 2].map((m) => linearLoad(x, p, m))).toEqual(loads(R, p));
    expect([1, 2, 3, 4].map((i) => linearCompletion(x, p, i))).toEqual(completionTimes(R, p));
  }
});

test.each([3, -1, 1.5, NaN, 'x'])('a cell of %s breaks C1', (cell) => {
  expect(
    isValid(
      [
        [1, 2],
        [cell, 0],
      ],
      [1, 1],
    ),
  ).toBe(false);
  expect(
    findViolations(
      [
        [1, 2],
        [cell, 0],
      ],
      2,
    ),
  ).toMatchObject([{ condition: 'C1', cells: [{ row: 2, column: 1 }] }]);
});

test('the limits admit their own values and nothing beyond', () => {
  const code = (m, durations) => findInstanceProblem({ m, durations })?.code;
  expect([code(10_000, Array(500_000).fill(1)), code(1, [2 ** 52])]).toEqual([undefined, undefined]);
  expect(code(10_001, [1])).toBe('bad-processors');
  expect(code(1, Array(500_001).fill(1))).toBe('too-many-jobs');
  expect(code(1, [2 ** 51, 1])).toBe('too-much-work');
});
