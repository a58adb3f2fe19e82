/** Sums over all matrices at one temperature, each weighted by exp(−excess/T), where the excess is over the optimum. */
export interface Moments {
  /** The sum of the weights. */
  weight: number;
  /** The mean excess. */
  excess: number;
  variance: number;
}

/** Exact moments at temperatures that are evenly spaced on a logarithmic scale, from frozen to melted. */
export interface EquilibriumCurve {
  optimum: number;
  /** All valid matrices, and the optimal ones. */
  matrices: number;
  optima: number;
  coldest: number;
  samples: Moments[];
  /** At T = ∞. */
  melted: Moments;
}

export interface Equilibrium {
  mean: number;
  deviation: number;
  /** Variance/T², which is also the slope of the mean against T. */
  heatCapacity: number;
  /** The chance of standing on an optimum. */
  chance: number;
}

/** In ln T. Between samples so close, interpolation is right to about six digits. */
export const SAMPLE_STEP = 0.2;

export function sampleCurve(optimum: number, momentsAt: (temperature: number) => Moments): EquilibriumCurve {
  const melted = momentsAt(Infinity);
  const optima = momentsAt(0).weight;
  const samples: Moments[] = [];
  let temperature = 300 * Math.max(1, Math.sqrt(melted.variance));
  for (; ; temperature /= Math.exp(SAMPLE_STEP)) {
    samples.unshift(momentsAt(temperature));
    // Frozen: an excess is at least 1, so the chance of any is at most the mean.
    if (samples.length > 3 && samples[0].excess < 1e-9) break;
  }
  return { optimum, matrices: melted.weight, optima, coldest: temperature, samples, melted };
}
