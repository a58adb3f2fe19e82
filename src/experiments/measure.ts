import type { StopReason } from '../anneal/cooling/stop';
import { CRITERIA } from '../anneal/criteria/criteria';
import type { Landmarks } from '../anneal/criteria/landmarks';
import { gapOf } from '../anneal/criteria/reference';
import type { Pool } from '../worker/pool';
import { askLandmarks } from './landmarks';
import type { Design } from './trials';

export interface Measured {
  best: number;
  /** Of the best schedule, whatever the criterion. */
  k2: number;
  landmarks: Landmarks;
  /** From the reference, in the criterion's unit. */
  gap: number;
  steps: number;
  seconds: number;
  stop: StopReason;
  /** The best gap so far, at the same steps in all runs of one length. */
  curve: { steps: number[]; gaps: number[] };
}

/** By group, then by seed. Null is a run that has not finished. */
export type Trials = (Measured | 'crashed' | null)[][];

const CURVE_POINTS = 80;

export function thin<Point>(points: readonly Point[], most: number): Point[] {
  const stride = Math.ceil(points.length / most);
  return points.filter((_, k) => k % stride === 0 || k === points.length - 1);
}

export function finished(trials: Trials[number]): Measured[] {
  return trials.filter((trial) => trial !== null && trial !== 'crashed');
}

/**
 * Runs a design. Each result has its own place, so the order of finishing does not matter. Seeds go
 * in the outer loop, which leaves a cancelled experiment with about as many runs in every group.
 */
export async function measure(
  { criterion, groups, seeds }: Design,
  pool: Pool,
  report: (group: number, run: number, trial: Measured | 'crashed') => void,
): Promise<void> {
  const instances = [...new Set(groups.map(({ instance }) => instance))];
  const found = await Promise.all(instances.map((instance) => askLandmarks(pool, { instance, criterion })));
  const runs = seeds.flatMap((seed, run) =>
    groups.map(async ({ instance, settings }, group) => {
      const landmarks = found[instances.indexOf(instance)];
      if (!landmarks) return;
      const { m, durations } = instance;
      const outcome = await pool.run('measure', () => ({ instance: { m, durations }, settings, seed }));
      if (outcome.ok) {
        const { best, k2, steps, seconds, stop, history } = outcome.value;
        const gap = (value: number): number => gapOf(CRITERIA[criterion], value, landmarks.reference);
        const points = thin(history, CURVE_POINTS);
        const curve = { steps: points.map(({ step }) => step), gaps: points.map((point) => gap(point.best)) };
        report(group, run, { best, k2, landmarks, gap: gap(best), steps, seconds, stop, curve });
      } else if (outcome.error === 'crashed') report(group, run, 'crashed');
    }),
  );
  await Promise.all(runs);
}
