import { bilingual } from './language';

/** What the results of an experiment are held against. A bound is never called an optimum. */
export const experimentGapText = bilingual(
  {
    gapMeans: {
      optimum: (symbol: string, _: number) => `The gap is how far ${symbol} lies above the optimum,`,
      bound: (symbol: string, _: number) => `The gap is how far ${symbol} lies above a lower bound,`,
      mixed: (symbol: string, jobs: number) =>
        `The gap is how far ${symbol} lies above the optimum (up to ${jobs} jobs) or a lower bound (beyond that),`,
    },
    gapUnits: { share: 'as a share of it.', time: 'in units of time.' },
    aboutBound:
      'Reaching the bound proves a schedule optimal. Missing it proves nothing, as the optimum may lie above the bound.',
    gapFrom: {
      optimum: (symbol: string, value: string) => `gap from the optimum, ${symbol} = ${value}`,
      bound: (symbol: string, value: string) => `gap from the lower bound, ${symbol} ≥ ${value}`,
    },
    sweepGapFrom: {
      optimum: (symbol: string) => `gap from the optimum of ${symbol}`,
      bound: (symbol: string) => `gap from the lower bound of ${symbol}`,
      mixed: (symbol: string) => `gap from the optimum of ${symbol}; * from a lower bound`,
    },
    longestFirst: 'Longest first',
    longestFirstGives: (value: string, gap: string) =>
      `Longest first (LPT), with no search at all, gives ${value}: a gap of ${gap}.`,
    reached: { optimum: 'At the optimum', bound: 'Reached the bound (proved optimal)' },
    standing: {
      optimal: (gap: string) => `gap ${gap}`,
      'above-optimum': (gap: string) => `gap ${gap}`,
      'proved-optimal': (_: string) => 'reached the bound (proved optimal)',
      'above-bound': (gap: string) => `gap ${gap} from the bound`,
    },
  },
  {
    gapMeans: {
      optimum: (symbol) => `Отклонение показывает, насколько значение ${symbol} выше оптимума,`,
      bound: (symbol) => `Отклонение показывает, насколько значение ${symbol} выше нижней оценки,`,
      mixed: (symbol, jobs) =>
        `Отклонение показывает, насколько значение ${symbol} выше оптимума (при N ≤ ${jobs}) или нижней оценки (при большем N),`,
    },
    gapUnits: { share: 'в процентах.', time: 'в единицах времени.' },
    aboutBound:
      'Если оценка достигнута, оптимальность доказана. Если нет, это ничего не доказывает: оптимум может лежать выше оценки.',
    gapFrom: {
      optimum: (symbol, value) => `отклонение от оптимума, ${symbol} = ${value}`,
      bound: (symbol, value) => `отклонение от нижней оценки, ${symbol} ≥ ${value}`,
    },
    sweepGapFrom: {
      optimum: (symbol) => `отклонение от оптимума ${symbol}`,
      bound: (symbol) => `отклонение от нижней оценки ${symbol}`,
      mixed: (symbol) => `от оптимума ${symbol}; * — от нижней оценки`,
    },
    longestFirst: 'Сначала длинные',
    longestFirstGives: (value, gap) =>
      `Правило «сначала длинные» (LPT) без всякого поиска даёт ${value}: отклонение ${gap}.`,
    reached: { optimum: 'Достигли оптимума', bound: 'Достигли оценки (оптимум доказан)' },
    standing: {
      optimal: (gap) => `отклонение ${gap}`,
      'above-optimum': (gap) => `отклонение ${gap}`,
      'proved-optimal': () => 'оценка достигнута (оптимум доказан)',
      'above-bound': (gap) => `отклонение от оценки ${gap}`,
    },
  },
);
