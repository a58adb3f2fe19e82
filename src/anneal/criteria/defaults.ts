import { type Durations, type Instance, totalWork } from '../../model/instance';

/** What an instance suggests. The temperatures scale with the durations, so units do not matter. */
export interface Defaults {
  /** Most moves are accepted here. */
  hot: number;
  /** Even the finest distinctions between jobs are frozen here. */
  cold: number;
  /** Where a run ends if it is shorter than `steps`. */
  hurriedCold: number;
  steps: number;
}

export function roundToTwoDigits(value: number): number {
  return Number(value.toPrecision(2));
}

/** The smallest steps that K2 can take are differences between nearly equal durations. */
function smallDifference(sorted: Float64Array): number {
  const differences = sorted.map((duration, k) => duration - (k === 0 ? 0 : sorted[k - 1]));
  const distinct = differences.filter((difference) => difference > 0).sort();
  return distinct[Math.floor(distinct.length / 4)];
}

/** The factors were fitted on random instances; `npm run bench` measures what they give. */
function temperaturesFor(durations: Durations): Omit<Defaults, 'steps'> {
  const n = durations.length;
  const sorted = Float64Array.from(durations).sort();
  // Moving a job to another row costs about its duration. A small instance can afford to start
  // where even that is easy; a larger one needs its steps further down.
  const hot = (totalWork(durations) / n) * Math.min(1, Math.max(0.3, (12 / n) ** 2));
  const cold = 0.22 * smallDifference(sorted);
  // A small instance meets its optimum while still warm, so a short run does best not to freeze.
  const hurriedCold = Math.max(cold, (0.6 * sorted[n >> 1]) / n);
  const asEnd = (temperature: number): number => roundToTwoDigits(Math.min(temperature, hot / 10));
  return { hot: roundToTwoDigits(hot), cold: asEnd(cold), hurriedCold: asEnd(hurriedCold) };
}

function defaultSteps(n: number): number {
  const steps = Math.min(200 * n * n * Math.max(1, n / 12) ** 2.5, 20_000 * n, Math.max(3e7, 2000 * n));
  return Math.max(2000, Number(steps.toPrecision(1)));
}

const known = new WeakMap<Durations, Defaults>();

export function defaultsFor({ durations }: Instance): Defaults {
  let defaults = known.get(durations);
  if (!defaults) {
    defaults = { ...temperaturesFor(durations), steps: defaultSteps(durations.length) };
    known.set(durations, defaults);
  }
  return defaults;
}
