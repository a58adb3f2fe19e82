import type { Instance } from '../../model/instance';
import { Random, STREAM } from './random';

export interface Recipe {
  n: number;
  m: number;
  shortest: number;
  longest: number;
  seed: number;
}

/** Durations uniform in shortest…longest. One seed gives the same first jobs for every N and M. */
export function generateInstance({ n, m, shortest, longest, seed }: Recipe): Instance {
  const random = new Random(seed, STREAM.instance);
  const span = longest - shortest + 1;
  return { m, durations: Array.from({ length: n }, () => shortest + Math.floor(random.unit() * span)) };
}
