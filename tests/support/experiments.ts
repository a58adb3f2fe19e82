import { askLandmarks } from '../../src/experiments/landmarks';
import { measure } from '../../src/experiments/measure';
import { parallelDesign, searchInParallel } from '../../src/experiments/parallel';
import { searchTable, trialTable } from '../../src/experiments/raw-runs';
import { compareDesign, sweepDesign } from '../../src/experiments/trials';
import { Pool } from '../../src/worker/pool';
import { localConnect } from './local-worker';

/** Runs a set-up of any kind. `lines` is its raw data by column name. */
export async function runExperiment(setup, problem, workerOptions = {}) {
  const pool = new Pool(localConnect(workerOptions), 1);
  const outcome = await (setup.kind === 'parallel' ? runSearches : runTrials)(setup, problem, pool);
  const [names, ...rest] = outcome.table;
  return {
    ...outcome,
    lines: rest.map((cells) => Object.fromEntries(cells.map((cell, k) => [names[k], cell]))),
  };
}

async function runTrials(setup, problem, pool) {
  const design = (setup.kind === 'compare' ? compareDesign : sweepDesign)(setup, problem);
  const trials = design.groups.map(() => []);
  await measure(design, pool, (group, run, trial) => {
    trials[group][run] = trial;
  });
  return { design, results: trials.flat(), table: trialTable(design, trials) };
}

async function runSearches(setup, problem, pool) {
  const design = parallelDesign(setup, problem);
  const landmarks = await askLandmarks(pool, { ...problem, instance: design.instance });
  const results = [];
  for (const [k, count] of design.annealers.entries()) {
    await searchInParallel(design, landmarks, count, design.seeds[0], pool, (search) => {
      results[k] = search;
    });
  }
  return { design, results, table: searchTable(design, results) };
}
