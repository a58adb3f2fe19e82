import { describe, expect, test } from 'vitest';
import { Run } from '../../src/anneal/run/run';
import { solve } from '../../src/anneal/solve';
import { movesLessonText } from '../../src/i18n/lesson-moves';
import { weightsLessonText } from '../../src/i18n/lesson-weights';
import { optimalK2 } from '../../src/model/optimum';
import { completionTimes, makespan } from '../../src/model/times';
import { findViolations } from '../../src/model/validity';
import { isLocalMinimum } from '../../src/theory/neighbours';
import { LESSONS } from '../../src/ui/lessons/lessons';
import { inputFor } from '../support/runs';
import { allSchedules, literalK2 } from '../support/truth';

/** A page's set-up, with a check that its text names computed figures in both languages. */
function page(lesson, number, conclusion = (_language) => '') {
  const { document, question } = LESSONS.en[lesson - 1].pages[number - 1];
  const words = (language) => {
    const { body, question: asked, task } = LESSONS[language][lesson - 1].pages[number - 1];
    return [body, asked?.ask, asked?.options, asked?.why, task?.ask, conclusion(language)];
  };
  const figures = (language) =>
    JSON.stringify(words(language))
      .replace(/(\d)[, ](\d{3})\b/g, '$1$2')
      .replace(/(\d),(\d)/g, '$1.$2')
      .match(/\d+(\.\d+)?/g)
      .map(Number);
  const says = (...values) => {
    for (const language of ['en', 'ru']) expect(figures(language)).toEqual(expect.arrayContaining(values));
  };
  return {
    document,
    R: document.schedule,
    p: document.instance.durations,
    optimum: optimalK2(document.instance),
    says,
    answer: question?.options[question.answer],
  };
}

const rounded = (value, digits) => Number(value.toPrecision(digits));
const withExchange = (document) => ({
  ...document,
  settings: { ...document.settings, moves: { ...document.settings.moves, exchange: 3 } },
});

function chances(p, temperature) {
  const weights = new Map();
  for (const rows of allSchedules(p.length, 2)) {
    const k2 = literalK2(rows, p);
    weights.set(k2, (weights.get(k2) ?? 0) + Math.exp(-k2 / temperature));
  }
  const total = [...weights.values()].reduce((sum, weight) => sum + weight);
  return new Map([...weights].map(([k2, weight]) => [k2, weight / total]));
}

test('every page asks or sets something, and offers the same options in both languages', () => {
  const shape = (lessons) =>
    lessons.flatMap(({ pages }) =>
      pages.map(({ question, task }) => [question?.options.length, Boolean(task)]),
    );
  expect(shape(LESSONS.ru)).toEqual(shape(LESSONS.en));
  expect(LESSONS.en).toHaveLength(7);
  expect(shape(LESSONS.en).every(([asks, sets]) => asks || sets)).toBe(true);
});

