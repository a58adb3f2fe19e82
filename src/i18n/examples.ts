import { bilingual } from './language';

/** The items of the Examples menu. */
export const exampleText = bilingual(
  {
    examples: {
      opening: { name: 'Opening', about: '12 jobs, 3 processors: from disorder to order' },
      example1: { name: 'Example 1', about: '5 jobs, small enough to check by hand' },
      example2: { name: 'Example 2', about: 'An invalid matrix: a gap in a row' },
      example3: { name: 'Example 3', about: 'An invalid matrix: one job twice' },
      trap: { name: 'The Trap', about: 'A local minimum of K2 that descent cannot leave' },
      greedyMiss: {
        name: 'Longest-first misses',
        about: 'Makespan: the obvious rule gives 11, and 9 is possible',
      },
      hundred: { name: 'A hundred jobs', about: 'Random durations on 4 processors' },
      crystal: { name: 'Crystallisation', about: 'K2: 600 jobs melt, and set into order as they cool' },
      coursework: { name: 'Coursework size', about: '10,000 jobs on 32 processors' },
    },
  },
  {
    examples: {
      opening: { name: 'Вводный', about: '12 работ, 3 процессора: от хаоса к порядку' },
      example1: { name: 'Пример 1', about: '5 работ, легко проверить вручную' },
      example2: { name: 'Пример 2', about: 'Некорректная матрица: пропуск в строке' },
      example3: { name: 'Пример 3', about: 'Некорректная матрица: работа повторяется' },
      trap: { name: 'Ловушка', about: 'Локальный минимум K2, где застревает спуск' },
      greedyMiss: { name: 'Промах жадного правила', about: 'Длина расписания: LPT даёт 11, а можно 9' },
      hundred: { name: 'Сто работ', about: 'Случайные длительности, 4 процессора' },
      crystal: { name: 'Кристаллизация', about: 'K2, 600 работ: расплав остывает, и возникает порядок' },
      coursework: { name: 'Как в курсовой', about: '10 000 работ на 32 процессорах' },
    },
  },
);
