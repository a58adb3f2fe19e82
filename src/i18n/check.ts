import { bilingual } from './language';
import { numbers } from './numbers';

/** The dialog that checks a program's output. What the command says too is in `printed.ts`. */
export const checkText = bilingual(
  {
    title: "Check my program's output",
    against: 'Checked against the instance',
    instanceFile: 'Instance from a file…',
    output: 'The program’s output',
    placeholder:
      'Paste it as it was printed, or drop the file. Labels, log lines, durations and numbering from 0 are all fine.\n\nCPU 0: 1 0 2\nCPU 1: 4 3',
    wholeFile: 'The whole file is read, without being shown here.',
    wholeText: (length: string) => `All ${length} characters are read, without being shown here.`,
    chooseFile: 'Choose a file…',
    clear: 'Clear',
    readAs: 'How it was read:',
    otherReadings: (count: number) => `Other readings (${count})`,
    verdicts: {
      valid: 'The schedule is valid',
      misprinted: 'The schedule is valid, but a printed number disagrees',
      invalid: 'The schedule is not valid',
    },
    more: (count: number) => `and ${numbers.en.whole(count)} more`,
    sameInstance: 'Did your program solve the instance above? Compare N, M and the durations.',
    standing: {
      optimal: (_gap: string, _reference: string) => 'This is the optimum.',
      'proved-optimal': (_gap: string, _reference: string) => 'It meets the lower bound, so it is optimal.',
      'above-optimum': (gap: string, optimum: string) => `That is ${gap} above the optimum, ${optimum}.`,
      'above-bound': (gap: string, bound: string) =>
        `That is ${gap} above the lower bound, ${bound}. The optimum is somewhere in that range.`,
    },
    bestMove: 'The best single move:',
    after: (symbol: string, value: string, delta: string) => `Then ${symbol} = ${value} (${delta}).`,
    tooLargeForMoves: 'There are too many moves to try them all, so the best one is not shown.',
    judgeBy: (name: string, symbol: string) => `Judge by ${name} (${symbol})`,
    setM: (m: number) => `Set M = ${m}`,
    open: 'Open in the matrix',
    mend: 'Mend it in the matrix',
    anneal: 'Anneal from it',
    renumbered: 'The matrix numbers the jobs from 1, in the order of the list.',
    asInstance: 'Read it as an instance',
  },
  {
    title: 'Проверка вывода программы',
    against: 'Проверяем по этой задаче',
    instanceFile: 'Задача из файла…',
    output: 'Вывод программы',
    placeholder:
      'Вставьте вывод как есть или перетащите файл. Подписи, строки лога, длительности и нумерация с 0 не помешают.\n\nCPU 0: 1 0 2\nCPU 1: 4 3',
    wholeFile: 'Файл читается целиком, но здесь не показан.',
    wholeText: (length) => `Текст читается целиком (символов: ${length}), но здесь не показан.`,
    chooseFile: 'Выбрать файл…',
    clear: 'Очистить',
    readAs: 'Как прочитано:',
    otherReadings: (count) => `Другие прочтения (${count})`,
    verdicts: {
      valid: 'Расписание корректно',
      misprinted: 'Расписание корректно, но напечатанные числа не сходятся',
      invalid: 'Расписание некорректно',
    },
    more: (count) => `и ещё ${numbers.ru.whole(count)}`,
    sameInstance: 'Ту ли задачу решала программа? Сверьте N, M и длительности вверху.',
    standing: {
      optimal: () => 'Это оптимум.',
      'proved-optimal': () => 'Достигнута нижняя оценка, значит, расписание оптимально.',
      'above-optimum': (gap, optimum) => `Это на ${gap} выше оптимума, равного ${optimum}.`,
      'above-bound': (gap, bound) =>
        `Это на ${gap} выше нижней оценки, равной ${bound}. Оптимум лежит в этих пределах.`,
    },
    bestMove: 'Лучший ход:',
    after: (symbol, value, delta) => `Тогда ${symbol} = ${value} (${delta}).`,
    tooLargeForMoves: 'Ходов слишком много для полного перебора, поэтому лучший не показан.',
    judgeBy: (name, symbol) => `Взять критерий «${name}» (${symbol})`,
    setM: (m) => `Задать M = ${m}`,
    open: 'Открыть в матрице',
    mend: 'Исправить в матрице',
    anneal: 'Начать отжиг с него',
    renumbered: 'В матрице работы нумеруются с 1, в порядке списка.',
    asInstance: 'Прочитать как задачу',
  },
);
