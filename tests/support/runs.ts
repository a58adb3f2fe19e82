import { generateInstance } from '../../src/anneal/random/generate';
import { unpack } from '../../src/anneal/schedule/packed';
import { DEFAULT_SETTINGS } from '../../src/anneal/settings';

export const ALL_MOVES = { insert: 3, swap: 1, reverse: 1, exchange: 1 };

export const inputFor = (instance, settings = {}, seed = 1, schedule = null) => ({
  instance,
  seed,
  schedule,
  settings: { ...DEFAULT_SETTINGS, start: schedule ? 'given' : 'random', ...settings },
});

export const randomInstance = (n, m, seed = 1) => generateInstance({ n, m, shortest: 1, longest: 100, seed });

export const currentRows = (run) => unpack(run.annealer.parts.schedule.pack());

/** All that can be observed of a run at its present step. */
export const observed = (run) => ({
  rows: currentRows(run),
  best: unpack(run.annealer.best.pack()),
  tally: { ...run.tally },
  history: run.history(),
  visits: run.visits?.save(),
});
