import { describe, expect, test } from 'vitest';
import { CRITERIA, CRITERION_IDS, defaultsFor } from '../../src/anneal/criteria/criteria';
import { DEFAULT_SETTINGS, withCriterion } from '../../src/anneal/settings';
import { solve } from '../../src/anneal/solve';
import { basisOf } from '../../src/experiments/landmarks';
import { DEFAULT_SETUPS } from '../../src/experiments/setups';
import { compareDesign } from '../../src/experiments/trials';
import { EXAMPLES } from '../../src/model/examples';
import { runExperiment } from '../support/experiments';
import { allSchedules, LITERAL, literalK2 } from '../support/truth';

const small = { m: 2, durations: [18, 12, 22, 22] };
const compare = { ...DEFAULT_SETUPS.compare, runs: 2, steps: 3 };
const sweep = { ...DEFAULT_SETUPS.sweep, jobs: [14, 15], processors: [3], runs: 1, steps: 5 };

describe.each(CRITERION_IDS)('under %s', (criterion) => {
  const problem = { instance: small, criterion };
  const literal = (rows) => LITERAL[criterion](rows, small.durations);
  const optimum = Math.min(...allSchedules(4, 2).map(literal));
  const unit = criterion.endsWith('spread') ? 1 : optimum;
  const { moves } = CRITERIA[criterion];

  test.each([compare, { ...sweep, over: 'cooling', lengths: [2] }])(
    'a $kind reports the runs of that criterion against the optimum by brute force',
    async (setup) => {
      const { design, results, lines } = await runExperiment(setup, problem);
      expect(lines.some(({ value }) => value > optimum)).toBe(true);
      for (const [k, line] of lines.entries()) {
        const { rows } = solve({ ...design.groups[line.group - 1], seed: line.seed });
        const value = literal(rows);
        expect(line).toMatchObject({
          ...moves,
          criterion,
          value,
          optimum,
          k2: literalK2(rows, small.durations),
        });
        expect(line.bound).toBe(CRITERIA[criterion].bound(small));
        expect(line.gap).toBeCloseTo(value / optimum - 1, 12);
        expect([results[k].gap, results[k].curve.gaps.at(-1)]).toEqual(
          Array(2).fill((value - optimum) / unit),
        );
      }
    },
  );

  test('a parallel search on a random instance minimises it', async () => {
    const setup = { ...DEFAULT_SETUPS.parallel, size: { n: 5, m: 2 }, annealers: [2], patience: 3 };
    const { design, lines, results } = await runExperiment(setup, problem);
    const p = design.instance.durations;
    const schedules = allSchedules(5, 2);
    const least = Math.min(...schedules.map((rows) => LITERAL[criterion](rows, p)));
    const t0 = defaultsFor(design.instance, criterion).hot;
    expect(lines).toMatchObject([{ ...moves, t0, criterion, value: least, optimum: least, gap: 0 }]);
    expect(results[0].rounds.at(-1).gap).toBe(0);
    const optimal = schedules.filter((rows) => LITERAL[criterion](rows, p) === least);
    expect(optimal.map((rows) => literalK2(rows, p))).toContain(lines[0].k2);
  });
});

test('a row keeps its own moves and temperatures, and takes the rest from the criterion', () => {
  const own = { ...DEFAULT_SETTINGS, t0: 7, moves: { insert: 1, swap: 2, reverse: 3, exchange: 4 } };
  const entries = [own, withCriterion(DEFAULT_SETTINGS, 'completion-spread')];
  const { groups } = compareDesign({ ...compare, entries }, { instance: small, criterion: 'makespan' });
  expect(groups.map(({ settings }) => settings)).toMatchObject([
    { criterion: 'makespan', t0: 7, moves: own.moves },
    { criterion: 'makespan', t0: null, moves: CRITERIA.makespan.moves },
  ]);
});

test('a sweep has the optimum up to 14 jobs, and beyond that only where a run reaches the bound', async () => {
  const problem = { instance: small, criterion: 'makespan' };
  const { results, lines } = await runExperiment(sweep, problem);
  expect([basisOf(results.slice(0, 1)), basisOf(results.slice(1)), basisOf(results)]).toEqual([
    'optimum',
    'bound',
    'mixed',
  ]);
  expect(lines.map(({ optimum }) => optimum)).toEqual([expect.any(Number), '']);
  expect(lines[1].gap).toBeCloseTo(lines[1].value / lines[1].bound - 1, 12);
  const [, proved] = (await runExperiment({ ...sweep, steps: 20_000 }, problem)).lines;
  expect(proved).toMatchObject({ value: lines[1].bound, optimum: lines[1].bound, gap: 0 });
});

test('a bound of 0 gives gaps in time, and no share in the raw data', async () => {
  const instance = { m: 4, durations: Array(20).fill(5) };
  const { results, lines } = await runExperiment(
    { ...compare, runs: 1, steps: 1 },
    { instance, criterion: 'load-spread' },
  );
  expect(lines[0]).toMatchObject({ bound: 0, optimum: '', gap: '' });
  expect(lines[0].value).toBeGreaterThan(0);
  expect(results[0].gap).toBe(lines[0].value);
});

test('longest-first is given for a hard criterion only', async () => {
  const landmarksOf = async (criterion) =>
    (await runExperiment(compare, { instance: EXAMPLES.opening.instance, criterion })).results[0].landmarks;
  expect(await landmarksOf('makespan')).toMatchObject({ reference: { value: 43 }, longestFirst: 44 });
  expect(await landmarksOf('k2')).toMatchObject({ reference: { value: 241 }, longestFirst: null });
});

test('if the search for the optimum crashes, the runs are held against the bound', async () => {
  const crashesOn = ({ task }) => task === 'landmarks';
  const { results } = await runExperiment(compare, { instance: small, criterion: 'makespan' }, { crashesOn });
  expect(results.map(({ landmarks }) => landmarks.reference)).toEqual(
    Array(12).fill({ kind: 'bound', value: 40 }),
  );
});
