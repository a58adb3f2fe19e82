import { expect, test } from 'vitest';
import { numberOption } from '../../src/cli/options';

const whole = { min: 1, max: 1e9, whole: true };

test.each(['1.000', '25.000', '1.000.000'])('a whole-number option refuses %s', (text) => {
  expect(() => numberOption('steps', text, whole)).toThrow(`write ${text.replaceAll('.', '')},`);
});

test('other spellings of a number stand', () => {
  expect(['1e7', '1000.0', '1000.000'].map((text) => numberOption('steps', text, whole))).toEqual([
    1e7, 1000, 1000,
  ]);
  expect(numberOption('t0', '1.000', { ...whole, whole: false })).toBe(1);
});
