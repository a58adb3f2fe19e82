import { bilingual } from './language';
import { countRu, numbers } from './numbers';

const { en, ru } = numbers;

export const theoryText = bilingual(
  {
    countsTitle: (symbol: string) => `Schedules by ${symbol}`,
    counts: (total: number, optimal: number) =>
      `Valid matrices: ${en.whole(total)}. Optimal ones: ${en.whole(optimal)}.`,
    boltzmannTitle: (temperature: string) => `Boltzmann distribution at T = ${temperature}`,
    barWidth: (width: number, symbol: string) =>
      width === 1
        ? `Each bar is one value of ${symbol}.`
        : `The optimum has its own bar; each other gathers ${en.whole(width)} values of ${symbol}.`,
    optimumCount: (count: string) => `optimal: ${count}`,
    optimumExact: (chance: string) => `optimum: ${chance}`,
    optimumSeen: (share: string, chance: string) => `optimum: ${share} (exact ${chance})`,
    exact: 'Marks: exact.',
    visits: (steps: string, difference: string) =>
      `Bars: visits in the ${steps} steps at about this T. They differ by ${difference}.`,
    noVisits: 'Run, and hold the temperature, to see the visits approach them.',
    chanceTitle: 'Chance of an optimum',
    chanceNow: (chance: string, temperature: string) => `${chance} in equilibrium at T = ${temperature}.`,
    counting: 'Counting every schedule…',
    failed: 'The count failed. Open this panel again to retry.',
    tooMany: 'Exact theory needs every valid matrix to be counted, and this instance has at least',
    limit: (most: number) => `The page counts up to ${en.whole(most)}: for example, 8 jobs on 3 processors.`,
    offer: 'Try a small instance',
  },
  {
    countsTitle: (symbol) => `Число расписаний с данным ${symbol}`,
    counts: (total, optimal) =>
      `Корректных матриц: ${ru.whole(total)}. Из них оптимальных: ${ru.whole(optimal)}.`,
    boltzmannTitle: (temperature) => `Распределение Больцмана при T = ${temperature}`,
    barWidth: (width, symbol) =>
      width === 1
        ? `Один столбец — одно значение ${symbol}.`
        : `У оптимума свой столбец, каждый из остальных объединяет ${countRu(width, 'значение', 'значения', 'значений')} ${symbol}.`,
    optimumCount: (count) => `оптимальных: ${count}`,
    optimumExact: (chance) => `оптимум: ${chance}`,
    optimumSeen: (share, chance) => `оптимум: ${share} (теория ${chance})`,
    exact: 'Отметки рассчитаны по формуле.',
    visits: (steps, difference) =>
      `Столбцы получены в опыте примерно при этой T (шагов: ${steps}). Расхождение ${difference}.`,
    noVisits: 'Запустите отжиг при постоянной T, и частоты приблизятся к ним.',
    chanceTitle: 'Вероятность оптимума',
    chanceNow: (chance, temperature) => `${chance} в равновесии при T = ${temperature}.`,
    counting: 'Перебор всех расписаний…',
    failed: 'Перебор прервался. Откройте эту панель ещё раз.',
    tooMany: 'Для точной теории нужно перебрать все корректные матрицы, а в этой задаче их не меньше',
    limit: (most) => `Здесь можно перебрать не больше ${ru.whole(most)}: например, 8 работ на 3 процессорах.`,
    offer: 'Взять маленькую задачу',
  },
);
