/** `p[i - 1]` is the duration of job i: jobs count from 1, arrays from 0. */
export type Durations = readonly number[];

export interface Instance {
  readonly m: number;
  readonly durations: Durations;
  /** One per job, when they came from a table. */
  readonly names?: readonly string[];
  /** What a table calls its jobs: distinct whole numbers, one per job. R always holds positions. */
  readonly ids?: readonly number[];
}

export const LIMITS = {
  jobs: 500_000,
  processors: 10_000,
  inputBytes: 32 * 1024 * 1024,
  nesting: 32,
  /** K2 ≤ N·Σp, and a double must hold twice that exactly. */
  jobsTimesWork: 2 ** 52,
} as const;

export type InstanceProblem =
  | { code: 'no-jobs' }
  | { code: 'too-many-jobs'; count: number; limit: number }
  | { code: 'bad-processors'; value: number; limit: number }
  | { code: 'bad-duration'; job: number; value: number }
  | { code: 'too-much-work' };

export function totalWork(p: Durations): number {
  return p.reduce((sum, duration) => sum + duration, 0);
}

/** Ids that only repeat the positions 1…N are not kept. */
export function keptIds(ids: readonly number[] | undefined): Pick<Instance, 'ids'> {
  return ids?.some((id, i) => id !== i + 1) ? { ids } : {};
}

export function areIds(ids: readonly number[]): boolean {
  return ids.every((id) => Number.isSafeInteger(id) && id >= 0) && new Set(ids).size === ids.length;
}

export function findDurationsProblem(p: Durations): InstanceProblem | null {
  if (p.length === 0) return { code: 'no-jobs' };
  if (p.length > LIMITS.jobs) return { code: 'too-many-jobs', count: p.length, limit: LIMITS.jobs };
  const bad = p.findIndex((duration) => !Number.isInteger(duration) || duration < 1);
  if (bad >= 0) return { code: 'bad-duration', job: bad + 1, value: p[bad] };
  return p.length * totalWork(p) > LIMITS.jobsTimesWork ? { code: 'too-much-work' } : null;
}

export function findProcessorsProblem(m: number): InstanceProblem | null {
  const fits = Number.isInteger(m) && m >= 1 && m <= LIMITS.processors;
  return fits ? null : { code: 'bad-processors', value: m, limit: LIMITS.processors };
}

/** The one gate that forms, files, links and the command all pass. */
export function findInstanceProblem({ m, durations }: Instance): InstanceProblem | null {
  return findDurationsProblem(durations) ?? findProcessorsProblem(m);
}
