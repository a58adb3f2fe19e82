import { CRITERIA, type Problem } from '../anneal/criteria/criteria';
import type { Instance } from '../model/instance';
import { type EquilibriumCurve, type Moments, sampleCurve } from './equilibrium';
import { Levels } from './levels';
import { isCountedByLevels, isEnumerable } from './reach';
import { enumerate, type Spectrum } from './spectrum';

/** Pairs × the range of K2, which is about the number of additions in a count by levels. */
const MOST_ADDITIONS = 2.5e9;
/** States × the range of K2, which bounds its memory. */
const MOST_CELLS = 1.2e8;

export interface ExactTheory {
  curve: EquilibriumCurve;
  /** Null where the values are too many to count one by one. The curve does not need them. */
  spectrum: Spectrum | null;
}

function momentsOf({ values, counts }: Spectrum, temperature: number): Moments {
  let weight = 0;
  let sum = 0;
  let squares = 0;
  for (const [k, value] of values.entries()) {
    const excess = value - values[0];
    const own = counts[k] * (k === 0 ? 1 : Math.exp(-excess / temperature));
    if (own === 0) break;
    weight += own;
    sum += own * excess;
    squares += own * excess * excess;
  }
  return { weight, excess: sum / weight, variance: Math.max(0, squares / weight - (sum / weight) ** 2) };
}

function fromSpectrum(spectrum: Spectrum): ExactTheory {
  return {
    spectrum,
    curve: sampleCurve(spectrum.values[0], (temperature) => momentsOf(spectrum, temperature)),
  };
}

function isNarrow(levels: Levels, instance: Instance): boolean {
  const range = CRITERIA.k2.ceiling(instance) - levels.optimum;
  return levels.pairs * range <= MOST_ADDITIONS && levels.states * range <= MOST_CELLS;
}

/** For a problem that `hasExactTheory`. It takes up to a second or two, so the page asks a worker. */
export function findExactTheory(problem: Problem): ExactTheory {
  const { instance, criterion } = problem;
  const levels = isCountedByLevels(problem) ? new Levels(instance) : null;
  if (levels && isNarrow(levels, instance)) return fromSpectrum(levels.spectrum());
  if (!levels || isEnumerable(instance)) return fromSpectrum(enumerate(instance, CRITERIA[criterion]));
  return { spectrum: null, curve: sampleCurve(levels.optimum, (temperature) => levels.moments(temperature)) };
}
