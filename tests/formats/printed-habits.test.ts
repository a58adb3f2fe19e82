import { expect, test } from 'vitest';
import { checkPrinted } from '../../src/formats/printed/check';
import { literalK2 } from '../support/truth';

const instance = { m: 3, durations: [23, 7, 15, 42, 11, 30, 18, 5, 26, 14] };
const ROWS = [
  [2, 3, 9],
  [8, 5, 7, 4],
  [10, 1, 6],
];
const WITHOUT_JOB_3 = ROWS.map((row) => row.filter((job) => job !== 3));
const loadOf = (row) => row.reduce((sum, job) => sum + instance.durations[job - 1], 0);
const lines = (print) => (rows) => rows.map((row, m) => print(row, m + 1)).join('\n');
const PLAIN = lines((row, m) => `P${m}: ${row.join(' ')}`)(ROWS);

function check(text, known = instance) {
  const result = checkPrinted(text, { instance: known, criterion: 'k2' });
  if (!result.ok) throw new Error(result.error.code);
  return result.value;
}

test.each([
  ['K2 = 77 + 131 + 118 = 326', 326],
  ['K2 = 3*7 + 2*15 + (26 + 249) = 326', 326],
  ['K2 = 326 + 10 = 336', 336],
  ['Cost = max(48, 76, 67) - 5 = 71', 71],
  ['K2 = 77 + 131 + 118', undefined],
  ['K2: 457 -> 326', 326],
  ['K2: 457 → 400 → 326', 326],
  ['K2 -> 326', 326],
  ['Cost improved from 457 to 326', 326],
  ['K2 улучшен с 457 до 326', 326],
  ['K2 до: 457\nK2 после: 326', 326],
  ['K2 (10 работ) = 326', 326],
  ['Result (K2) = 326', 326],
  ['K2 = 326, K1 = 71', 326],
  ['K2 = 326 (-131)', 326],
  ['K2 = 326 (77 + 131 + 118)', 326],
  ['Old cost: 457\nNew cost: 326', 326],
  ['Original cost: 326\nOptimized cost: 300', 300],
  ['Cost: 326\nBest cost: 300', 300],
  ['Cost A: 457\nCost B: 326', 326],
  ['Processor 0 cost: 77\nProcessor 1 cost: 131\nTotal cost: 330', 330],
  ['K2[0] = 77\nK2[1] = 131\nK2 = 330', 330],
  ['K2 по процессорам: 77 131 118\nK2 = 330', 330],
  ['Cost reduced by 131 to 326', 326],
  ['Cost function calls: 15000\nCost: 330', 330],
  ['Критерий №2: 326', 326],
  ['K2 for 10 jobs on 3 processors: 326', 326],
  ['Стоимость: 1\u00a0380', 1380],
  ['Best cost: 1,380.00', 1380],
  ['Целевая функция: 326,00', 326],
  ['Cost: 326 120', 326],
])('the cost that %j states is %s', (line, value) => {
  expect(check(`${PLAIN}\n${line}`).claimed?.value).toBe(value);
});

const dashed = (row) => row.map((job) => `\n    - ${job}`).join('');
const STYLES = {
  'a figure and a caption before a dashed list': lines(
    (row, m) => `- cpu: ${m}\n  total: ${loadOf(row)}\n  jobs:${dashed(row)}`,
  ),
  'a named load with no mark after it': lines(
    (row, m) => `- cpu: ${m}\n  load: ${loadOf(row)}${dashed(row)}`,
  ),
  'lists wrapped in their brackets': lines((row) => `[${row[0]}\n ${row.slice(1).join(' ')}]`),
  'the count of jobs first': lines((row) => [row.length, ...row].join(' ')),
  'the count of jobs on a line of its own': lines((row) => `${row.length}\n${row.join(' ')}`),
  'figures in the heading, and bare jobs below': lines(
    (row, m) => `Processor ${m}: ${row.length} jobs, total time ${loadOf(row)}\n  ${row.join(' ')}`,
  ),
  'a load out of the makespan': lines((row, m) => `P${m}: ${row.join(' ')} (${loadOf(row)}/76)`),
  'a row’s K2 worked out': lines((row, m) => {
    const ends = row.map((_, k) => loadOf(row.slice(0, k + 1)));
    return `Processor ${m}: [${row.join(', ')}], K2 = ${ends.join(' + ')} = ${ends.reduce((a, b) => a + b)}`;
  }),
  'one of M': lines((row, m) => `[${m}/3] ${row.join(' ')}`),
  'four numbers before the jobs': lines(
    (row, m) => `[${m}/3] ${row.length} jobs, load ${loadOf(row)}: ${row.map((job) => `#${job}`).join(' ')}`,
  ),
  'a share among the figures': lines(
    (row, m) => `P${m}: ${row.length} jobs, load ${loadOf(row)} (${loadOf(row) / 2}%): ${row.join(' ')}`,
  ),
  'the cost and the time below': (rows) =>
    `${lines((row) => row.join(' '))(rows)}\n${literalK2(rows, instance.durations)} 0.53`,
};

