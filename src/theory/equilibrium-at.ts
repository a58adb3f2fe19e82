import { type Equilibrium, type EquilibriumCurve, type Moments, SAMPLE_STEP } from './equilibrium';

const POINTS = 8;

/** Lagrange's polynomial through the nearest samples; on logarithms, as the moments span many decades. */
function interpolate({ samples }: EquilibriumCurve, at: number, key: keyof Moments): number {
  const first = Math.max(0, Math.min(samples.length - POINTS, Math.floor(at) + 1 - POINTS / 2));
  const near = samples.slice(first, first + POINTS);
  if (near.some((sample) => sample[key] === 0)) return 0;
  let logarithm = 0;
  for (const [k, sample] of near.entries()) {
    let share = 1;
    for (const other of near.keys()) if (other !== k) share *= (at - first - other) / (k - other);
    logarithm += share * Math.log(sample[key]);
  }
  return Math.exp(logarithm);
}

function momentsAt(curve: EquilibriumCurve, temperature: number): Moments {
  const { samples, coldest, melted, optima } = curve;
  const at = Math.log(temperature / coldest) / SAMPLE_STEP;
  if (at < 0) return { weight: optima, excess: 0, variance: 0 };
  const last = samples.length - 1;
  // Beyond the hottest sample everything is linear in 1/T.
  const warmth = Math.exp((last - at) * SAMPLE_STEP);
  const read = (key: keyof Moments): number =>
    at <= last ? interpolate(curve, at, key) : melted[key] + (samples[last][key] - melted[key]) * warmth;
  return { weight: read('weight'), excess: read('excess'), variance: read('variance') };
}

/** For any temperature from 0 to ∞. */
export function equilibriumAt(curve: EquilibriumCurve, temperature: number): Equilibrium {
  const { weight, excess, variance } = momentsAt(curve, temperature);
  return {
    mean: curve.optimum + excess,
    deviation: Math.sqrt(variance),
    heatCapacity: variance === 0 ? 0 : variance / temperature ** 2,
    chance: Math.min(1, curve.optima / weight),
  };
}
