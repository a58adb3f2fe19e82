import { expect, test } from 'vitest';
import { Pool } from '../../src/worker/pool';
import { localConnect } from '../support/local-worker';

test.each([
  ['blocked', 2],
  ['crashed', 50],
])('a pool whose workers are %s says so, having started %i of them', async (failure, expected) => {
  const connect = localConnect({ crashesOn: () => true, failure });
  let started = 0;
  const pool = new Pool((...listeners) => {
    started++;
    return connect(...listeners);
  }, 2);
  const outcomes = await Promise.all(Array.from({ length: 50 }, () => pool.run('ready', () => null)));
  expect(outcomes).toEqual(Array(50).fill({ ok: false, error: 'crashed' }));
  expect([pool.failure, started]).toEqual([failure, expected]);
});