test.each(Object.keys(STYLES))('%s: right work is right, and a lost job is named', (style) => {
  expect(check(STYLES[style](ROWS))).toMatchObject({ rows: ROWS, mismatches: [] });
  expect(check(STYLES[style](WITHOUT_JOB_3))).toMatchObject({ violations: [{ job: 3 }], mismatches: [] });
});

test('a broken block of M jobs is not taken for M rows of one job', () => {
  const text = 'Machine 1\nMachine 2\n  1\n  3\n  4\n  5\nMachine 3\nMachine 4';
  expect(check(text, { m: 4, durations: [14, 15, 7, 20, 24] }).draft).toEqual([[], [1, 3, 4, 5], [], []]);
});

test.each(['3 2 3 9\n7 8 5 7 4 10 1 6', 'P1: 2 3 9\nP2: 8 5 7 4\n    10 1 6'])('%j has two rows', (text) => {
  expect(check(text, { ...instance, m: 2 }).rows).toEqual([ROWS[0], [...ROWS[1], ...ROWS[2]]]);
});

test('a load with a comma between its thousands is one number', () => {
  const text = lines((row, m) => `P${m}: ${row.join(' ')} load: ${(20 * loadOf(row)).toLocaleString('en')}`)(
    ROWS,
  );
  const longer = { m: 3, durations: instance.durations.map((duration) => 20 * duration) };
  expect(check(text, longer)).toMatchObject({ rows: ROWS, mismatches: [] });
});

test('a wrapped last row may end with its load', () => {
  const text = 'P1: 2 3 9 (load 48)\nP2: 10 1 6 (load 67)\nP3: 8 5 7\n    4 (load 76)';
  expect(check(text)).toMatchObject({ rows: [ROWS[0], ROWS[2], ROWS[1]], mismatches: [] });
});

test('the load of an idle last row does not pass for a lost job 0', () => {
  const text = 'P0 -> 7 4 total: 60\nP1 -> 6 2 1 8 5 3 9 total: 117\nP2 -> total: 0\nCost: 500';
  expect(check(text).violations).toMatchObject([{ job: 10 }]);
});

test('a copy of the durations does not pass for the schedule', () => {
  const text = 'Durations: 96 22 44 97 30\n[0] [0..30]\n[1]\n[2] [0..44]\n[3] [0..22] [22..66] [66..162]';
  const result = checkPrinted(text, { instance: { m: 4, durations: [96, 22, 44, 97, 30] }, criterion: 'k2' });
  expect(result.ok && result.value.rows).toBeFalsy();
});

test('one pair of brackets round all the rows joins none of them', () => {
  expect(check('[2 3 9\n 8 5 7 4\n 10 1 6]').rows).toEqual(ROWS);
});

test('of two valid readings, the stated cost picks the one that has it', () => {
  const known = { m: 2, durations: [3, 1, 2, 5, 4, 6] };
  const numberingFor = (cost) => check(`P1: 1 3 5\nP2: 2 4 6\nSum = ${cost}`, known).reading.numbering;
  expect([34, 36, 99].map(numberingFor)).toEqual(['durations', 'from-1', 'from-1']);
});
