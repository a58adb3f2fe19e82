import { bilingual } from './language';

/** What an experiment has shown. Every clause must hold for any results that select it. */
export const findingText = bilingual(
  {
    outcome: 'What counts as a run’s result',
    outcomes: { best: 'Best seen', last: 'Last state' },
    bands: { best: 'Best gap so far: median and quartiles', last: 'Current gap: median and quartiles' },
    dots: { best: 'Every run’s final gap', last: 'Every run’s last state' },
    figures: {
      gap: 'the median gap',
      optimum: 'the share of runs at the optimum',
      bound: 'the share of runs at the bound',
    },
    judged: {
      best: (figure: string) => `Best seen, by ${figure}:`,
      last: (figure: string) => `Last state, by ${figure}:`,
    },
    quoted: (name: string) => `“${name}”`,
    stands: {
      better: (rows: string) => `does clearly better than ${rows}`,
      unclear: (rows: string) => `shows no clear difference from ${rows}`,
      worse: (rows: string) => `does clearly worse than ${rows}`,
    },
    oneRow: 'One row has nothing to be compared with. Add another.',
    fewRuns: (fewest: number) =>
      `Too few runs for a conclusion: an interval needs at least ${fewest} of each.`,
    enough: (nproc: number, gain: string) =>
      `Beyond Nproc = ${nproc}, no value tried lowers the mean gap by more than ${gain} of it.`,
    notEnough: (nproc: number, gain: string) =>
      `No limit shows up to Nproc = ${nproc}, the largest tried: from each smaller value, more annealers lower the mean gap by over ${gain} of it.`,
    alike: (nproc: number, others: string) =>
      `That may be chance: there is no clear difference between Nproc = ${nproc} and Nproc = ${others}.`,
    allReached: {
      optimum: 'Every run reached the optimum.',
      bound: 'Every run reached the lower bound, so all are optimal.',
      mixed: 'Every run reached the optimum or the lower bound, so all are optimal.',
    },
    nothingToGain: 'More annealers have nothing to gain on this instance: try a larger one.',
    againstOne: 'Against one annealer with the same total steps:',
    teamStands: {
      better: (nproc: string) => `parallel is clearly better at Nproc = ${nproc}`,
      unclear: (nproc: string) => `no clear difference at Nproc = ${nproc}`,
      worse: (nproc: string) => `parallel is clearly worse at Nproc = ${nproc}`,
    },
    together: 'parallel',
    alone: 'one annealer',
    scalingHint:
      'Bars are 95% intervals of the mean. “One annealer” cools once, from the same start, for as many steps as all the annealers of a search took together.',
    summaryCsv: 'Summary (CSV)',
    columns: {
      temperatures: 'T, first → last',
      runs: 'Runs',
      shareInterval: '95% interval',
      medianGap: 'Median gap',
      gapInterval: '95% interval',
      medianSteps: 'Median steps',
      medianTime: 'Median time',
      meanRounds: 'Mean rounds',
      meanTime: 'Mean time',
      meanGap: 'Mean gap',
      aloneGap: 'One annealer, same steps',
      aloneInterval: '95% interval',
    },
  },
  {
    outcome: 'Результат запуска',
    outcomes: { best: 'Рекорд', last: 'Последнее состояние' },
    bands: { best: 'Отклонение рекорда: медиана и квартили', last: 'Текущее отклонение: медиана и квартили' },
    dots: { best: 'Рекорд каждого запуска', last: 'Последнее состояние каждого запуска' },
    figures: {
      gap: 'медиане отклонения',
      optimum: 'доле запусков, достигших оптимума',
      bound: 'доле запусков, достигших оценки',
    },
    judged: {
      best: (figure) => `Сравниваем рекорды по ${figure}:`,
      last: (figure) => `Сравниваем последние состояния по ${figure}:`,
    },
    quoted: (name) => `«${name}»`,
    stands: {
      better: (rows) => `явно лучше, чем ${rows}`,
      unclear: (rows) => `с ${rows.includes('» и «') ? 'вариантами' : 'вариантом'} ${rows} явной разницы нет`,
      worse: (rows) => `явно хуже, чем ${rows}`,
    },
    oneRow: 'Вариант один, сравнивать не с чем. Добавьте ещё один.',
    fewRuns: (fewest) =>
      `Для вывода мало данных: нужно хотя бы по ${fewest} ${fewest < 5 ? 'запуска' : 'запусков'}.`,
    enough: (nproc, gain) =>
      `После Nproc = ${nproc} выигрыш в среднем отклонении не превышает ${gain} (среди проверенных значений).`,
    notEnough: (nproc, gain) =>
      `До Nproc = ${nproc} насыщения не видно: добавив потоки, среднее отклонение удаётся снизить больше чем на ${gain}.`,
    alike: (nproc, others) =>
      `Это может быть случайностью: между Nproc = ${nproc} и Nproc = ${others} явной разницы нет.`,
    allReached: {
      optimum: 'Все запуски достигли оптимума.',
      bound: 'Все запуски достигли нижней оценки, то есть оптимальны.',
      mixed: 'Все запуски достигли оптимума или нижней оценки, то есть оптимальны.',
    },
    nothingToGain: 'На этой задаче добавлять потоки незачем: возьмите задачу побольше.',
    againstOne: 'По сравнению с одним отжигом с тем же общим числом шагов:',
    teamStands: {
      better: (nproc) => `при Nproc = ${nproc} параллельный явно лучше`,
      unclear: (nproc) => `при Nproc = ${nproc} явной разницы нет`,
      worse: (nproc) => `при Nproc = ${nproc} параллельный явно хуже`,
    },
    together: 'параллельный',
    alone: 'один отжиг',
    scalingHint:
      'Отрезки — 95-процентные доверительные интервалы для среднего. «Один отжиг» начинает с того же расписания, остывает один раз и делает столько шагов, сколько все потоки вместе.',
    summaryCsv: 'Сводка (CSV)',
    columns: {
      temperatures: 'T, от\u00a0→\u00a0до',
      runs: 'Запусков',
      shareInterval: 'Интервал 95%',
      medianGap: 'Медиана отклонения',
      gapInterval: 'Интервал 95%',
      medianSteps: 'Шагов, медиана',
      medianTime: 'Время, медиана',
      meanRounds: 'Раундов в среднем',
      meanTime: 'Среднее время',
      meanGap: 'Среднее отклонение',
      aloneGap: 'Один отжиг той же длины',
      aloneInterval: 'Интервал 95%',
    },
  },
);
