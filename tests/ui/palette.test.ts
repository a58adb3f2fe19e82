import { interpolateViridis } from 'd3-scale-chromatic';
import { expect, test } from 'vitest';
import { SHADES } from '../../src/ui/common/palette';

test('the shades are even steps of viridis', () => {
  expect(SHADES.map(({ background }) => background)).toEqual(
    Array.from({ length: 64 }, (_, level) => interpolateViridis(0.98 - (0.83 * level) / 63)),
  );
});
