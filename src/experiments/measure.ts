import type { StopReason } from '../anneal/cooling/stop';
import type { HistoryPoint } from '../anneal/run/history';
import { gap, optimalK2 } from '../model/optimum';
import type { Pool } from '../worker/pool';
import type { Design } from './trials';

export interface Measured {
  best: number;
  optimum: number;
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

function curveOf(history: readonly HistoryPoint[], optimum: number): Measured['curve'] {
  const points = thin(history, CURVE_POINTS);
  return { steps: points.map(({ step }) => step), gaps: points.map(({ best }) => gap(best, optimum)) };
}

export function finished(trials: Trials[number]): Measured[] {
  return trials.filter((trial) => trial !== null && trial !== 'crashed');
}

/**
 * Runs a design. Each result has its own place, so the order of finishing does not matter. Seeds go
 * in the outer loop, which leaves a cancelled experiment with about as many runs in every group.
 */
export async function measure(
  { groups, seeds }: Design,
  pool: Pool,
  report: (group: number, run: number, trial: Measured | 'crashed') => void,
): Promise<void> {
  const optima = groups.map(({ instance }) => optimalK2(instance));
  const runs = seeds.flatMap((seed, run) =>
    groups.map(async ({ instance: { m, durations }, settings }, group) => {
      const outcome = await pool.run('measure', () => ({ instance: { m, durations }, settings, seed }));
      if (outcome.ok) {
        const { best, steps, seconds, stop, history } = outcome.value;
        const optimum = optima[group];
        report(group, run, {
          best,
          optimum,
          gap: gap(best, optimum),
          steps,
          seconds,
          stop,
          curve: curveOf(history, optimum),
        });
      } else if (outcome.error === 'crashed') report(group, run, 'crashed');
    }),
  );
  await Promise.all(runs);
}
