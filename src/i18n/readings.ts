import { bilingual } from './language';
import { numbers } from './numbers';

/** How a file was read. Shared by the page and the command. */
export const readingText = bilingual(
  {
    layouts: {
      'm-n': 'M, N, then the durations',
      'n-m': 'N, M, then the durations',
      n: 'N, then the durations',
      m: 'M, then the durations',
      labelled: 'Named values',
      table: 'Table, column',
      list: 'Every number is a duration',
      column: 'One duration on each line',
      json: 'JSON',
      xml: 'XML',
    },
    marks: { '.': 'decimal point', ',': 'decimal comma' },
    notes: {
      encoding: (n: { name: string }) => `The file is not UTF-8, and was read as ${n.name}.`,
      skipped: (n: { line: number; text: string }) => `Skipped line ${n.line}: “${n.text}”.`,
      'more-skipped': (n: { count: number }) => `More lines skipped: ${n.count}.`,
      'header-extras': (n: { text: string }) => `The rest of the header was not used: ${n.text}.`,
      'trailing-value': (n: { text: string }) => `The last value, ${n.text}, is not a job.`,
      'taken-as-counts': (n: { text: string }) =>
        `The opening “${n.text}” matches the number of values, so it was read as a header, not as durations.`,
      'taken-as-m': (n: { text: string }) => `The lone ${n.text} was read as M.`,
      'could-be-counts': (n: { text: string }) =>
        `The ${n.text} near the start could be a count of jobs. It was read as a duration.`,
      'could-be-m': (n: { text: string }) =>
        `The first value, ${n.text}, could be M. It was read as a duration.`,
      'could-be-total': (n: { text: string }) =>
        `The last value, ${n.text}, is the sum of all the others. If it is a total and not a job, remove it.`,
      'columns-unused': (n: { text: string }) => `Other columns of numbers were not used: ${n.text}.`,
      'rows-joined': () => 'The rows were read one after another, as a single list.',
      'column-guessed': (n: { label: string }) =>
        `No column is named as the durations, so column “${n.label}” was taken.`,
      separator: (n: { text: string; value: number }) =>
        `“${n.text}” can be read in two ways. It was read as ${n.value}.`,
      unit: (n: { unit: string }) => `The unit “${n.unit}” was dropped.`,
      scaled: (n: { scale: number }) => `All durations were multiplied by ${numbers.en.whole(n.scale)}.`,
      sheet: (n: { name: string }) => `Read from the sheet “${n.name}”.`,
    },
    otherEngine: 'This was saved with another version of the engine, so its run may replay differently.',
  },
  {
    layouts: {
      'm-n': 'M, N, затем длительности',
      'n-m': 'N, M, затем длительности',
      n: 'N, затем длительности',
      m: 'M, затем длительности',
      labelled: 'Подписанные значения',
      table: 'Таблица, столбец',
      list: 'Все числа — длительности',
      column: 'По одной длительности в строке',
      json: 'JSON',
      xml: 'XML',
    },
    marks: { '.': 'десятичная точка', ',': 'десятичная запятая' },
    notes: {
      encoding: (n) => `Файл не в UTF-8 и прочитан как ${n.name}.`,
      skipped: (n) => `Пропущена строка ${n.line}: «${n.text}».`,
      'more-skipped': (n) => `Пропущено ещё строк: ${n.count}.`,
      'header-extras': (n) => `Остаток заголовка не использован: ${n.text}.`,
      'trailing-value': (n) => `Последнее значение, ${n.text}, — не работа.`,
      'taken-as-counts': (n) =>
        `Начало «${n.text}» сходится с количеством значений, поэтому прочитано как заголовок, а не как длительности.`,
      'taken-as-m': (n) => `Отдельное число ${n.text} прочитано как M.`,
      'could-be-counts': (n) =>
        `Число ${n.text} в начале может быть количеством работ. Оно прочитано как длительность.`,
      'could-be-m': (n) =>
        `Первое значение, ${n.text}, может быть числом процессоров. Оно прочитано как длительность.`,
      'could-be-total': (n) =>
        `Последнее значение, ${n.text}, равно сумме остальных. Если это итог, а не работа, удалите его.`,
      'columns-unused': (n) => `Другие числовые столбцы не использованы: ${n.text}.`,
      'rows-joined': () => 'Строки прочитаны подряд, как один список.',
      'column-guessed': (n) => `Столбец длительностей не подписан, поэтому взят столбец «${n.label}».`,
      separator: (n) =>
        `«${n.text}» можно понять двояко. Прочитано как ${String(n.value).replace('.', ',')}.`,
      unit: (n) => `Единица «${n.unit}» отброшена.`,
      scaled: (n) => `Все длительности умножены на ${numbers.ru.whole(n.scale)}.`,
      sheet: (n) => `Прочитан лист «${n.name}».`,
    },
    otherEngine: 'Это сохранено с другой версией движка, поэтому запуск может повториться неточно.',
  },
);

export function describeReading<Layout extends string>(
  text: { layouts: Record<Layout, string>; marks: Record<'.' | ',', string> },
  { layout, label, mark }: { layout: Layout; label?: string; mark?: '.' | ',' },
): string {
  return `${text.layouts[layout]}${label ? `: ${label}` : ''}${mark ? `, ${text.marks[mark]}` : ''}`;
}
