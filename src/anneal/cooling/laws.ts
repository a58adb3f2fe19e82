export const LAWS = ['geometric', 'linear', 'cauchy', 'boltzmann', 'mixed', 'constant'] as const;
export type Law = (typeof LAWS)[number];

export interface Cooling {
  law: Law;
  t0: number;
  /** The factor of the geometric law. */
  alpha: number;
  /** The decrement of the linear law. */
  beta: number;
  /** Steps at each level. */
  hold: number;
}

/** T counts as having reached a target within this factor: browsers round a power differently. */
export const ROUNDING = 1 + 1e-9;

/** T after `drops` changes of level. The two logarithmic laws number their levels from 1. */
export function levelTemperature({ law, t0, alpha, beta }: Cooling, drops: number): number {
  const i = law === 'boltzmann' || law === 'mixed' ? drops + 1 : drops;
  switch (law) {
    case 'geometric':
      return t0 * alpha ** i;
    case 'linear':
      return Math.max(0, t0 - beta * i);
    case 'cauchy':
      return t0 / (1 + i);
    case 'boltzmann':
      return t0 / Math.log(1 + i);
    case 'mixed':
      return (t0 * Math.log(1 + i)) / (1 + i);
    case 'constant':
      return t0;
  }
}

/** The temperature of the step that follows `step` finished ones. */
export function lawTemperature(cooling: Cooling, step: number): number {
  return levelTemperature(cooling, Math.floor(step / cooling.hold));
}
