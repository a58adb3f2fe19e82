import { bilingual } from './language';

export const equilibriumLessonText = bilingual(
  {
    title: 'Equilibrium',
    about: 'The Boltzmann distribution, exact and observed.',
    counts: {
      body: 'This instance has 5,040 valid matrices, few enough to count; 8 are optimal. At a fixed T, annealing visits each in proportion to exp(−K2/T). This is the Boltzmann distribution.',
      question: {
        ask: 'At T = 10, is the optimum 186 the most visited value of K2?',
        options: ['Yes', 'No'],
        why: 'Each optimal matrix is the likeliest one, but worse matrices are many. The most visited value is 196.',
      },
    },
    visits: {
      body: 'The orange marks are computed from the formula, with no annealing at all. The bars will count where the search really goes at T = 10.',
      ask: 'Press Run, and watch the bars rise to the marks.',
      found: (steps: string, temperature: string, apart: string) =>
        `Over ${steps} steps at T = ${temperature}, visits and theory differ by ${apart}.`,
      so: 'The start is long forgotten.',
      but: 'That is more than usual: these steps were too few to even out chance.',
    },
    cooling: {
      body: 'Cooling shifts the distribution towards the optimum. The chance of standing there is 7.1% at T = 10, 42.6% at T = 3 and 84.3% at T = 1. But the colder it is, the longer the search takes to reach equilibrium, which is why it is cooled gradually.',
      ask: 'Press Run, then slowly drag the temperature down to between 2 and 3.',
      found: (temperature: string, chance: string, share: string, apart: string) =>
        `At T = ${temperature}, theory gives the optimum ${chance} of the time, and this run ${share}. In all they differ by ${apart}.`,
      gathering: (temperature: string, steps: string) =>
        `Counting visits at T = ${temperature}: the comparison needs ${steps} steps.`,
      so: 'The run has kept up with the equilibrium.',
      but: 'The run has frozen out of equilibrium: at this T it seldom climbs out of the valley that it is in. Reheat, and cool more slowly.',
      quenched:
        'At T = 0 the run cannot leave its valley, so any agreement is luck. Reheat, and cool slowly.',
      warm: (temperature: string) =>
        `The steps ran out at T = ${temperature}, before the run could settle in the cold.`,
    },
  },
  {
    title: 'Равновесие',
    about: 'Распределение Больцмана: теория и опыт.',
    counts: {
      body: 'В этой задаче всего 5 040 корректных матриц, из них 8 оптимальных. При постоянной температуре отжиг попадает в каждую с частотой, пропорциональной exp(−K2/T). Это распределение Больцмана.',
      question: {
        ask: 'Будет ли при T = 10 чаще всего встречаться оптимальное значение 186?',
        options: ['Да', 'Нет'],
        why: 'Оптимальная матрица вероятнее любой неоптимальной, но тех гораздо больше. Чаще всего встречается 196.',
      },
    },
    visits: {
      body: 'Оранжевые отметки рассчитаны по формуле, без всякого отжига. А столбцы покажут, как часто каждое значение на самом деле встречается при T = 10.',
      ask: 'Нажмите «Пуск» и смотрите, как столбцы подтягиваются к отметкам.',
      found: (steps, temperature, apart) =>
        `При T = ${temperature} опыт расходится с теорией на ${apart} (учтено шагов: ${steps}).`,
      so: 'С какого расписания мы начали, уже неважно.',
      but: 'Это больше обычного: шагов не хватило, чтобы сгладить случайность.',
    },
    cooling: {
      body: 'При охлаждении распределение сдвигается к оптимуму: его вероятность равна 7,1 % при T = 10, 42,6 % при T = 3 и 84,3 % при T = 1. Но чем холоднее, тем дольше устанавливается равновесие, поэтому охлаждают постепенно.',
      ask: 'Нажмите «Пуск» и медленно снизьте температуру ползунком до 2–3.',
      found: (temperature, chance, share, apart) =>
        `При T = ${temperature} доля оптимума по теории ${chance}, в опыте — ${share}. Общее расхождение ${apart}.`,
      gathering: (temperature, steps) =>
        `Набираем статистику при T = ${temperature}: для сравнения нужно ${steps} шагов.`,
      so: 'Поиск успевает за равновесием.',
      but: 'Поиск застыл, не дойдя до равновесия: при такой T он почти не выходит из локального минимума. Нагрейте и охладите медленнее.',
      quenched:
        'При T = 0 из локального минимума не выйти, и совпасть с теорией можно лишь случайно. Нагрейте и охладите медленно.',
      warm: (temperature) =>
        `Шаги закончились при T = ${temperature}: остыть и прийти к равновесию поиск не успел.`,
    },
  },
);
