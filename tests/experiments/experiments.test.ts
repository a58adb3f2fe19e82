import { describe, expect, test } from 'vitest';
import { findLandmarks } from '../../src/anneal/criteria/landmarks';
import { Random } from '../../src/anneal/random/random';
import { solve } from '../../src/anneal/solve';
import { estimateTrials } from '../../src/experiments/estimate';
import { measure } from '../../src/experiments/measure';
import { parallelDesign, searchInParallel } from '../../src/experiments/parallel';
import { DEFAULT_SETUPS } from '../../src/experiments/setups';
import { quartiles, wilsonInterval } from '../../src/experiments/statistics';
import { compareDesign, sweepDesign } from '../../src/experiments/trials';
import { Pool } from '../../src/worker/pool';
import { localConnect } from '../support/local-worker';
import { randomInstance } from '../support/runs';

const problem = { instance: randomInstance(25, 3), criterion: 'k2' };
const comparison = compareDesign({ ...DEFAULT_SETUPS.compare, runs: 4, steps: 3000 }, problem);

function shuffledPool(size, options = {}) {
  const random = new Random(size);
  return new Pool(localConnect({ delay: () => random.below(12), ...options }), size);
}

async function results(design, pool, onReport = () => {}) {
  const trials = design.groups.map(() => []);
  await measure(design, pool, (group, run, trial) => {
    trials[group][run] = trial === 'crashed' ? trial : { ...trial, seconds: 0 };
    onReport();
  });
  return trials;
}

describe('statistics', () => {
  test('quartiles interpolate between order statistics', () => {
    expect(quartiles([36, 7, 41, 15, 40, 39])).toEqual({ lower: 20.25, median: 37.5, upper: 39.75 });
    expect(quartiles([4])).toEqual({ lower: 4, median: 4, upper: 4 });
  });

  test.each([
    [81, 263],
    [1, 29],
    [0, 20],
    [20, 20],
  ])('the interval for %i of %i holds the shares that a score test accepts', (hits, trials) => {
    const accepted = Array.from({ length: 100_001 }, (_, k) => k / 100_000).filter(
      (share) => Math.abs(hits / trials - share) <= 1.959964 * Math.sqrt((share * (1 - share)) / trials),
    );
    const [low, high] = wilsonInterval(hits, trials);
    expect(low).toBeCloseTo(accepted[0], 4);
    expect(high).toBeCloseTo(accepted.at(-1), 4);
  });
});

test.each([
  ['comparison', comparison],
  [
    'sweep',
    sweepDesign({ ...DEFAULT_SETUPS.sweep, jobs: [5, 20], processors: [1, 3], steps: 2000 }, problem),
  ],
])('a %s depends on its seeds alone, not on the pool or the order of finishing', async (_name, design) => {
  const alone = await results(design, shuffledPool(1));
  expect(await results(design, shuffledPool(5))).toEqual(alone);
  expect(alone.map((runs) => runs.map(({ best }) => best))).toEqual(
    design.groups.map((group) => design.seeds.map((seed) => solve({ ...group, seed }).best)),
  );
});

test('a comparison gives every setting the same starts and the same steps', async () => {
  const trials = await results(comparison, shuffledPool(2));
  const terms = trials.map((runs) => runs.map(({ curve, steps }) => [curve.gaps[0], steps]));
  expect(terms).toEqual(Array(6).fill(terms[0]));
  expect(new Set(terms[0].map(String)).size).toBe(4);
});

test('a crashed worker costs one run', async () => {
  const crashesOn = ({ input }) => input.seed === 2 && input.settings.law === 'linear';
  const expected = await results(comparison, shuffledPool(1));
  expected[1][1] = 'crashed';
  expect(await results(comparison, shuffledPool(2, { crashesOn }))).toEqual(expected);
});

test('cancelling keeps the finished runs and makes no more', async () => {
  const pool = shuffledPool(1);
  let count = 0;
  expect((await results(comparison, pool, () => ++count === 7 && pool.close())).flat()).toHaveLength(7);
});

test('an oversized grid is refused before it starts', () => {
  const refusal = (patch) =>
    estimateTrials(sweepDesign({ ...DEFAULT_SETUPS.sweep, ...patch }, problem), 2).refusal;
  expect([
    refusal({}),
    refusal({ steps: 1e10 }),
    refusal({ runs: 1000, processors: [1, 2, 3, 4, 5] }),
  ]).toEqual([null, 'time', 'runs']);
});

test('long rows are not refused for a time that they do not take', () => {
  const long = { instance: randomInstance(256_000, 2), criterion: 'k2' };
  const { entries } = DEFAULT_SETUPS.compare;
  const setup = { ...DEFAULT_SETUPS.compare, entries: entries.slice(0, 1), runs: 10, steps: 1e8 };
  const { runs, refusal } = estimateTrials(compareDesign(setup, long), 2);
  expect([runs, refusal]).toEqual([10, null]);
});

describe('parallel annealing', () => {
  const design = parallelDesign(
    { ...DEFAULT_SETUPS.parallel, size: null, roundSteps: 1500, patience: 4 },
    problem,
  );
  async function search(pool) {
    const reports = [];
    await searchInParallel(design, findLandmarks(problem), 3, 1, pool, (report) =>
      reports.push({ ...report, seconds: 0 }),
    );
    return reports.at(-1);
  }

  test('all take the best into the next round, until the set number of rounds bring nothing', async () => {
    const { rounds, status } = await search(shuffledPool(3));
    const gaps = rounds.map(({ gap }) => gap);
    for (const [k, { curves }] of rounds.slice(1).entries())
      expect(curves.map(([first]) => first)).toEqual(Array(3).fill(gaps[k]));
    expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
    expect([status, gaps.length - 1 - gaps.indexOf(gaps.at(-1))]).toEqual(['done', 4]);
    expect(new Set(rounds[0].curves.map(String)).size).toBe(3);
  });

  test('it does not depend on the order of finishing', async () => {
    expect(await search(shuffledPool(3))).toEqual(await search(shuffledPool(1)));
  });

  test('a crash is reported as such', async () => {
    let solved = 0;
    const crashesOn = ({ task }) => task === 'solve' && ++solved === 5;
    expect((await search(shuffledPool(3, { crashesOn }))).status).toBe('crashed');
  });
});
