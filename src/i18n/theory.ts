import { bilingual } from './language';
import { countEn, countRu, type NumberFormats, numbers } from './numbers';

const { en, ru } = numbers;

/** Beyond 2⁵³ the last digits of a count are rounded, so they are not shown. */
function countIn({ whole, compact }: NumberFormats, count: number): string {
  return Number.isSafeInteger(count) ? whole(count) : `≈ ${compact(count)}`;
}

export const theoryText = bilingual(
  {
    countsTitle: (symbol: string) => `Schedules by ${symbol}`,
    page: 'Figures',
    pages: { run: 'Run and theory', schedules: 'All schedules' },
    matrices: 'Valid matrices:',
    optima: 'Optimal ones:',
    count: (count: number) => countIn(en, count),
    noSpectrum: 'The durations range too widely for histograms; the curves are exact.',
    noInserts:
      'With moving a job switched off, the run cannot reach every matrix, and may miss these curves.',
    meanTitle: (value: string) => `Mean ${value}`,
    exactLine: 'Line: exact.',
    meanAt: (symbol: string, temperature: string) => `At T = ${temperature} the mean ${symbol} is`,
    points: 'Dots: this run.',
    noPoints: 'A run at T > 0 adds its dots.',
    heatTitle: 'Heat capacity',
    heat: (symbol: string) =>
      `The variance of ${symbol} over T². In equilibrium it is the slope of the mean against T.`,
    boltzmannTitle: (temperature: string) => `Boltzmann distribution at T = ${temperature}`,
    barWidth: (width: number, symbol: string) =>
      width === 1
        ? `Each bar is one value of ${symbol}.`
        : `The optimum has its own bar; each other gathers ${en.whole(width)} values of ${symbol}.`,
    optimumCount: (count: string) => `optimal: ${count}`,
    optimumExact: (chance: string) => `optimum: ${chance}`,
    optimumSeen: (share: string, chance: string) => `optimum: ${share} (exact ${chance})`,
    exact: 'Marks: exact.',
    visits: (steps: number, temperature: string, difference: string) =>
      `Bars: visits in ${countEn(steps, 'step')} at T ≈ ${temperature}. They differ by ${difference}.`,
    lessThan: (share: string) => `less than ${share}`,
    noVisits: 'Run, and hold the temperature, to see the visits approach them.',
    chanceTitle: 'Chance of an optimum',
    chanceNow: (chance: string, temperature: string) => `${chance} in equilibrium at T = ${temperature}.`,
    counting: 'Counting every schedule…',
    failed: 'The count failed. Open this panel again to retry.',
    tooMany: 'Only the run’s measurements are shown, as the matrices number at least',
    levelsLimit: 'Exact theory reaches 13 jobs, 14 on three processors and 15 on two.',
    limit: (symbol: string, most: number) =>
      `For ${symbol}, exact theory reaches ${en.whole(most)}: for example, 8 jobs on 3 processors.`,
    offer: 'Try a small instance',
  },
  {
    countsTitle: (symbol) => `Число расписаний с данным ${symbol}`,
    page: 'Графики',
    pages: { run: 'Опыт и теория', schedules: 'Все расписания' },
    matrices: 'Корректных матриц:',
    optima: 'Из них оптимальных:',
    count: (count) => countIn(ru, count),
    noSpectrum: 'Для гистограмм разброс длительностей слишком велик; кривые точные.',
    noInserts: 'Без переноса работ достижимы не все матрицы, и опыт может разойтись с теорией.',
    meanTitle: (value) => `Среднее ${value[0].toLowerCase()}${value.slice(1)}`,
    exactLine: 'Линия — теория.',
    meanAt: (symbol, temperature) => `При T = ${temperature} среднее ${symbol} равно`,
    points: 'Точки — опыт.',
    noPoints: 'Точки даст запуск при T > 0.',
    heatTitle: 'Теплоёмкость',
    heat: (symbol) => `Дисперсия ${symbol}, делённая на T². В равновесии это производная среднего по T.`,
    boltzmannTitle: (temperature) => `Распределение Больцмана при T = ${temperature}`,
    barWidth: (width, symbol) =>
      width === 1
        ? `Один столбец — одно значение ${symbol}.`
        : `У оптимума свой столбец, каждый из остальных объединяет ${countRu(width, 'значение', 'значения', 'значений')} ${symbol}.`,
    optimumCount: (count) => `оптимальных: ${count}`,
    optimumExact: (chance) => `оптимум: ${chance}`,
    optimumSeen: (share, chance) => `оптимум: ${share} (теория ${chance})`,
    exact: 'Отметки рассчитаны по формуле.',
    visits: (steps, temperature, difference) =>
      `Столбцы — частоты за ${countRu(steps, 'шаг', 'шага', 'шагов')} при T ≈ ${temperature}. Расхождение ${difference}.`,
    lessThan: (share) => `меньше ${share}`,
    noVisits: 'Запустите отжиг при постоянной T, и частоты приблизятся к ним.',
    chanceTitle: 'Вероятность оптимума',
    chanceNow: (chance, temperature) => `${chance} в равновесии при T = ${temperature}.`,
    counting: 'Подсчёт всех расписаний…',
    failed: 'Подсчёт прервался. Откройте эту панель ещё раз.',
    tooMany: 'Показан только опыт: корректных матриц не меньше',
    levelsLimit: 'Точная теория доступна до 13 работ (до 14 на трёх процессорах, до 15 на двух).',
    limit: (symbol, most) =>
      `Для ${symbol} точная теория доступна до ${ru.whole(most)} матриц: например, 8 работ на 3 процессорах.`,
    offer: 'Взять маленькую задачу',
  },
);
