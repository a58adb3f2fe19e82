/** What an instance suggests. The temperatures scale with the durations, so units do not matter. */
export interface Defaults {
  /** Most moves are accepted here. */
  hot: number;
  /** A random schedule stays nearly as bad as it is here. */
  molten: number;
  /** Even the finest distinctions between jobs are frozen here. */
  cold: number;
  /** Where a run ends if it is shorter than `steps`. */
  hurriedCold: number;
  steps: number;
}

export function roundToTwoDigits(value: number): number {
  return Number(value.toPrecision(2));
}

/** Rounded, with the ends at most a tenth of the start. */
export function roundedDefaults({ hot, molten, cold, hurriedCold, steps }: Defaults): Defaults {
  const asEnd = (temperature: number): number => roundToTwoDigits(Math.min(temperature, hot / 10));
  return {
    hot: roundToTwoDigits(hot),
    molten: roundToTwoDigits(molten),
    cold: asEnd(cold),
    hurriedCold: asEnd(hurriedCold),
    steps,
  };
}

/** The smallest steps that a value can take are differences between nearly equal durations. */
export function smallDifference(sorted: Float64Array): number {
  const differences = sorted.map((duration, k) => duration - (k === 0 ? 0 : sorted[k - 1]));
  const distinct = differences.filter((difference) => difference > 0).sort();
  return distinct[Math.floor(distinct.length / 4)];
}

export function defaultSteps(n: number): number {
  const steps = Math.min(200 * n * n * Math.max(1, n / 12) ** 2.5, 20_000 * n, Math.max(3e7, 2000 * n));
  return Math.max(2000, Number(steps.toPrecision(1)));
}
