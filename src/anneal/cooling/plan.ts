import type { Instance } from '../../model/instance';
import { defaultsFor } from '../criteria/criteria';
import { type Defaults, roundToTwoDigits } from '../criteria/defaults';
import type { Settings } from '../settings';
import { type Cooling, type Law, levelTemperature, ROUNDING } from './laws';

/** The settings with every open number filled in. Stop rules have no say in it. */
export interface Plan extends Cooling {
  tMin: number;
  steps: number;
}

const LEVELS = 1000;

/** Fewer jobs melt at their usual temperature, and more need all their steps in the cold. */
const MOLTEN_JOBS = { least: 21, most: 5000 };

export function canStartMolten({ durations }: Instance, law: Law): boolean {
  // The other laws spend their steps either near the top of their range or near its bottom.
  return law === 'geometric' && durations.length >= MOLTEN_JOBS.least && durations.length <= MOLTEN_JOBS.most;
}

/** The steps a level when nothing has to be fitted by them. */
export function usualHold(steps: number): number {
  return Math.ceil(steps / LEVELS);
}

/** T0 means something else in each law, so each gets its own, to cover the useful range of T. */
function defaultTemperatures(law: Law, defaults: Defaults, steps: number): { t0: number; tMin: number } {
  const { hot, hurriedCold } = defaults;
  const cold = steps < defaults.steps ? hurriedCold : defaults.cold;
  const cool = roundToTwoDigits(Math.min(hot / 4, hurriedCold * 2.5));
  switch (law) {
    case 'boltzmann':
      // It falls only tenfold in a thousand levels, so it cannot span the whole range.
      return { t0: roundToTwoDigits(cool * Math.log(LEVELS)), tMin: cool };
    case 'mixed':
      return { t0: roundToTwoDigits(hot * Math.E), tMin: cold };
    case 'constant':
      return { t0: cool, tMin: cold };
    default:
      return { t0: hot, tMin: cold };
  }
}

/** How many drops a law of fixed shape needs to reach `target`; at most `most`. */
export function dropsToReach(cooling: Cooling, target: number, most: number): number {
  let low = 1;
  let high = most;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (levelTemperature(cooling, middle) <= target) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** Into how many levels a run is cut, so that a law of fixed shape ends it at `tMin`. */
function levelsFor(shape: Cooling, tMin: number, steps: number): number {
  const { law, t0 } = shape;
  const second = levelTemperature(shape, 1);
  // Fitting one level to the whole run would never let the temperature fall.
  const plunges = t0 > tMin && (second === 0 || second * ROUNDING < tMin);
  if (plunges && (law === 'geometric' || law === 'linear')) return LEVELS;
  return dropsToReach(shape, law === 'geometric' ? tMin * ROUNDING : tMin, steps);
}

export function planRun(instance: Instance, settings: Settings): Plan {
  const { law } = settings;
  const defaults = defaultsFor(instance, settings.criterion);
  const steps = settings.steps ?? defaults.steps;
  const usual = defaultTemperatures(law, defaults, steps);
  if (settings.molten && canStartMolten(instance, law)) usual.t0 = Math.max(usual.t0, defaults.molten);
  const t0 =
    settings.t0 ?? (settings.tMin !== null && settings.tMin >= usual.t0 ? settings.tMin * 10 : usual.t0);
  const tMin = settings.tMin ?? (usual.tMin < t0 ? usual.tMin : t0 / 10);
  const shape: Cooling = { law, t0, alpha: settings.alpha ?? 1, beta: settings.beta ?? 0, hold: 1 };

  const fitsItsRate =
    (law === 'geometric' && settings.alpha === null) || (law === 'linear' && settings.beta === null);
  const fitsItsHold = !fitsItsRate && law !== 'constant' && t0 > 0;
  const hold = settings.hold ?? Math.ceil(steps / (fitsItsHold ? levelsFor(shape, tMin, steps) : LEVELS));
  const drops = Math.ceil(steps / hold);
  // A geometric law never reaches zero, so it is then aimed at what is zero in effect.
  const ratio = tMin > 0 ? tMin / t0 : Math.min(usual.tMin / t0, 1) / 10;
  const alpha = settings.alpha ?? Math.min(1, ratio) ** (1 / drops);
  const beta = settings.beta ?? Math.max(0, t0 - tMin) / drops;
  return { law, t0, tMin, steps, hold, alpha, beta };
}
