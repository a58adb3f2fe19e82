import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cellWidthFor } from '../../src/ui/matrix/use-grid-window';

test('the matrix shows all its columns, or a whole number of them', () => {
  const between = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(between(60, 1500), between(1, 200), between(20, 60), (width, columns, narrowest) => {
      const cell = cellWidthFor(width, columns, narrowest, 80);
      expect(cell).toBeGreaterThanOrEqual(narrowest);
      if (cell * columns > width) expect(width / cell).toBeCloseTo(Math.round(width / cell), 9);
    }),
    { seed: 1 },
  );
});
