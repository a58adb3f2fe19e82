import { expect, test } from 'vitest';
import { solve } from '../../src/index';
import released from '../fixtures/stored/v1/runs.json';
import { fingerprint } from '../support/fingerprint';
import { randomInstance } from '../support/runs';

// Recorded from release 1.0.0. Never record them again: a seed keeps its run.
test.each(released)(
  '$n×$m with $settings is the run that engine 1 made',
  ({ n, m, seed, settings, changes, run }) => {
    expect(fingerprint(solve({ instance: randomInstance(n, m, seed), settings, seed, changes }))).toEqual(
      run,
    );
  },
);
