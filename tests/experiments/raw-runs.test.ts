import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { findLandmarks } from '../../src/anneal/criteria/landmarks';
import { solve } from '../../src/anneal/solve';
import { estimateParallel } from '../../src/experiments/estimate';
import { measure } from '../../src/experiments/measure';
import { parallelDesign, searchInParallel } from '../../src/experiments/parallel';
import { searchTable, trialTable } from '../../src/experiments/raw-runs';
import { DEFAULT_SETUPS } from '../../src/experiments/setups';
import { compareDesign } from '../../src/experiments/trials';
import { DIALECTS, toCsv } from '../../src/formats/export/csv';
import { optimalK2 } from '../../src/model/optimum';
import { ok } from '../../src/model/result';
import { Pool } from '../../src/worker/pool';
import { localConnect } from '../support/local-worker';
import { randomInstance } from '../support/runs';
import { literalK2 } from '../support/truth';

const instance = randomInstance(25, 3);
const problem = { instance, criterion: 'k2' };
const optimum = optimalK2(instance);
const parallel = parallelDesign(
  { ...DEFAULT_SETUPS.parallel, size: null, roundSteps: 20, patience: 1 },
  problem,
);

const records = (table) =>
  Papa.parse(toCsv(table, DIALECTS.en).trim(), { header: true, dynamicTyping: true }).data;

/** A pool whose k-th annealer of a round starts k seconds late, and takes 2 seconds. */
async function searchWithClock() {
  let solved = 0;
  const pool = {
    run: async (task, input) =>
      ok(task === 'solve' ? { ...solve(input()), startedAt: 100 + (solved++ % 3), seconds: 2 } : null),
  };
  const reports = [];
  await searchInParallel(parallel, findLandmarks(problem), 3, 1, pool, (search) => reports.push(search));
  return reports.at(-1);
}

test('a CSV starts with the byte-order mark that Excel needs', () => {
  expect([...Buffer.from(toCsv([['я']], DIALECTS.ru))]).toEqual([0xef, 0xbb, 0xbf, 0xd1, 0x8f, 13, 10]);
});

test('each column of the raw runs holds what its name says', async () => {
  const design = compareDesign({ ...DEFAULT_SETUPS.compare, runs: 2, steps: 50 }, problem);
  const trials = design.groups.map(() => []);
  await measure(design, new Pool(localConnect(), 1), (group, run, trial) => {
    trials[group][run] = trial;
  });
  const lines = records(trialTable(design, trials));
  expect(lines).toHaveLength(12);
  for (const line of lines) {
    const group = design.groups[line.group - 1];
    const k2 = literalK2(solve({ ...group, seed: line.seed }).rows, instance.durations);
    expect(k2).toBeGreaterThan(optimum);
    expect(line).toMatchObject({
      n: 25,
      m: 3,
      law: group.settings.law,
      steps: 50,
      stop: 'steps',
      k2,
      optimum,
    });
    expect(line.gap).toBeCloseTo(k2 / optimum - 1, 12);
  }
});

test("a parallel round takes from its first annealer's start to its last one's end", async () => {
  const search = await searchWithClock();
  const rounds = search.rounds.length;
  expect(search.best).toBeGreaterThan(optimum);
  expect(records(searchTable(parallel, [search]))).toMatchObject([
    { nproc: 3, seed: 1, status: 'done', rounds, k2: search.best, optimum, seconds: 4 * rounds },
  ]);
});

test('annealers that would not fit in memory are refused', () => {
  const refusal = (annealers) =>
    estimateParallel(
      parallelDesign(
        { ...DEFAULT_SETUPS.parallel, size: { n: 200_000, m: 1000 }, annealers, runs: 1, patience: 1 },
        problem,
      ),
      8,
    ).refusal;
  expect([refusal([1, 20]), refusal([1, 21])]).toEqual([null, 'memory']);
});
