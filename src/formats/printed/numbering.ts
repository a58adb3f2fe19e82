import type { KnownInstance, Numbering } from './types';

/** The number by which a text calls the job at a position from 1. Durations are no names, so ids stand in. */
export function printedNumber(
  job: number,
  numbering: Numbering,
  { ids }: Pick<KnownInstance, 'ids'>,
): number {
  if (numbering === 'from-0') return job - 1;
  return numbering === 'from-1' ? job : (ids?.[job - 1] ?? job);
}
