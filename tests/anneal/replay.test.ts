import { expect, test } from 'vitest';
import { planRun } from '../../src/anneal/cooling/plan';
import { solve } from '../../src/anneal/solve';
import { parseShared, toShared } from '../../src/experiments/link';
import { DEFAULT_SETUPS } from '../../src/experiments/setups';
import { parseDocument, toStored } from '../../src/formats/document';
import { numbers } from '../../src/i18n/numbers';
import { EXAMPLES } from '../../src/model/examples';
import { inputFor } from '../support/runs';

const { instance } = EXAMPLES.opening;
const onTheEdge = { alpha: 0.9, t0: 100, tMin: 65.61, steps: 3000 };

test('an end T that is an exact power is reached at that power, however the host rounds it', () => {
  expect(solve(inputFor(instance, onTheEdge))).toMatchObject({ steps: 3000, stop: 'steps' });
  for (let tenths = 1; tenths <= 9; tenths++) {
    for (let drops = 1; drops <= 12; drops++) {
      // Whole numbers give the decimal that a student would type.
      const tMin = Number(`${BigInt(tenths) ** BigInt(drops)}e${2 - drops}`);
      const { settings } = inputFor(instance, { alpha: tenths / 10, t0: 100, tMin, steps: 27_720 });
      expect(planRun(instance, settings).hold).toBe(27_720 / drops);
    }
  }
});

test.each([{ alpha: 0 }, { alpha: 0, tMin: 0 }, { alpha: 1e-6 }, { law: 'linear', beta: 1000 }])(
  'a law that falls past the end T at once is hot for one short level: %j',
  (rate) => {
    const settings = { ...rate, t0: 100, steps: 30_000 };
    expect(solve(inputFor(instance, settings))).toMatchObject({ steps: 30, stop: 'temperature' });
    const { history } = solve(inputFor(instance, { ...settings, stopWhenCold: false }));
    expect(history[1].temperature).toBeLessThan(0.001);
  },
);

test.each([
  [true, onTheEdge],
  [true, { alpha: 0 }],
  [true, { law: 'linear', beta: 1000 }],
  [false, {}],
  [false, { alpha: 0.9 }],
  [false, { alpha: 0.5, t0: 16, tMin: 2 }],
  [false, { ...onTheEdge, hold: 750 }],
  [false, { alpha: 0, hold: 10 }],
  [false, { alpha: 0, law: 'cauchy' }],
  [false, { law: 'linear', beta: 0.1 }],
])('a run of engine 1 gets a warning only if it changes: %s for %j', (warns, patch) => {
  const document = { ...inputFor(instance, patch), changes: [] };
  const compare = { ...DEFAULT_SETUPS.compare, entries: [document.settings] };
  for (const [stored, parse] of [
    [toStored(document), parseDocument],
    [toShared(compare, { instance, criterion: 'k2' }), parseShared],
  ]) {
    expect(parse({ ...stored, version: 1, engine: 1 }).value.otherEngine).toBe(warns);
    expect(parse(stored).value.otherEngine).toBe(false);
    expect(parse({ ...stored, engine: 3 }).value.otherEngine).toBe(true);
  }
});

test('extreme temperatures are written briefly', () => {
  expect([1e-300, 1.234e-7, 0.0012, 0, 1e18].map(numbers.en.real)).toEqual([
    '1e−300',
    '1.23e−7',
    '0.0012',
    '0',
    '1e18',
  ]);
  expect(numbers.ru.compact(2.5e-300)).toBe('2,5e−300');
});