describe('what the lessons claim', () => {
  test('1: the matrix', () => {
    const { R, p, answer } = page(1, 1);
    expect([answer, makespan(R, p)]).toEqual([`At ${completionTimes(R, p)[2]}`, 7]);
    const faults = (number) =>
      findViolations(page(1, number).R, page(1, number).p.length).map(({ code, job }) => `${code} ${job}`);
    expect([2, 3, 4].map(faults)).toEqual([
      ['missing 2', 'missing 4', 'after-zero 3'],
      ['repeated 2'],
      ['repeated 2', 'missing 3'],
    ]);
    expect([page(1, 4).R.flat().length, page(1, 4).answer]).toEqual([page(1, 4).p.length, 'No']);
  });

  test('2: weights', () => {
    const { R, p, says, answer } = page(2, 1);
    says(literalK2([R[0]], p), literalK2([R[1]], p), literalK2(R, p));
    expect(Number(answer)).toBe(literalK2(R, p.with(1, p[1] + 1)) - literalK2(R, p));
    const swapped = literalK2([R[0], [4, 2, 5]], p);
    expect(page(2, 2).answer).toBe(`It falls by ${literalK2(R, p) - swapped}`);
    const all = allSchedules(5, 2).map((rows) => literalK2(rows, p));
    page(2, 3, (language) => weightsLessonText[language].optimum.done).says(
      Math.min(...all),
      all.length,
      all.filter((k2) => k2 === Math.min(...all)).length,
    );
  });

  test('3: one step', () => {
    page(3, 2).says(page(3, 2).document.settings.t0, Math.round(100 * Math.exp(-1)));
    const { says, answer, document } = page(3, 3);
    says(rounded(Math.exp(10), 2), rounded(Math.exp(9), 1));
    expect([page(3, 2).answer, answer]).toEqual(['About one time in three', 'One time in 22,000']);
    const { history } = solve(document);
    const accepted = (from, to) => history.at(to).uphillAccepted - history.at(from).uphillAccepted;
    expect(accepted(-41, -1)).toBeLessThan(accepted(0, 40) / 3);
  });

  test('4: the Trap', () => {
    const { R, p, says, answer, document, optimum } = page(4, 1);
    says(literalK2(R, p), optimum, solve(document).steps);
    expect(answer).toBe(`At ${solve(document).final}`);
    for (const halfway of [
      [
        [1, 5],
        [6, 4, 2, 3],
      ],
      [
        [1, 2, 3, 5],
        [6, 4],
      ],
    ])
      expect(literalK2(halfway, p)).toBeGreaterThan(194);
    expect(
      literalK2(
        [
          [1, 2, 5],
          [6, 4, 3],
        ],
        p,
      ),
    ).toBe(optimum);
    const { history } = solve(page(4, 3).document);
    const arrival = history.findIndex(({ best }) => best === optimum);
    expect(arrival).toBeGreaterThan(0);
    expect(Math.max(...history.slice(0, arrival).map(({ high }) => high))).toBeGreaterThan(194);
  });

  test('5: cooling', () => {
    const [fast, slow, good, stalled] = [1, 2, 3, 4].map((number) => {
      return solve(page(5, number).document);
    });
    expect(good.best).toBeLessThan(fast.best);
    expect(fast.best).toBeLessThan(slow.best);
    expect(stalled.history.at(-1).temperature).toBeGreaterThan(95);
    expect([1, 2, 4].map((number) => page(5, number).answer)).toEqual(['No', 'No', 'Still near 100']);
  });

  test('6: equilibrium', () => {
    const { p, says, optimum, answer, document } = page(6, 1);
    const all = allSchedules(6, 2).map((rows) => literalK2(rows, p));
    const exact = chances(p, document.settings.t0);
    const [likeliest] = [...exact].sort((a, b) => b[1] - a[1])[0];
    says(all.length, all.filter((k2) => k2 === optimum).length, likeliest);
    expect(answer).toBe(likeliest === optimum ? 'Yes' : 'No');
    page(6, 3).says(
      ...[10, 3, 1].map((temperature) => Math.round(100 * chances(p, temperature).get(optimum))),
    );

    const run = new Run(page(6, 2).document, { bins: { first: 0, width: 1, count: 500 } });
    run.advanceTo(Infinity);
    const { counts } = run.visits.save();
    expect(
      [...exact].reduce((sum, [k2, chance]) => sum + Math.abs(chance - counts[k2] / run.tally.step), 0) / 2,
    ).toBeLessThan(0.03);
  });

  test('7: the neighbourhood', () => {
    const { document, optimum, says, answer } = page(7, 1, (language) => movesLessonText[language].trap.so);
    const traps = (moves) =>
      allSchedules(6, 2).filter((rows) => {
        const { tally, annealer } = new Run(inputFor(document.instance, {}, 1, rows));
        return (
          tally.value > optimum && isLocalMinimum(annealer.parts.schedule, annealer.parts.tracker, moves)
        );
      }).length;
    says(traps(document.settings.moves));
    expect([
      traps(withExchange(document).settings.moves),
      solve(withExchange(document)).best,
      answer,
    ]).toEqual([0, optimum, 'Yes']);
    const second = page(7, 2);
    const [first, other] = document.schedule;
    const withinRows = allSchedules(6, 2).filter(
      ([a, b]) => `${a.toSorted()} ${b.toSorted()}` === `${first.toSorted()} ${other.toSorted()}`,
    );
    expect(
      Math.min(...withinRows.map((rows) => literalK2(rows, document.instance.durations))),
    ).toBeGreaterThan(optimum);
    expect(page(7, 3).answer).toBe('Never');
    expect([solve(second.document).best, solve(withExchange(second.document)).best]).toEqual([
      244,
      second.optimum,
    ]);
  });
});
