import { mean } from 'd3-array';
import { expect, test } from 'vitest';
import { Run } from '../../src/anneal/run/run';
import { recordLastStep } from '../../src/anneal/run/step-record';
import { EXAMPLES } from '../../src/model/examples';
import { inputFor } from '../support/runs';

const { instance } = EXAMPLES.trap;
const bins = { first: 186, width: 1, count: 400 };

/** The value before the first step and after each, and every step's record. */
function stepThrough(run, steps) {
  const values = [run.tally.value];
  const records = [];
  for (let step = 1; step <= steps; step++) {
    run.advanceTo(step);
    values.push(run.tally.value);
    records.push(recordLastStep(run));
  }
  return { values, records };
}

test("the chance that is shown is exp(−Δ/T) at the step's own temperature", () => {
  const { records } = stepThrough(new Run(inputFor(instance, { t0: 64, alpha: 0.5, hold: 50 })), 200);
  expect(records.some(({ delta }) => delta > 0)).toBe(true);
  for (const [k, { delta, probability }] of records.entries())
    expect(probability).toBeCloseTo(Math.min(1, Math.exp(-delta / (64 / 2 ** Math.floor(k / 50)))), 12);
});

test('the history has the true range and uphill counts of each stretch, also once its buckets are merged', () => {
  const run = new Run(inputFor(instance, { law: 'constant', t0: 20, steps: 400, stopAtSteps: false }));
  const { values, records } = stepThrough(run, 3500);
  const history = run.history();
  expect(history[1].step).toBe(8);
  for (const [k, point] of history.entries()) {
    const stretch = values.slice(history[Math.max(0, k - 1)].step, point.step + 1);
    const after = k === 0 ? stretch : stretch.slice(1);
    const uphill = records.slice(0, point.step).filter(({ delta }) => delta > 0);
    expect(point).toMatchObject({
      value: values[point.step],
      mean: expect.closeTo(mean(after), 8),
      variance: expect.closeTo(mean(after.map((value) => (value - mean(after)) ** 2)), 8),
      low: Math.min(...stretch),
      high: Math.max(...stretch),
      best: Math.min(...values.slice(0, point.step + 1)),
      uphillTried: uphill.length,
      uphillAccepted: uphill.filter(({ accepted }) => accepted).length,
    });
  }
});

test('visits count only the steps made since the temperature last drifted', () => {
  // T is 100, 90, 81, 72.9: the third level is over 15% from the first, and the fourth is near the third.
  const run = new Run(inputFor(instance, { t0: 100, alpha: 0.9, hold: 100 }), { bins });
  const { values } = stepThrough(run, 400);
  const counts = new Float64Array(bins.count);
  for (const value of values.slice(201)) counts[value - bins.first]++;
  expect(run.visits.save()).toMatchObject({ since: 200, countedTo: 400, counts });
});
