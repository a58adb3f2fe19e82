import { expect, test } from 'vitest';
import { CRITERION_IDS } from '../../src/anneal/criteria/criteria';
import { bestMove } from '../../src/theory/best-move';
import { randomRows, seededDraws } from '../support/printing';
import { LITERAL } from '../support/truth';

/** Every schedule one insertion, one trade of two jobs or one reversal away. */
function neighbours(rows) {
  const places = rows.flatMap((row, m) => row.map((_, k) => [m, k]));
  const changed = (change) => {
    const copy = rows.map((row) => [...row]);
    change(copy);
    return copy;
  };
  return places.flatMap(([m, k]) => [
    ...rows.flatMap((row, to) =>
      [...row, 0].map((_, at) => changed((R) => R[to].splice(at, 0, ...R[m].splice(k, 1)))),
    ),
    ...places.map(([to, at]) =>
      changed((R) => {
        [R[m][k], R[to][at]] = [R[to][at], R[m][k]];
      }),
    ),
    ...rows[m].map((_, count) => changed((R) => R[m].splice(k, 0, ...R[m].splice(k, count + 1).reverse()))),
  ]);
}

test.each(CRITERION_IDS)('no neighbour is better under %s than the best move makes it', (criterion) => {
  const draw = seededDraws(3);
  for (let trial = 0; trial < 100; trial++) {
    const [n, m] = [draw.int(1, 7), draw.int(1, 3)];
    const durations = Array.from({ length: n }, () => draw.int(1, 30));
    const rows = randomRows(draw, n, m);
    const value = (schedule) => LITERAL[criterion](schedule, durations);
    const least = Math.min(...neighbours(rows).map(value));
    const best = bestMove(rows, { instance: { m, durations }, criterion });
    if (least === value(rows)) expect(best).toEqual({ code: 'local-minimum' });
    else {
      expect([best.value, value(best.rows)]).toEqual([least, least]);
      expect(rows[best.from.row - 1][best.from.column - 1]).toBe(best.job);
      expect(best.rows[best.landing.row - 1][best.landing.column - 1]).toBe(best.job);
    }
  }
});
