import 'fake-indexeddb/auto';
import { beforeEach, expect, test } from 'vitest';
import { findOutdated } from '../../src/experiments/outdated';
import { DEFAULT_SETUPS, toShared } from '../../src/experiments/setups';
import { packLink } from '../../src/formats/link';
import { Experiments } from '../../src/state/experiments';
import { localConnect } from '../support/local-worker';
import { randomInstance } from '../support/runs';

const instance = randomInstance(8, 2);
const small = (seed) => ({ ...DEFAULT_SETUPS.compare, runs: 1, steps: 200, seed });
const load = () => new Experiments(localConnect(), 1);

async function runWith(setup) {
  const experiments = load();
  experiments.setSetup(setup);
  await experiments.start(setup, instance);
  return experiments.store.getState();
}

beforeEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

test('a reload keeps the set-up and results of its own tab, and a new tab gets the latest', async () => {
  const first = await runWith(small(5));
  const firstTab = { ...sessionStorage };
  sessionStorage.clear();
  const second = await runWith(small(6));
  expect(second.results).not.toEqual(first.results);

  sessionStorage.clear();
  await expect.poll(load().store.getState).toEqual(second);
  Object.assign(sessionStorage, firstTab);
  await expect.poll(load().store.getState).toEqual(first);
});

test("opening a link leaves the user's own set-up stored", () => {
  load().setSetup(small(5));
  load().openLink(packLink(toShared(small(9), instance)).value);
  expect(load().store.getState()).toMatchObject({ setups: { compare: small(5) }, linked: null });
});

test('results are outdated exactly when something that they depend on has changed', () => {
  const made = { setup: small(1), instance };
  const reordered = Object.fromEntries(Object.entries(small(1)).reverse());
  expect(findOutdated(made, reordered, structuredClone(instance))).toBe(null);
  expect(findOutdated(made, small(1), { ...instance, durations: instance.durations.with(7, 1000) })).toBe(
    'instance',
  );
  expect(findOutdated(made, small(1), { ...instance, m: 3 })).toBe('instance');
  expect(findOutdated(made, small(2), instance)).toBe('setup');
  const { parallel } = DEFAULT_SETUPS;
  expect(findOutdated({ setup: parallel, instance }, parallel, randomInstance(5, 5))).toBe(null);
});
