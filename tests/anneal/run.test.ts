import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { LAWS, lawTemperature } from '../../src/anneal/cooling/laws';
import { planRun } from '../../src/anneal/cooling/plan';
import { CRITERIA } from '../../src/anneal/criteria/criteria';
import { Run } from '../../src/anneal/run/run';
import { recordLastStep } from '../../src/anneal/run/step-record';
import { Timeline } from '../../src/anneal/run/timeline';
import { solve } from '../../src/anneal/solve';
import { EXAMPLES } from '../../src/model/examples';
import { optimalK2 } from '../../src/model/optimum';
import { isEnumerable } from '../../src/theory/reach';
import { boltzmann, enumerate } from '../../src/theory/spectrum';
import { visitBins } from '../../src/theory/visit-bins';
import { inputFor, observed, randomInstance } from '../support/runs';
import { allSchedules, instances, literalK2, SEEDED } from '../support/truth';

const opening = EXAMPLES.opening.instance;
const trap = EXAMPLES.trap.instance;

describe('cooling', () => {
  test.each([
    ['geometric', [100, 50, 25]],
    ['linear', [100, 40, 0]],
    ['cauchy', [100, 50, 100 / 3]],
    ['boltzmann', [144.2695, 91.0239, 72.1348]],
    ['mixed', [34.6574, 36.6204, 34.6574]],
    ['constant', [100, 100, 100]],
  ])('%s follows its formula, level by level', (law, levels) => {
    const cooling = { law, t0: 100, alpha: 0.5, beta: 60, hold: 10 };
    for (let step = 0; step < 30; step++)
      expect(lawTemperature(cooling, step)).toBeCloseTo(levels[Math.floor(step / 10)], 3);
  });

  test.each(['geometric', 'linear'])('%s is fitted to end at the final temperature', (law) => {
    const plan = planRun(opening, inputFor(opening, { law, t0: 50, tMin: 2, steps: 20_000 }).settings);
    expect(lawTemperature(plan, 20_000)).toBeCloseTo(2, 6);
  });

  test.each(LAWS)('by default %s runs for its whole length, whatever the stop rules', (law) => {
    const input = inputFor(opening, { law, steps: 12_345 });
    expect(solve(input)).toMatchObject({ steps: 12_345, stop: 'steps' });
    const toggled = {
      ...input.settings,
      stopAtSteps: false,
      stopWhenCold: false,
      stopOnStall: true,
      stopAtOptimum: true,
    };
    expect(planRun(opening, toggled)).toEqual(planRun(opening, input.settings));
  });

  test('no setting gives NaN or a wrong value', () => {
    const maybe = (...values) => fc.constantFrom(null, ...values);
    const settings = fc.record({
      law: fc.constantFrom(...LAWS),
      t0: maybe(0, 5e-324, 1e-200, 3, 1e18),
      tMin: maybe(0, 1e-300, 3, 1e18),
      alpha: maybe(0, 0.5, 1),
      beta: maybe(0, 1e18),
      hold: maybe(1, 1e12),
      steps: fc.constantFrom(1, 7, 300),
      start: fc.constantFrom('random', 'single'),
    });
    const change = fc.record({ step: fc.nat(5), temperature: maybe(0, 1e-300, 1e18), hold: fc.boolean() });
    fc.assert(
      fc.property(instances(5, 8, 2), settings, change, (instance, chosen, live) => {
        const { history, best, rows } = solve({ ...inputFor(instance, chosen), changes: [live] });
        expect(
          history.flatMap(Object.values).filter((value) => !(Number.isFinite(value) && value >= 0)),
        ).toEqual([]);
        expect(best).toBe(literalK2(rows, instance.durations));
      }),
      { ...SEEDED, numRuns: 1500 },
    );
  });
});

