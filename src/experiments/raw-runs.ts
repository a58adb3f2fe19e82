import { planRun } from '../anneal/cooling/plan';
import { MOVE_NAMES } from '../anneal/schedule/moves';
import type { Table } from '../formats/export/csv';
import { gap } from '../model/optimum';
import type { Trials } from './measure';
import type { ParallelDesign, Search } from './parallel';
import type { Design, Group } from './trials';

type Cells = (string | number)[];

/** Column names are identifiers, the same in both languages, so that scripts can rely on them. */
const SETTING_COLUMNS = [
  'n',
  'm',
  'law',
  't0',
  't_min',
  'length',
  'hold',
  'alpha',
  'beta',
  ...MOVE_NAMES,
  'stall',
];

function settingCells({ instance, settings }: Group): Cells {
  const { law, t0, tMin, steps, hold, alpha, beta } = planRun(instance, settings);
  const rates = [law === 'geometric' ? alpha : '', law === 'linear' ? beta : ''];
  return [
    instance.durations.length,
    instance.m,
    law,
    t0,
    law === 'constant' ? '' : tMin,
    steps,
    hold,
    ...rates,
    ...MOVE_NAMES.map((name) => settings.moves[name]),
    settings.stopOnStall ? settings.stall : '',
  ];
}

export function trialTable({ groups, seeds }: Design, trials: Trials): Table {
  const lines = groups.flatMap((group, k) => {
    const settings = settingCells(group);
    return trials[k].flatMap((trial, run): Cells[] => {
      if (trial === null) return [];
      const result =
        trial === 'crashed'
          ? ['crashed', '', '', '', '', '']
          : [trial.stop, trial.best, trial.optimum, trial.gap, trial.steps, trial.seconds];
      return [[k + 1, seeds[run], ...settings, ...result]];
    });
  });
  return [
    ['group', 'seed', ...SETTING_COLUMNS, 'stop', 'k2', 'optimum', 'gap', 'steps', 'seconds'],
    ...lines,
  ];
}

export function searchTable(design: ParallelDesign, searches: readonly Search[]): Table {
  const settings = settingCells(design);
  return [
    ['nproc', 'seed', ...SETTING_COLUMNS, 'patience', 'status', 'rounds', 'k2', 'optimum', 'gap', 'seconds'],
    ...searches.map(({ annealers, seed, status, rounds, best, optimum, seconds }) => [
      annealers,
      seed,
      ...settings,
      design.patience,
      status === 'running' ? 'unfinished' : status,
      rounds.length,
      best,
      optimum,
      gap(best, optimum),
      seconds,
    ]),
  ];
}
