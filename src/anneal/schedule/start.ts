import type { Instance } from '../../model/instance';
import type { Rows } from '../../model/matrix';
import { Random, STREAM } from '../random/random';
import type { RunInput } from '../settings';

function randomRows({ m, durations }: Instance, seed: number): Rows {
  const random = new Random(seed, STREAM.start);
  const jobs = durations.map((_, i) => i + 1);
  const rows = Array.from({ length: m }, (): number[] => []);
  for (let left = jobs.length; left > 0; left--) {
    const pick = random.below(left);
    rows[random.below(m)].push(jobs[pick]);
    jobs[pick] = jobs[left - 1];
  }
  return rows;
}

export function startRows({ instance, settings, seed, schedule }: RunInput): Rows {
  if (settings.start === 'given' && schedule) return schedule;
  if (settings.start !== 'single') return randomRows(instance, seed);
  return Array.from({ length: instance.m }, (_, row) =>
    row === 0 ? instance.durations.map((_p, i) => i + 1) : [],
  );
}
