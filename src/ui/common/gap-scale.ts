import { type ScaleSymLog, scaleSymlog } from 'd3-scale';

/** In pixels. A decade this long gets a tick at 3 as well. */
const ROOMY_DECADE = 65;

export interface GapScale {
  scale: ScaleSymLog<number, number>;
  ticks: number[];
}

/**
 * An axis for the share above the optimum. It is logarithmic down to `finest` and linear below, so
 * the last fraction of a percent is readable and zero has a place.
 */
export function gapScale(finest: number, highest: number, range: [number, number]): GapScale {
  const top = Math.max(highest, finest * 4);
  const scale = scaleSymlog([0, top], range).constant(finest).clamp(true);
  const roomy = Math.abs(scale(top) - scale(top / 10)) > ROOMY_DECADE;
  const ticks = [0];
  for (let power = Math.ceil(Math.log10(finest)); 10 ** power <= top; power++) {
    ticks.push(...(roomy ? [1, 3] : [1]).map((digit) => digit * 10 ** power).filter((tick) => tick <= top));
  }
  return { scale, ticks };
}

/** The smallest gap worth telling from zero. */
export function finestGap(optimum: number): number {
  return Math.max(1.5 / optimum, optimum > 1e7 ? 2e-5 : 1e-4);
}
