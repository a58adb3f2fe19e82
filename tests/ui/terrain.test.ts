import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CRITERION_IDS } from '../../src/anneal/criteria/criteria';
import { pack } from '../../src/anneal/schedule/packed';
import { Timetable } from '../../src/anneal/schedule/timetable';
import { findLandscape } from '../../src/theory/landscape';
import { ballOf } from '../../src/ui/landscape/ball';
import { outline } from '../../src/ui/landscape/outline';
import { levelAt, placeOf, terrainOf } from '../../src/ui/landscape/terrain';
import { allSchedules, instances, LITERAL, SEEDED } from '../support/truth';

const anyMoves = fc.subarray(['insert', 'swap', 'reverse', 'exchange'], { minLength: 1 }).map((on) => ({
  insert: 0,
  swap: 0,
  reverse: 0,
  exchange: 0,
  ...Object.fromEntries(on.map((name) => [name, 1])),
}));

function passBetween(basins, a, b) {
  const lineOf = (basin) => (basin < 0 ? [] : [basin, ...lineOf(basins[basin].parent)]);
  return basins[lineOf(a).find((basin) => lineOf(b).includes(basin))]?.level;
}

test.each(CRITERION_IDS)('floors, passes and the ball are drawn at their true heights: %s', (criterion) => {
  fc.assert(
    fc.property(instances(4, 3, 30), anyMoves, (instance, moves) => {
      const p = instance.durations;
      const landscape = findLandscape({ instance, criterion }, moves);
      const { basins } = landscape;
      const terrain = terrainOf(basins, criterion !== 'k2');
      const { knots, valleys, ceiling } = terrain;
      expect(valleys.length).toBe(basins.filter(({ children }) => children.length === 0).length);
      for (const [k, valley] of valleys.entries()) {
        expect(levelAt(knots, valley.x)).toBeCloseTo(LITERAL[criterion](basins[valley.basin].rows, p));
        expect(valley.floor).toBeLessThan(ceiling);
        for (const other of valleys.slice(k + 1, k + 4)) {
          const drawn = Math.max(
            ...knots.filter(({ x }) => x > valley.x && x < other.x).map(({ level }) => level),
          );
          expect(drawn > ceiling ? undefined : drawn).toBe(passBetween(basins, valley.basin, other.basin));
        }
      }
      for (const rows of allSchedules(p.length, instance.m)) {
        const { valley, value, scatter } = ballOf(landscape, new Timetable(pack(rows), p), criterion);
        if (value > ceiling) continue;
        const { x, grounded } = placeOf(terrain, terrain.byBasin.get(valley), value, scatter);
        if (grounded) expect(levelAt(knots, x)).toBeCloseTo(LITERAL[criterion](rows, p));
        else expect(levelAt(knots, x)).toBeLessThan(value);
      }
    }),
    { ...SEEDED, numRuns: 20 },
  );
});

test('more valleys than pixels keep the deepest floor and the highest pass', () => {
  const knots = Array.from({ length: 50_000 }, (_, k) => ({ x: k / 50_000, level: 10 + (k % 2) }));
  knots[123].level = 3;
  knots[40_001].level = 77;
  const path = outline(knots, (x) => 400 * x, Number);
  expect(path.split('C').length).toBeLessThanOrEqual(400);
  expect(path).toContain(',3.0');
  expect(path).toContain(',77.0');
});
