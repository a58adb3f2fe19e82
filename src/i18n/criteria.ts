import { bilingual } from './language';

/** The course has changed its labels between years, so a criterion goes by its meaning. */
export const criterionText = bilingual(
  {
    k2: { symbol: 'K2', name: 'sum of completion times' },
    makespan: { symbol: 'Cmax', name: 'makespan' },
    'completion-spread': { symbol: 'K1', name: 'completion spread' },
    'load-spread': { symbol: 'K3', name: 'load spread' },
  },
  {
    k2: { symbol: 'K2', name: 'сумма времён завершения' },
    makespan: { symbol: 'Cmax', name: 'длина расписания' },
    'completion-spread': { symbol: 'K1', name: 'разбалансированность расписания' },
    'load-spread': { symbol: 'K3', name: 'разброс загрузки' },
  },
);
