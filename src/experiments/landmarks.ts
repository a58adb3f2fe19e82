import type { Problem } from '../anneal/criteria/criteria';
import { findLandmarks, type Landmarks } from '../anneal/criteria/landmarks';
import { quickReference, type Reference } from '../anneal/criteria/reference';
import type { Pool } from '../worker/pool';

/** What the gaps of some results are measured from. A sweep over N may have both kinds. */
export type Basis = Reference['kind'] | 'mixed';

export function basisOf(results: readonly { landmarks: Landmarks }[]): Basis | null {
  const kinds = [...new Set(results.map(({ landmarks }) => landmarks.reference.kind))];
  return kinds.length > 1 ? 'mixed' : (kinds.at(0) ?? null);
}

/** Null if cancelled. If the worker crashes in its search, the experiment goes on with the bound. */
export async function askLandmarks(pool: Pool, problem: Problem): Promise<Landmarks | null> {
  const { instance, criterion } = problem;
  const { m, durations } = instance;
  const outcome = await pool.run('landmarks', () => ({ instance: { m, durations }, criterion }));
  if (outcome.ok) return outcome.value;
  return outcome.error === 'crashed' ? findLandmarks(problem, quickReference) : null;
}
