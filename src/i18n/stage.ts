import { bilingual } from './language';
import { numbers } from './numbers';

const { en, ru } = numbers;

export const stageText = bilingual(
  {
    speed: 'Speed',
    unlimited: 'unlimited',
    perSecond: (steps: number) =>
      `${steps < 1e4 ? en.whole(steps) : en.compact(steps)} ${steps === 1 ? 'step' : 'steps'}/s`,
    step: 'step',
    k2Now: 'K2 now',
    best: 'best',
    optimum: 'optimum',
    makespan: 'makespan',
    temperature: 'temperature',
    setTemperature: 'Set the temperature by hand',
    welcome:
      'Press Run: annealing will look for the schedule with the least K2, the sum of all completion times.',
    handMade: 'Drag the jobs or type in the matrix to lower K2, or press Run to anneal from this schedule.',
    watching:
      'While it is hot, worse schedules are accepted too. As it cools, the short, light jobs settle at the front.',
    invalid:
      'The matrix is not a valid schedule, so it has no K2 and cannot be run. Mend the marked cells, or press Repair.',
    crashed: 'The engine stopped unexpectedly. Your instance is safe: press Run to start again.',
    missed: 'No such step comes between here and the end of the run.',
    stopped: {
      steps: 'Stopped at the step limit.',
      temperature: 'Stopped: the temperature fell to its threshold.',
      stall: 'Stopped: the best K2 stalled.',
      optimum: 'Stopped on reaching the optimum.',
    },
    foundOptimum: (step: number) => `The best schedule is optimal; it was found at step ${en.whole(step)}.`,
    endedAbove: (excess: number, share: number) =>
      `The best K2 is ${en.whole(excess)} above the optimum (${en.percent(share)}).`,
    endsInMinimum: 'The last schedule is a local minimum.',
    localMinimum: 'This is a local minimum: none of the chosen moves lowers K2, yet it is above the optimum.',
    optimalByHand: 'Well done: this hand-made schedule is optimal.',
    showBest: 'Show the best',
    panel: 'Lower panel',
    panels: { search: 'Search', working: 'Working', theory: 'Theory' },
  },
  {
    speed: 'Скорость',
    unlimited: 'максимум',
    perSecond: (steps) => `${steps < 1e4 ? ru.whole(steps) : ru.compact(steps)} шаг/с`,
    step: 'шаг',
    k2Now: 'K2 сейчас',
    best: 'рекорд',
    optimum: 'оптимум',
    makespan: 'длина расп.',
    temperature: 'температура',
    setTemperature: 'Задать температуру вручную',
    welcome: 'Нажмите «Пуск»: отжиг будет искать расписание с наименьшей суммой времён завершения K2.',
    watching:
      'Пока горячо, принимаются и ухудшения. При охлаждении короткие (светлые) работы уходят в начало.',
    invalid:
      'Матрица некорректна, поэтому K2 не определено и запуск невозможен. Поправьте отмеченные ячейки или нажмите «Исправить».',
    crashed: 'Вычисление неожиданно прервалось. Задача сохранена: нажмите «Пуск», чтобы начать заново.',
    missed: 'До конца запуска такого шага больше не будет.',
    handMade: 'Улучшайте расписание вручную или нажмите «Пуск», чтобы начать отжиг с него.',
    stopped: {
      steps: 'Останов: шаги исчерпаны.',
      temperature: 'Останов: температура упала до порога.',
      stall: 'Останов: рекорд перестал улучшаться.',
      optimum: 'Останов: достигнут оптимум.',
    },
    foundOptimum: (step) => `Лучшее расписание оптимально, оно найдено на шаге ${ru.whole(step)}.`,
    endedAbove: (excess, share) => `Рекорд выше оптимума на ${ru.whole(excess)} (${ru.percent(share)}).`,
    endsInMinimum: 'Последнее расписание — локальный минимум.',
    localMinimum: 'Это локальный минимум: ни один из выбранных ходов не уменьшает K2, хотя оптимум ниже.',
    optimalByHand: 'Отлично: составленное вручную расписание оптимально.',
    showBest: 'Показать лучшее',
    panel: 'Нижняя панель',
    panels: { search: 'Поиск', working: 'Расчёт', theory: 'Теория' },
  },
);
