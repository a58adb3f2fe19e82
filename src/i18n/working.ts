import { bilingual } from './language';

export const workingText = bilingual(
  {
    times: 'Start and completion times',
    calculation: 'The calculation',
    name: 'name',
    weight: 'weight',
    byCompletions: 'K2 as the sum of completion times',
    byWeights: 'K2 as each row’s sum of weight × duration',
    loads: 'Loads T_m and the makespan',
    systemH: 'Assignment matrix h and system H',
    holdsH: 'Every job’s sum is 1 and the total is N, so system H holds.',
    breaksH: 'Some job’s sum is not 1, so system H is broken.',
    linearForm: 'Linear form',
    linearHint: 'x_{mji} = 1 when place j of row m holds job i. Every other x is 0.',
    invalid: 'Times and K2 are undefined while the matrix is invalid.',
    shortened: (n: number, m: number) =>
      `Sums are shortened, and the matrix h is written out for up to ${n} jobs on ${m} processors. The table gives every job’s row and its 1 of the linear form.`,
  },
  {
    times: 'Времена старта и завершения',
    calculation: 'Расчёт',
    name: 'название',
    weight: 'вес',
    byCompletions: 'K2 как сумма времён завершения',
    byWeights: 'K2 по строкам: сумма произведений веса на длительность',
    loads: 'Загрузки T_m и длина расписания',
    systemH: 'Матрица назначений h и система H',
    holdsH: 'Сумма по каждой работе равна 1, а общая — N: система H выполнена.',
    breaksH: 'Не у всех работ сумма равна 1: система H нарушена.',
    linearForm: 'Линейная форма',
    linearHint: 'x_{mji} = 1, если на месте j строки m стоит работа i. Остальные x равны 0.',
    invalid: 'Пока матрица некорректна, времена и K2 не определены.',
    shortened: (n, m) =>
      `Суммы сокращены, а матрица h выписывается при N ≤ ${n} и M ≤ ${m}. В таблице для каждой работы указаны её строка и её единица линейной формы.`,
  },
);
