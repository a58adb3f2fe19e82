import { expect, test } from 'vitest';
import { CRITERION_IDS } from '../../src/anneal/criteria/criteria';
import { parseShared, toShared } from '../../src/experiments/link';
import { DEFAULT_SETUPS, KINDS } from '../../src/experiments/setups';
import { unpackLink } from '../../src/formats/link';
// The released raw data of each link's first seed, without the times.
import releasedRuns from '../fixtures/stored/v1/experiment-runs.json';
import version1 from '../fixtures/stored/v1/links.json';
import version2 from '../fixtures/stored/v2/experiment-links.json';
import { runExperiment } from '../support/experiments';
import { randomInstance } from '../support/runs';

const instance = randomInstance(25, 3);
const open = (address) => parseShared(unpackLink(address.split('/')[2]).value).value;

test.each(CRITERION_IDS)('every set-up comes back from its link, with %s', (criterion) => {
  for (const setup of Object.values(DEFAULT_SETUPS)) {
    const shared = toShared(setup, { instance, criterion });
    expect(shared.version).toBe(2);
    expect(parseShared(shared).value).toMatchObject({ setup, criterion, otherEngine: false });
  }
});

test('a damaged or newer link is refused, with the place or the version', () => {
  const errorOf = (patch) =>
    parseShared({ ...toShared(DEFAULT_SETUPS.sweep, { instance, criterion: 'k2' }), ...patch }).error;
  expect(errorOf({ setup: { ...DEFAULT_SETUPS.parallel, annealers: [999] } }).path).toBe('setup.annealers.0');
  expect(errorOf({ criterion: 'tardiness' }).path).toBe('criterion');
  expect(errorOf({ version: 3 })).toEqual({ code: 'newer-version', version: 3 });
});

test.each(KINDS)('a %s link of version 1 opens as K2 and gives the released raw data', async (kind) => {
  const { setup, otherEngine, ...problem } = open(version1[kind]);
  expect([problem.criterion, otherEngine]).toEqual(['k2', false]);
  const shortened = { ...setup, runs: 1, annealers: setup.annealers?.slice(0, 2) };
  const { table } = await runExperiment(shortened, problem);
  const place = table[0].indexOf('seconds');
  const added =
    kind === 'parallel' ? 'alone_steps,alone_value,alone_excess' : 'method,restart,last,last_excess';
  expect(table[0].slice(place).join()).toBe(`seconds,criterion,value,bound,excess,${added}`);
  expect(table.map((cells) => cells.slice(0, place).join())).toEqual(releasedRuns[kind]);
});

test('the links of version 2 open whole', () => {
  expect(KINDS.map((kind) => open(version2[kind]))).toMatchObject([
    {
      criterion: 'makespan',
      instance: { m: 3, durations: [5, 5, 4, 4, 3, 3, 3] },
      setup: { kind: 'compare', seed: 42 },
    },
    { criterion: 'load-spread', instance: null, setup: { kind: 'sweep', seed: 42 } },
    { criterion: 'completion-spread', instance: null, setup: { kind: 'parallel', seed: 42 } },
  ]);
});
