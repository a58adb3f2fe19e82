import { planRun } from '../anneal/cooling/plan';
import type { ParallelDesign } from './parallel';
import { countDescents, MOST_DESCENTS } from './restarts';
import type { Design, Group } from './trials';

export const MOST_RUNS = 20_000;
export const MOST_SECONDS = 3600;
/** Each annealer of a parallel search holds the whole instance at once. */
const MOST_JOBS_IN_MEMORY = 4_000_000;

export interface Estimate {
  runs: number;
  seconds: number;
  refusal: 'runs' | 'time' | 'memory' | 'restarts' | null;
}

/** A rough guess in seconds: a step costs more in long rows, and a run must first be set up. */
export function runCost(group: Group): number {
  const { instance, settings } = group;
  const n = instance.durations.length;
  const setUp = countDescents(group) * ((n + instance.m) * 1e-6 + 0.0002) + 0.0018;
  const row = n / instance.m;
  // A row that is kept in blocks costs the root of its length.
  const nanoseconds = 55 + Math.min(row / 10, 5 * Math.sqrt(row));
  return planRun(instance, settings).steps * nanoseconds * 1e-9 + setUp;
}

function judged(runs: number, seconds: number): Estimate {
  return { runs, seconds, refusal: runs > MOST_RUNS ? 'runs' : seconds > MOST_SECONDS ? 'time' : null };
}

export function estimateTrials({ groups, seeds }: Design, cores: number): Estimate {
  const costs = groups.map(runCost);
  const total = costs.reduce((sum, cost) => sum + cost, 0) * seeds.length;
  const estimate = judged(groups.length * seeds.length, Math.max(total / cores, ...costs));
  return groups.some((group) => countDescents(group) > MOST_DESCENTS)
    ? { ...estimate, refusal: 'restarts' }
    : estimate;
}

/** The number of rounds is not known beforehand; a few times the patience is usual. The baseline takes as long again. */
export function searchCost(design: ParallelDesign, annealers: number, cores: number): number {
  return 2 * runCost(design) * 2.5 * design.patience * Math.max(1, annealers / cores);
}

export function estimateParallel(design: ParallelDesign, cores: number): Estimate {
  const { annealers, seeds, instance } = design;
  const seconds = annealers.reduce(
    (sum, count) => sum + searchCost(design, count, cores) * seeds.length + (0.15 * count) / cores,
    0,
  );
  const estimate = judged(annealers.length * seeds.length, seconds);
  return Math.max(...annealers) * instance.durations.length > MOST_JOBS_IN_MEMORY
    ? { ...estimate, refusal: 'memory' }
    : estimate;
}
