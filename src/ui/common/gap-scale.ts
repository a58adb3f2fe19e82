import { type ScaleSymLog, scaleSymlog } from 'd3-scale';
import { CRITERIA, type CriterionId } from '../../anneal/criteria/criteria';
import type { Reference } from '../../anneal/criteria/reference';

/** In pixels. A decade this long gets a tick at 3 as well. */
const ROOMY_DECADE = 65;

export interface GapScale {
  scale: ScaleSymLog<number, number>;
  ticks: number[];
}

/**
 * An axis for the gap above the reference. It is logarithmic down to `finest` and linear below, so
 * the last fraction of a percent is readable and zero has a place.
 */
function gapScale(finest: number, highest: number, range: [number, number]): GapScale {
  const top = Math.max(highest, finest * 4);
  const scale = scaleSymlog([0, top], range).constant(finest).clamp(true);
  const roomy = Math.abs(scale(top) - scale(top / 10)) > ROOMY_DECADE;
  const ticks = [0];
  for (let power = Math.ceil(Math.log10(finest)); 10 ** power <= top; power++) {
    ticks.push(...(roomy ? [1, 3] : [1]).map((digit) => digit * 10 ** power).filter((tick) => tick <= top));
  }
  // A small reference can leave the axis without a single power of ten.
  return { scale, ticks: ticks.length > 1 ? ticks : scale.ticks(3) };
}

/** The smallest gap worth telling from zero. */
function finestGap(optimum: number): number {
  return Math.max(1.5 / optimum, optimum > 1e7 ? 2e-5 : 1e-4);
}

/** An axis for gaps in the criterion's own unit, as `gapOf` gives them. */
export function gapAxis(
  criterion: CriterionId,
  reference: Reference,
  highestGap: number,
  range: [number, number],
): GapScale {
  // Times are whole numbers, so 1 is the smallest gap that there is.
  const finest = CRITERIA[criterion].gapUnit === 'time' ? 1 : finestGap(reference.value);
  return gapScale(finest, highestGap, range);
}
