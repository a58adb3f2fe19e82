import { expect, test } from 'vitest';
import { CRITERIA } from '../../src/anneal/criteria/criteria';
import { Run } from '../../src/anneal/run/run';
import { EXAMPLES } from '../../src/model/examples';
import { enumerate } from '../../src/theory/spectrum';
import { visitBins } from '../../src/theory/visit-bins';
import { compareVisits } from '../../src/ui/theory/histogram';
import { inputFor } from '../support/runs';
import { allSchedules } from '../support/truth';

const cases = [
  ['k2', EXAMPLES.trap.instance.durations, 10],
  ['k2', EXAMPLES.trap.instance.durations, 500],
  // Values lie closer together here than a fine bin is wide.
  ['k2', [9001, 9002, 9003, 9004, 9005], 4000],
  ['makespan', [9001, 9002, 9003, 9004, 9005], 4000],
] as const;

test.each(cases)(
  'each bar holds just the values that its width says: %s of %j at T = %i',
  (id, durations, t0) => {
    const instance = { m: 2, durations };
    const criterion = CRITERIA[id];
    const bins = visitBins(instance, criterion);
    const run = new Run(inputFor(instance, { criterion: id, law: 'constant', t0, steps: 2000 }, 1), { bins });
    const seen = Array.from({ length: 2000 }, (_, k) => {
      run.advanceTo(k + 1);
      return run.tally.value;
    });
    const { bars, chances, shares } = compareVisits(
      bins,
      enumerate(instance, criterion),
      t0,
      run.visits.save(),
    );

    const values = allSchedules(durations.length, 2).map((rows) => criterion.value(rows, durations));
    const optimum = Math.min(...values);
    const weight = (some) => some.reduce((sum, value) => sum + Math.exp((optimum - value) / t0), 0);
    const inBar = (some, bar) => some.filter((value) => Math.ceil((value - optimum) / bars.width) === bar);
    expect(bars.optimum).toBe(optimum);
    for (const [bar, chance] of chances.entries()) {
      expect(chance).toBeCloseTo(weight(inBar(values, bar)) / weight(values), 9);
      expect(shares[bar]).toBeCloseTo(inBar(seen, bar).length / 2000, 9);
    }
  },
);