describe('stop rules', () => {
  test('the threshold stops the run at the first level that reaches it', () => {
    expect(solve(inputFor(opening, { t0: 16, tMin: 2, alpha: 0.5, hold: 100 }))).toMatchObject({
      stop: 'temperature',
      steps: 300,
    });
  });

  test('a stall ends exactly that many steps after the last new best', () => {
    const run = new Run(inputFor(opening, { stopOnStall: true, stall: 100 }));
    run.advanceTo(Infinity);
    expect([run.stopReason(), run.tally.step - run.tally.bestAt]).toEqual(['stall', 100]);
  });

  test('the optimum stops a run only on request, at the step that found it', () => {
    const free = new Run(inputFor(opening));
    free.advanceTo(Infinity);
    expect([free.tally.best, free.stopReason()]).toEqual([241, 'steps']);
    expect(solve(inputFor(opening, { stopAtOptimum: true }))).toMatchObject({
      stop: 'optimum',
      steps: free.tally.bestAt,
      final: 241,
    });
  });
});

test('one seed gives one run, however it is sliced and whether strict or not', () => {
  fc.assert(
    fc.property(instances(6, 3), fc.nat(), fc.array(fc.nat(2000)), (instance, seed, cuts) => {
      const bins = visitBins(instance, CRITERIA.k2);
      const whole = new Run(inputFor(instance, { steps: 2000 }, seed), { bins });
      const sliced = new Run(inputFor(instance, { steps: 2000, strict: true }, seed), { bins });
      whole.advanceTo(Infinity);
      for (const cut of cuts.toSorted((a, b) => a - b)) {
        sliced.advanceTo(cut, 'uphill');
        observed(sliced);
      }
      sliced.advanceTo(Infinity);
      expect(observed(sliced)).toEqual(observed(whole));
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

describe('rewind', () => {
  const seek = (timeline, step) => {
    timeline.approach(step);
    timeline.advanceTo(step);
  };

  test('any walk through seeks and live changes equals a fresh run with those changes', () => {
    const action = fc.record({
      step: fc.nat(100_000),
      change: fc.option(fc.record({ temperature: fc.constantFrom(null, 0, 30), hold: fc.boolean() }), {
        freq: 2,
      }),
    });
    fc.assert(
      fc.property(fc.array(action, { minLength: 3, maxLength: 6 }), (actions) => {
        const input = inputFor(trap, { steps: 100_000 });
        const bins = visitBins(trap, CRITERIA.k2);
        const timeline = new Timeline(new Run(input, { bins }));
        for (const { step, change } of actions) {
          seek(timeline, step);
          const fresh = new Run({ ...input, changes: timeline.run.changes }, { bins });
          fresh.advanceTo(step);
          expect(observed(timeline.run)).toEqual(observed(fresh));
          expect(recordLastStep(timeline.run)).toEqual(recordLastStep(fresh));
          if (change) timeline.change(change);
        }
      }),
      { ...SEEDED, numRuns: 15 },
    );
  });

  test('checkpoints and history stay bounded in a run with no end', () => {
    const timeline = new Timeline(
      new Run(inputFor(opening, { steps: 1000, stopAtSteps: false, stopWhenCold: false })),
    );
    timeline.advanceTo(1_000_000);
    expect(timeline.checkpointCount).toBeLessThanOrEqual(64);
    expect(timeline.run.history().length).toBeLessThanOrEqual(802);
    expect(timeline.run.history().at(-1).step).toBe(1_000_000);
  });

  test('a reheat cools on and meets the law at the end; a hold stays', () => {
    const at = (change, step) =>
      new Run({ ...inputFor(opening, { t0: 20, tMin: 1, steps: 1000 }), changes: [change] }).temperature(
        step,
      );
    expect(
      [499, 500, 1000].map((step) => at({ step: 500, temperature: 20, hold: false }, step).toFixed(1)),
    ).toEqual(['4.5', '20.0', '1.0']);
    expect(at({ step: 500, temperature: 7, hold: true }, 999)).toBe(7);
  });

  test.each(['uphill', 'best'])('a jump lands on the very next %s step', (event) => {
    const [jumping, stepping] = [new Run(inputFor(opening)), new Run(inputFor(opening))];
    const isEvent = (record) => (event === 'best' ? record.newBest : record.accepted && record.delta > 0);
    for (let k = 0; k < 5; k++) {
      expect(jumping.advanceTo(Infinity, event)).toBe(true);
      do stepping.advanceTo(stepping.tally.step + 1);
      while (!isEvent(recordLastStep(stepping)));
      expect(jumping.tally.step).toBe(stepping.tally.step);
    }
  });
});

describe('exact theory', () => {
  test('the spectrum equals a count by brute force', () => {
    fc.assert(
      fc.property(instances(5, 5, 9), (instance) => {
        const all = allSchedules(instance.durations.length, instance.m).map((rows) =>
          literalK2(rows, instance.durations),
        );
        const values = [...new Set(all)].sort((a, b) => a - b);
        expect(enumerate(instance, CRITERIA.k2)).toEqual({
          values,
          counts: values.map((value) => all.filter((k2) => k2 === value).length),
          total: all.length,
        });
      }),
      { ...SEEDED, numRuns: 40 },
    );
  });

  test('it covers 1,814,400 matrices, and declines the Opening instance', () => {
    expect([isEnumerable(randomInstance(8, 3)), isEnumerable(opening)]).toEqual([true, false]);
    expect(enumerate(randomInstance(8, 3), CRITERIA.k2).total).toBe(1_814_400);
  });

  test('the Boltzmann chances are right at T = 0 and T = 1', () => {
    const spectrum = { values: [1000, 1001], counts: [1, 3], total: 4 };
    expect(boltzmann(spectrum, 0)).toEqual([1, 0]);
    expect(boltzmann(spectrum, 1)[0]).toBeCloseTo(1 / (1 + 3 / Math.E), 12);
  });
});

describe('quality with default temperatures', () => {
  const hits = (n, m, settings, runs, scale = 1) =>
    Array.from({ length: runs }, (_, seed) => {
      const instance = {
        m,
        durations: randomInstance(n, m, seed).durations.map((duration) => duration * scale),
      };
      return solve(inputFor(instance, settings, seed)).best === optimalK2(instance);
    }).filter(Boolean).length;

  test('N=12, M=3: annealing is optimal in 95% of runs, and descent in about a quarter', () => {
    expect(hits(12, 3, { steps: 20_000 }, 400)).toBeGreaterThanOrEqual(380);
    expect(hits(12, 3, { steps: 20_000, t0: 0 }, 400) / 400).toBeCloseTo(0.25, 1);
  });

  test('N=20, M=4: optimal in 80% of runs', () => {
    expect(hits(20, 4, { steps: 200_000 }, 100)).toBeGreaterThanOrEqual(80);
  });

  test('durations a thousand times longer change nothing', () => {
    expect(hits(20, 4, { steps: 20_000 }, 100, 1000)).toBe(hits(20, 4, { steps: 20_000 }, 100));
  });

  test.each([
    [1000, 10, 1e7, 0.00025],
    [10_000, 32, 3e7, 0.00007],
  ])('N=%i, M=%i in %i steps ends within %f', (n, m, steps, bound) => {
    const instance = randomInstance(n, m);
    const { rows } = solve(inputFor(instance, { steps }));
    expect(literalK2(rows, instance.durations) / optimalK2(instance) - 1).toBeLessThanOrEqual(bound);
  });

  test('descent never leaves the Trap, and annealing solves the Opening instance', () => {
    for (let seed = 1; seed <= 50; seed++) {
      expect(solve(inputFor(trap, { t0: 0 }, seed, EXAMPLES.trap.schedule))).toMatchObject({
        best: 194,
        final: 194,
        stop: 'steps',
      });
      expect(solve(inputFor(opening, { t0: 20, tMin: 0.3, steps: 30_000 }, seed)).best).toBe(241);
    }
  });
});
