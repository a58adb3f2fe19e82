import { CRITERION_IDS } from '../../src/anneal/criteria/criteria';
import { warmUp } from '../../src/anneal/solve';
import { solve } from '../../src/index';
import { randomInstance } from '../support/runs';
import { figure, median, table } from './report';

const speedOf = (instance, settings, seed) => {
  const { steps, seconds } = solve({ instance, settings, seed });
  return steps / seconds;
};

export function benchCriteria() {
  for (const id of CRITERION_IDS) warmUp(id);
  const row = table(
    "Steps a second with each criterion's defaults, and as a share of K2's",
    'N×M',
    ...CRITERION_IDS,
  );
  for (const [n, m] of [
    [1000, 10],
    [10_000, 32],
  ]) {
    const instance = randomInstance(n, m);
    // The criteria take turns, so that other load on the machine slows them alike.
    const rounds = [1, 2, 3, 4, 5].map((seed) =>
      CRITERION_IDS.map((criterion) => speedOf(instance, { criterion, steps: 1e7 }, seed)),
    );
    const cell = (_, k) =>
      `${figure(median(rounds.map((speeds) => speeds[k])))} (${figure(median(rounds.map((speeds) => speeds[k] / speeds[0])), 2)})`;
    row(`${figure(n)}×${m}`, ...CRITERION_IDS.map(cell));
  }
}

export function benchLongRows() {
  const [short, long] = [25_600, 256_000].map((n) => randomInstance(n, 8));
  speedOf(short, { steps: 1e6 }, 0);
  const row = table(
    'Long rows at M = 8',
    'steps a job',
    'steps/s, N = 25,600',
    'steps/s, N = 256,000',
    'a step costs more by',
  );
  for (const perJob of [10, 100]) {
    const rounds = [1, 2, 3].map((seed) =>
      [short, long].map((instance) => speedOf(instance, { steps: perJob * instance.durations.length }, seed)),
    );
    const speeds = [0, 1].map((k) => median(rounds.map((pair) => pair[k])));
    row(perJob, ...speeds.map((speed) => figure(speed)), `${figure(speeds[0] / speeds[1], 2)}×`);
  }
}

export function benchCompletionSpread() {
  const row = table('Completion spread above its bound, with the defaults', 'N×M', 'runs', 'median', 'worst');
  for (const [n, m, runs] of [
    [30, 5, 21],
    [100, 8, 21],
    [1000, 10, 7],
  ]) {
    const excesses = Array.from({ length: runs }, (_, seed) => {
      const { best, bound } = solve({
        instance: randomInstance(n, m, 1e6 + seed),
        seed,
        settings: { criterion: 'completion-spread' },
      });
      return best - bound;
    });
    row(`${figure(n)}×${m}`, runs, median(excesses), Math.max(...excesses));
  }
}
