import { solve } from '../../src/anneal/solve';
import { gap, optimalK2 } from '../../src/model/optimum';
import { inputFor, randomInstance } from '../support/runs';
import { literalLoop, packageLoop } from './baselines';
import { benchCompletionSpread, benchCriteria, benchLongRows } from './criteria';
import { figure, machine, median, percent, table } from './report';

const SIZES = [
  [100, 4],
  [1000, 10],
  [10_000, 32],
  [10_000, 4],
  [100_000, 100],
];
const COOLING = { t0: 50, tMin: 2 };
const SEEDS = [1, 2, 3, 4, 5];

console.log(machine);
// First, so that K2 below is measured in a process that has run everything else.
benchCriteria();
benchLongRows();
benchCompletionSpread();

const speedRow = table(
  'Speed, with T 50→2 and moves 6:3:1',
  'N×M',
  'loop',
  'steps',
  'steps/s',
  'gap',
  'engine is faster by',
);
for (const [n, m] of SIZES) {
  const instance = randomInstance(n, m);
  const optimum = optimalK2(instance);
  const size = `${figure(n)}×${m}`;
  const runs = SEEDS.map((seed) => solve(inputFor(instance, { ...COOLING, steps: 1e7 }, seed)));
  const speed = median(runs.map(({ steps, seconds }) => steps / seconds));
  speedRow(
    size,
    'engine',
    figure(1e7),
    figure(speed),
    percent(median(runs.map(({ best }) => gap(best, optimum)))),
    '',
  );
  // The baselines get as many steps as they can make in a second or two.
  for (const [name, loop, steps] of [
    ['literal', literalLoop, Math.max(5, 4e7 / (n * m))],
    ['simulated-annealing', packageLoop, 4e8 / Math.max(n, 500)],
  ]) {
    const started = performance.now();
    const best = loop(inputFor(instance, { ...COOLING, steps }));
    const own = steps / ((performance.now() - started) / 1000);
    speedRow('', name, figure(steps), figure(own), percent(gap(best, optimum)), `${figure(speed / own, 2)}×`);
  }
}

const qualityRow = table(
  'Quality with default temperatures, a new instance for each run',
  'N×M',
  'steps',
  'runs',
  'optimal',
  'median gap',
  'worst gap',
);
for (const [n, m, steps, count, molten = false] of [
  [12, 3, 20_000, 2000],
  [20, 4, 200_000, 500],
  [1000, 10, 1e7, 10],
  [1000, 20, 2e7, 5],
  [1000, 20, 2e7, 5, true],
  [10_000, 32, 3e7, 5],
]) {
  const gaps = Array.from({ length: count }, (_, k) => {
    // Not the seeds that the defaults were fitted on.
    const instance = randomInstance(n, m, 1e6 + k);
    return gap(solve(inputFor(instance, { steps, molten }, k)).best, optimalK2(instance));
  });
  const optimal = gaps.filter((value) => value === 0).length / count;
  qualityRow(
    `${figure(n)}×${m}${molten ? ', molten' : ''}`,
    figure(steps),
    figure(count),
    `${figure(100 * optimal)}%`,
    percent(median(gaps)),
    percent(Math.max(...gaps)),
  );
}
