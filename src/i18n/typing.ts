import { bilingual } from './language';
import { countEn, countRu } from './numbers';

/** Questions and refusals about numbers that are typed or pasted into a field. */
export const typingText = bilingual(
  {
    whichReading: 'This list can be read in more than one way. Which do you mean?',
    confirmReading: 'It is not clear where each number ends. Is this what you mean?',
    jobs: (count: number) => countEn(count, 'job'),
    multiply: (scale: string) => `Multiply all by ${scale}`,
    asTable: 'Read as a table…',
    asTableHint: 'with M and N, job numbers or names',
    severalNumbers: 'There are several numbers here.',
    severalDurations: 'Enter one whole number, without spaces or commas. Several go in the list above.',
  },
  {
    whichReading: 'Этот список можно прочитать по-разному. Что вы имели в виду?',
    confirmReading: 'Неясно, где кончается каждое число. Вы имели в виду это?',
    jobs: (count) => countRu(count, 'работа', 'работы', 'работ'),
    multiply: (scale) => `Умножить все на ${scale}`,
    asTable: 'Прочитать как таблицу…',
    asTableHint: 'с M и N, номерами или названиями работ',
    severalNumbers: 'Здесь несколько чисел.',
    severalDurations: 'Введите одно целое число без пробелов и запятых. Для нескольких есть список выше.',
  },
);
