import fc from 'fast-check';
import { expect, test } from 'vitest';
import { refitted, repaired, withBlock, withoutJob } from '../../src/model/edit';
import { isValid } from '../../src/model/validity';
import { allSchedules, SEEDED } from '../support/truth';

const ones = (n) => Array(n).fill(1);

test('repair makes any draft valid, and leaves a valid one alone', () => {
  const drafts = fc.array(fc.array(fc.oneof(fc.integer({ min: -1, max: 8 }), fc.constantFrom('x', 1.5))), {
    minLength: 1,
  });
  fc.assert(
    fc.property(drafts, (draft) => isValid(repaired(draft, ones(6)), ones(6))),
    SEEDED,
  );
  for (const rows of allSchedules(4, 2)) expect(repaired(rows, ones(4))).toEqual(rows);
  expect(repaired([[1, 0, 3, 1], [9]], [5, 1, 1])).toEqual([[1, 3], [2]]);
});

test('a change of N or M keeps each surviving row as the start of the new one', () => {
  for (const rows of allSchedules(4, 3)) {
    for (const [n, m] of [
      [2, 3],
      [6, 3],
      [4, 1],
      [3, 2],
      [5, 4],
    ]) {
      const next = refitted(rows, 4, m, ones(n));
      expect([isValid(next, ones(n)), next.length]).toEqual([true, m]);
      for (const [row, jobs] of rows.slice(0, m).entries()) {
        const kept = jobs.filter((job) => job <= n);
        expect(next[row].slice(0, kept.length)).toEqual(kept);
      }
    }
  }
});

test('removing a job renumbers the later ones', () => {
  expect(
    withoutJob(
      [
        [1, 3],
        [2, 4, 5],
      ],
      2,
    ),
  ).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test('a block overwrites its own cells only', () => {
  expect(
    withBlock(
      [
        [1, 3],
        [2, 4, 5],
      ],
      { row: 1, column: 3 },
      [[0, 9], [0]],
    ),
  ).toEqual([
    [1, 3, 0, 9],
    [2, 4],
  ]);
});
