import { expect, test } from 'vitest';
import { checkPrinted } from '../../src/formats/printed/check';
import { randomRows, randomStyle, seededDraws, spoil, surround } from '../support/printing';
import { literalK2 } from '../support/truth';

const CASES = 2000;

/** Prints one random schedule and reads it back. Returns 'right', 'refused', or what went wrong. */
function trial(seed) {
  const draw = seededDraws(seed);
  const [n, m] = [draw.int(5, 24), draw.int(2, 5)];
  const longest = draw.pick([20, 100, 1000]);
  const durations = Array.from({ length: n }, () => draw.int(1, longest));
  const ids = draw.chance(0.15) ? draw.shuffle(durations.map((_, k) => k + 1 + (seed % 2) * 100)) : undefined;
  const instance = { m, durations, ids };
  const isValid = draw.chance(0.5);
  const valid = randomRows(draw, n, m);
  const rows = isValid ? valid : spoil(draw, valid, n);
  const style = randomStyle(draw, instance);
  const cost = literalK2(rows, durations);
  const { text, states } = surround(
    draw,
    instance,
    style.print(rows),
    style.print(randomRows(draw, n, m)),
    cost,
  );
  const result = checkPrinted(text, { instance, criterion: style.ordered ? 'k2' : 'makespan' });
  if (!result.ok) return 'refused';

  // What the style cannot show is left out: which of two equal jobs, the order, the place of an idle row.
  const seen = (schedule) =>
    JSON.stringify(
      schedule
        .filter((row) => row.length > 0)
        .map((row) =>
          (style.ordered ? row : row.toSorted()).map((job) => (style.nameless ? durations[job - 1] : job)),
        ),
    );
  const { draft, violations, mismatches, claimed } = result.value;
  const faults = [];
  const counts = durations.map((_, k) => rows.flat().filter((job) => job === k + 1).length);
  // Counting from 0 without job 0 and counting from 1 without job N can look the same.
  const lacksAnEnd = !ids && !style.nameless && (counts[0] === 0 || counts[n - 1] === 0);
  if (lacksAnEnd && violations.length > 0) return 'right';
  if (seen(draft) !== seen(rows)) faults.push(`read ${JSON.stringify(draft)}`);
  if (!style.nameless) {
    const named = counts.flatMap((count, k) => (count === 1 ? [] : [style.numberOf(k + 1)]));
    if (String(violations.map(({ job }) => job)) !== String(named)) faults.push('violations');
  }
  if (mismatches.length > 0) faults.push('mismatches');
  if ((claimed?.value ?? null) !== (states ? cost : null)) faults.push(`claimed ${claimed?.value}`);
  return faults.length === 0 ? 'right' : `seed ${seed}, M ${m}, p ${durations}: ${faults}\n${text}`;
}

test('a schedule printed in a random style never gets a wrong verdict, and is rarely refused', () => {
  const outcomes = Array.from({ length: CASES }, (_, seed) => trial(seed));
  expect(outcomes.filter((outcome) => outcome !== 'right' && outcome !== 'refused')).toEqual([]);
  expect(outcomes.filter((outcome) => outcome === 'refused').length).toBeLessThan(CASES / 100);
}, 120_000);
