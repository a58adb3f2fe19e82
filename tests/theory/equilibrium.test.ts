import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve } from '../../src/anneal/solve';
import { EXAMPLES } from '../../src/model/examples';
import { equilibriumAt } from '../../src/theory/equilibrium-at';
import { findExactTheory } from '../../src/theory/exact';
import { Levels } from '../../src/theory/levels';
import { measuredPoints } from '../../src/theory/measured';
import { hasExactTheory } from '../../src/theory/reach';
import { inputFor, randomInstance } from '../support/runs';
import { allSchedules, instances, LITERAL, SEEDED } from '../support/truth';

const opening = findExactTheory({ instance: EXAMPLES.opening.instance, criterion: 'k2' });
const valuesOf = ({ m, durations }, id = 'k2') =>
  allSchedules(durations.length, m).map((rows) => LITERAL[id](rows, durations));

function literalEquilibrium(all, temperature) {
  const optimum = Math.min(...all);
  const weights = all.map((value) => Math.exp((optimum - value) / temperature));
  const average = (of) =>
    all.reduce((sum, value, k) => sum + weights[k] * of(value), 0) / weights.reduce((a, b) => a + b);
  const excess = average((value) => value - optimum);
  return {
    optimum,
    excess,
    variance: average((value) => (value - optimum - excess) ** 2),
    chance: average((value) => +(value === optimum)),
  };
}

test('the count by levels equals enumeration', () => {
  fc.assert(
    fc.property(instances(5, 6, 12), (instance) => {
      const all = valuesOf(instance);
      const values = [...new Set(all)].sort((a, b) => a - b);
      const counts = values.map((value) => all.filter((other) => other === value).length);
      expect(new Levels(instance).spectrum()).toEqual({ values, counts, total: all.length });
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

test('the moments by levels equal enumeration, for durations of any size', () => {
  fc.assert(
    fc.property(
      instances(5, 4, 1e9),
      fc.constantFrom(1, 1e3, 1e8, 1e9, Infinity),
      (instance, temperature) => {
        const truth = literalEquilibrium(valuesOf(instance), temperature);
        const levels = new Levels(instance);
        const { excess, variance, weight } = levels.moments(temperature);
        expect(levels.optimum).toBe(truth.optimum);
        expect((excess + 1) / (truth.excess + 1)).toBeCloseTo(1, 9);
        expect((variance + 1) / (truth.variance + 1)).toBeCloseTo(1, 8);
        expect(levels.moments(0).weight / weight).toBeCloseTo(truth.chance, 9);
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

test.each(Object.keys(LITERAL))('the curve of %s is right between and beyond its samples', (criterion) => {
  fc.assert(
    fc.property(instances(5, 3), fc.integer({ min: -50, max: 130 }), (instance, power) => {
      const temperature = Math.exp(power / 10);
      const truth = literalEquilibrium(valuesOf(instance, criterion), temperature);
      const { mean, deviation, chance } = equilibriumAt(
        findExactTheory({ instance, criterion }).curve,
        temperature,
      );
      expect(mean / (truth.optimum + truth.excess + 1) + 1 / (truth.optimum + truth.excess + 1)).toBeCloseTo(
        1,
        5,
      );
      expect((deviation + 1) / (Math.sqrt(truth.variance) + 1)).toBeCloseTo(1, 3);
      expect(chance / truth.chance).toBeCloseTo(1, 4);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

test('the Opening instance has its checked counts', () => {
  const { values, counts, total } = opening.spectrum;
  expect([total, values[0], values.at(-1), counts.slice(0, 3)]).toEqual([
    43_589_145_600,
    241,
    1080,
    [1296, 2592, 3888],
  ]);
  expect(opening.curve).toMatchObject({ matrices: total, optima: 1296, optimum: 241 });
});

test.each([
  [Infinity, '480.000', '132.399', '0.000', 2.973e-8],
  [20, '305.310', '28.722', '2.062', 7.12e-6],
  [5, '261.311', '10.142', '4.115', 0.00135],
  [2, '247.885', '4.440', '4.928', 0.04638],
  [0.5, '241.343', '0.678', '1.837', 0.7406],
  [0, '241.000', '0.000', '0.000', 1],
])('the Opening instance at T = %f has its checked equilibrium', (temperature, ...checked) => {
  const { mean, deviation, heatCapacity, chance } = equilibriumAt(opening.curve, temperature);
  expect([
    ...[mean, deviation, heatCapacity].map((figure) => figure.toFixed(3)),
    Number(chance.toPrecision(4)),
  ]).toEqual(checked);
});

test('12 jobs on 4 processors have an exact curve even where the values are too many to count', () => {
  const narrow = randomInstance(12, 4);
  const wide = { m: 4, durations: narrow.durations.map((p) => p * 1e7) };
  const [small, large] = [narrow, wide].map((instance) => findExactTheory({ instance, criterion: 'k2' }));
  expect([small.spectrum.total, large.spectrum, large.curve.matrices]).toEqual([
    217_945_728_000,
    null,
    217_945_728_000,
  ]);
  expect(equilibriumAt(large.curve, 13e7).mean / 1e7).toBeCloseTo(equilibriumAt(small.curve, 13).mean, 3);
  const reach = (n, m, criterion) => hasExactTheory({ instance: randomInstance(n, m), criterion });
  expect([
    reach(13, 100, 'k2'),
    reach(15, 2, 'k2'),
    reach(16, 3, 'k2'),
    reach(8, 3, 'makespan'),
    reach(12, 3, 'makespan'),
  ]).toEqual([true, true, false, true, false]);
});

test("a slow run's measured points lie on the exact curves", () => {
  const points = measuredPoints(
    solve(inputFor(EXAMPLES.opening.instance, { t0: 60, tMin: 3, steps: 3e6 })).history,
  );
  expect(points.length).toBeGreaterThan(7);
  for (const { temperature, mean, heatCapacity } of points) {
    const exact = equilibriumAt(opening.curve, temperature);
    expect(Math.abs(mean - exact.mean)).toBeLessThan(0.15 * exact.deviation);
    expect(Math.abs(heatCapacity / exact.heatCapacity - 1)).toBeLessThan(0.15);
  }
});
