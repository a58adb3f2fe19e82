import simulatedAnnealing from 'simulated-annealing';
import { Random } from '../../src/anneal/random/random';
import { startRows } from '../../src/anneal/schedule/start';
import { toMatrix } from '../../src/model/matrix';
import { objectiveK2 } from '../../src/model/times';
import { isValid } from '../../src/model/validity';
import { literalK2 } from '../support/truth';

/** The engine's three moves at 6:3:1, on plain arrays. Only the rows that change are copied. */
function neighbour(rows, n, random) {
  const place = (index, extra) => {
    let [row, position] = [0, index];
    for (; position >= rows[row].length + extra; row++) position -= rows[row].length + extra;
    return [row, position];
  };
  const kind = random.below(10);
  const [row, i] = place(random.below(n), 0);
  const next = rows.with(row, [...rows[row]]);
  const jobs = next[row];
  if (kind < 6) {
    const [toRow, slot] = place(random.below(n + rows.length), 1);
    const [job] = jobs.splice(i, 1);
    next[toRow] = next[toRow].toSpliced(toRow === row && slot > i ? slot - 1 : slot, 0, job);
    return next;
  }
  const j = random.below(jobs.length);
  if (kind < 9) [jobs[i], jobs[j]] = [jobs[j], jobs[i]];
  else jobs.splice(Math.min(i, j), 0, ...jobs.splice(Math.min(i, j), Math.abs(i - j) + 1).reverse());
  return next;
}

/** As the lecture has it: copy the whole matrix, validate it, evaluate it. Returns the best K2. */
export function literalLoop(input) {
  const { t0, tMin, steps } = input.settings;
  const p = input.instance.durations;
  const random = new Random(input.seed);
  let rows = startRows(input);
  let value = objectiveK2(rows, p);
  let best = value;
  for (let step = 0; step < steps; step++) {
    const candidate = neighbour(rows, p.length, random);
    const R = toMatrix(candidate, p.length);
    if (!isValid(R, p)) continue;
    const delta = objectiveK2(R, p) - value;
    if (delta > 0 && random.unit() >= Math.exp(-delta / (t0 * (tMin / t0) ** (step / steps)))) continue;
    [rows, value] = [candidate, value + delta];
    best = Math.min(best, value);
  }
  return best;
}

/** The npm package, given the cheapest state and energy that its interface allows. */
export function packageLoop(input) {
  const { t0, tMin, steps } = input.settings;
  const p = input.instance.durations;
  const random = new Random(input.seed);
  const alpha = (tMin / t0) ** (1 / steps);
  // The package draws from Math.random, so that is seeded for the while.
  const unseeded = Math.random;
  Math.random = () => random.unit();
  const best = simulatedAnnealing({
    initialState: startRows(input),
    tempMax: t0,
    tempMin: tMin,
    newState: (rows) => neighbour(rows, p.length, random),
    getTemp: (temperature) => temperature * alpha,
    getEnergy: (rows) => {
      let total = 0;
      for (const row of rows) for (let j = 0; j < row.length; j++) total += (row.length - j) * p[row[j] - 1];
      return total;
    },
  });
  Math.random = unseeded;
  return literalK2(best, p);
}
