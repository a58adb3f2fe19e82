import { bilingual } from './language';
import { numbers } from './numbers';

interface Place {
  row: number;
  column: number;
}

export const matrixText = bilingual(
  {
    title: 'Matrix R',
    gridLabel:
      'Schedule matrix R. Arrow keys choose a cell, and typing changes it. Escape, then Tab, leaves.',
    cell: ({ row, column }: Place) => `Cell (${row},${column})`,
    view: 'Schedule on show',
    views: { current: 'Current', best: 'Best', optimal: 'Optimal', longestFirst: 'Longest-first' },
    sums: {
      length: { symbol: 'ℓ_m', meaning: 'Number of jobs in the row' },
      load: { symbol: 'T_m', meaning: 'Load of the processor' },
      completionSum: { symbol: 'ΣC_i', meaning: 'The row’s share of K2' },
      firstCompletion: { symbol: 'C_{min}', meaning: 'The first completion in the row' },
    },
    conditions: {
      C1: { name: 'range', rule: 'Every cell is a whole number in 0…N' },
      C2: { name: 'uniqueness', rule: 'Every job appears exactly once' },
      C3: { name: 'contiguity', rule: 'In a row, no job follows a zero' },
    },
    holds: 'holds',
    broken: 'is broken',
    violations: 'Violations',
    andMore: (count: number) => `and ${numbers.en.whole(count)} more`,
    noChart: 'There is no chart while the matrix is invalid.',
    repair: 'Repair',
    repairHint:
      'Keeps each job’s first place, closes the gaps, and adds missing jobs to the least loaded rows',
    doesNotFit: (rows: number, columns: number, at: Place, m: number, n: number) =>
      `A block of ${rows}×${columns} cells does not fit at (${at.row},${at.column}) in a matrix of ${m}×${n}. Paste it higher or further left, or change M and N first.`,
  },
  {
    title: 'Матрица R',
    gridLabel: 'Матрица расписания R. Стрелки выбирают ячейку, ввод меняет её. Выход: Escape, затем Tab.',
    cell: ({ row, column }) => `Ячейка (${row},${column})`,
    view: 'Какое расписание показать',
    views: { current: 'Текущая', best: 'Лучшая', optimal: 'Оптимальная', longestFirst: 'LPT' },
    sums: {
      length: { symbol: 'ℓ_m', meaning: 'Число работ в строке' },
      load: { symbol: 'T_m', meaning: 'Загрузка процессора' },
      completionSum: { symbol: 'ΣC_i', meaning: 'Вклад строки в K2' },
      firstCompletion: { symbol: 'C_{min}', meaning: 'Первое завершение в строке' },
    },
    conditions: {
      C1: { name: 'диапазон', rule: 'Диапазон значений: в каждой ячейке целое число 0…N' },
      C2: {
        name: 'единственность',
        rule: 'Единственность вхождения: каждая работа встречается ровно один раз',
      },
      C3: { name: 'контактность', rule: 'Контактность ненулей: в строке после нуля нет работ' },
    },
    holds: 'выполнено',
    broken: 'нарушено',
    violations: 'Нарушения',
    andMore: (count) => `и ещё ${numbers.ru.whole(count)}`,
    noChart: 'Пока матрица некорректна, диаграмму построить нельзя.',
    repair: 'Исправить',
    repairHint:
      'Оставляет первое вхождение каждой работы, убирает пропуски и добавляет недостающие работы в наименее загруженные строки',
    doesNotFit: (rows, columns, at, m, n) =>
      `Блок ${rows}×${columns} не помещается в матрицу ${m}×${n} начиная с ячейки (${at.row},${at.column}). Вставьте его выше или левее либо сначала измените M и N.`,
  },
);
