import { bilingual } from './language';
import { countEn, countRu, numbers } from './numbers';

interface At {
  job: number;
  line: number | null;
  text: string;
}

interface Cell {
  cell: string;
  sheet?: string;
}

const en = numbers.en.whole;
const ru = numbers.ru.whole;
const onLine = (line: number | null): string => (line === null ? '' : ` on line ${line}`);
const cellEn = (p: Cell): string => `Cell ${p.cell}${p.sheet ? ` on the sheet “${p.sheet}”` : ''}`;
const cellRu = (p: Cell): string => `В ячейке ${p.cell}${p.sheet ? ` на листе «${p.sheet}»` : ''}`;
const inLine = (line: number | null): string => (line === null ? '' : ` в строке ${line}`);

/** Why input cannot be used: the place, the cause and the fix. Shared by the page and the command. */
export const problemText = bilingual(
  {
    'no-jobs': () => 'No durations were found. Give at least one whole number, such as 14, 3, 27.',
    'too-many-jobs': (p: { count: number; limit: number }) =>
      `There are ${en(p.count)} jobs, and the limit is ${en(p.limit)}. Use fewer jobs.`,
    'too-many-values': (p: { limit: number }) =>
      `The input has too many values or lines; the limit is ${en(p.limit)} jobs. Use fewer jobs, or keep only the column of durations.`,
    'bad-processors': (p: { value: number; limit: number }) =>
      `M is ${p.value}. The number of processors must be a whole number from 1 to ${en(p.limit)}.`,
    'bad-duration': (p: { job: number; value: number }) =>
      `Job ${p.job} has duration ${p.value}. A duration must be a whole number, 1 or more.`,
    'too-much-work': () =>
      'The durations are too large for K2 to stay exact: N·Σp may not exceed 2⁵². Use a larger unit of time.',
    'too-large': (p: { megabytes: number }) =>
      `The input is larger than ${p.megabytes} MB, as it stands or once unpacked. Keep only the durations, or use fewer jobs.`,
    'workbook-too-large': (p: { megabytes: number }) =>
      `The workbook is too large: its sheets may unpack to ${p.megabytes} MB, and each may hold 32 MB of text. Keep only the durations, or save them as CSV.`,
    'long-value': (p: { line: number }) =>
      `Line ${p.line} runs on for thousands of characters without a separator. Put commas or line breaks between the values.`,
    'too-deep': (p: { limit: number }) =>
      `The file is nested more than ${p.limit} levels deep. Save the durations as a plain list.`,
    'not-text': () => 'This is neither text nor an xlsx workbook. Save it as CSV, text, XML, JSON or xlsx.',
    'bad-workbook': () =>
      'This archive is damaged, or is not an xlsx workbook. Save it again as xlsx or CSV.',
    'bad-syntax': (p: { format: string; line: number | null }) =>
      `The ${p.format} cannot be read${onLine(p.line)}. Check its brackets and quotes, and that the file is complete.`,
    'open-quote': (p: { line: number }) =>
      `A quotation mark on line ${p.line} is not closed properly. Close it or remove it.`,
    'wide-row': (p: { line: number; found: number; expected: number }) =>
      `Line ${p.line} has ${p.found} cells, and the header has ${p.expected}. Remove the extra ones, or put quotes round a value that holds a comma.`,
    'count-mismatch': (p: { declared: number; found: number }) =>
      `The header says ${countEn(p.declared, 'job')}, and ${en(p.found)} ${p.found === 1 ? 'follows' : 'follow'}. ${p.found < p.declared ? 'Correct the count or the list; the file may have been cut short.' : 'That is more values than it announces: correct the count, or remove the extra values.'}`,
    'bad-count': (p: { text: string; line: number | null }) =>
      `The count “${p.text}”${onLine(p.line)} is not a whole number. Write M and N as whole numbers.`,
    'choose-reading': () =>
      'More than one column or list could hold the durations. Choose a reading, or name the right one “duration”.',
    'no-such-reading': (p: { id: string; known: string[] }) =>
      `There is no reading “${p.id}”. Choose one of: ${p.known.join(', ')}.`,
    missing: (p: At) => `Job ${p.job}${onLine(p.line)} has no duration. Fill it in, or remove the job.`,
    'not-a-number': (p: At) =>
      `Job ${p.job}${onLine(p.line)} has duration “${p.text}”, which is not a number. Write a whole number, 1 or more.`,
    'not-positive': (p: At) =>
      `Job ${p.job}${onLine(p.line)} has duration ${p.text}. A duration must be 1 or more.`,
    fractional: (p: At & { scale: number }) =>
      `The duration ${p.text} of job ${p.job}${onLine(p.line)} is not whole. Multiply all durations by ${en(p.scale)} to make them whole.`,
    unscalable: (p: At & { decimals: number }) =>
      `The duration ${p.text} of job ${p.job}${onLine(p.line)} is not whole, and no scale within the limits makes it so. Round the durations to ${p.decimals === 0 ? 'whole numbers' : `${countEn(p.decimals, 'decimal place')} or fewer`}.`,
    'error-cell': (p: Cell & { text: string }) =>
      `${cellEn(p)} holds the error ${p.text}. Correct its formula, or type a number there.`,
    'uncalculated-cell': (p: Cell) =>
      `${cellEn(p)} holds a formula that was never calculated. Open the workbook in Excel or LibreOffice and save it again.`,
    'no-matrix': () => 'No matrix was found. Write one line of job numbers for each processor.',
    'matrix-rows': (p: { found: number; m: number }) =>
      `The matrix has ${p.found} rows, but M is ${p.m}. Give one row for each processor, or change M.`,
    'newer-version': (p: { version: number }) =>
      `This was saved by a newer Anneal Lab (format version ${p.version}). Open it in the newer version.`,
    'bad-document': (p: { path: string }) =>
      `The saved work is damaged: “${p.path}” is missing or has an impossible value. Correct it, or use another copy.`,
    'bad-link': () => 'This link is cut off or damaged. Copy the whole of it again, or ask for the file.',
    'too-long-for-link': (p: { length: number; limit: number }) =>
      `This is too large for a link: it needs ${en(p.length)} characters, and the limit is ${en(p.limit)}. Save it as a file and send that.`,
  },
  {
    'no-jobs': () => 'Длительности не найдены. Укажите хотя бы одно целое число, например 14, 3, 27.',
    'too-many-jobs': (p) =>
      `Работ ${ru(p.count)}, а допустимо не больше ${ru(p.limit)}. Уменьшите число работ.`,
    'too-many-values': (p) =>
      `Слишком много значений или строк: допустимо не больше ${ru(p.limit)} работ. Уменьшите их число или оставьте только столбец длительностей.`,
    'bad-processors': (p) => `M = ${p.value}. Число процессоров должно быть целым, от 1 до ${ru(p.limit)}.`,
    'bad-duration': (p) => `У работы ${p.job} длительность ${p.value}. Нужно целое число не меньше 1.`,
    'too-much-work': () =>
      'Длительности слишком велики для точного подсчёта K2: N·Σp не должно превышать 2⁵². Возьмите единицу времени покрупнее.',
    'too-large': (p) =>
      `Данные занимают больше ${p.megabytes} МБ (сразу или после распаковки). Оставьте только длительности или уменьшите число работ.`,
    'workbook-too-large': (p) =>
      `Книга слишком велика: допустимо до ${p.megabytes} МБ после распаковки и до 32 МБ текста на листе. Оставьте только длительности или сохраните их как CSV.`,
    'long-value': (p) =>
      `В строке ${p.line} тысячи символов идут без разделителя. Разделите значения запятыми или переводами строк.`,
    'too-deep': (p) =>
      `Вложенность в файле глубже ${p.limit} уровней. Сохраните длительности простым списком.`,
    'not-text': () => 'Это не текст и не книга xlsx. Сохраните данные как CSV, текст, XML, JSON или xlsx.',
    'bad-workbook': () =>
      'Архив повреждён или не является книгой xlsx. Сохраните его заново как xlsx или CSV.',
    'bad-syntax': (p) =>
      `Не удаётся прочитать ${p.format}${inLine(p.line)}. Проверьте скобки и кавычки и не оборван ли файл.`,
    'open-quote': (p) => `В строке ${p.line} не закрыта кавычка. Закройте или уберите её.`,
    'wide-row': (p) =>
      `В строке ${p.line} ячеек ${p.found}, а в заголовке ${p.expected}. Уберите лишние или возьмите в кавычки значение с запятой.`,
    'count-mismatch': (p) =>
      `По заголовку в файле ${countRu(p.declared, 'работа', 'работы', 'работ')}, а найдено ${ru(p.found)}. ${p.found < p.declared ? 'Исправьте число или список; возможно, файл оборван.' : 'Значений больше, чем объявлено: исправьте число или уберите лишние.'}`,
    'bad-count': (p) =>
      `Количество «${p.text}»${inLine(p.line)} — не целое число. Запишите M и N целыми числами.`,
    'choose-reading': () =>
      'Длительности могут быть в нескольких столбцах или списках. Выберите способ чтения или подпишите нужный словом «длительность».',
    'no-such-reading': (p) => `Способа чтения «${p.id}» нет. Выберите из: ${p.known.join(', ')}.`,
    missing: (p) => `У работы ${p.job}${inLine(p.line)} нет длительности. Впишите её или удалите работу.`,
    'not-a-number': (p) =>
      `У работы ${p.job}${inLine(p.line)} длительность «${p.text}» — это не число. Нужно целое число не меньше 1.`,
    'not-positive': (p) =>
      `У работы ${p.job}${inLine(p.line)} длительность ${p.text}. Она должна быть не меньше 1.`,
    fractional: (p) =>
      `Длительность ${p.text} работы ${p.job}${inLine(p.line)} не целая. Умножьте все длительности на ${ru(p.scale)}, и они станут целыми.`,
    unscalable: (p) =>
      `Длительность ${p.text} работы ${p.job}${inLine(p.line)} не целая, и никакой допустимый множитель этого не исправит. Округлите длительности ${p.decimals === 0 ? 'до целых' : `хотя бы до ${p.decimals}-го знака после запятой`}.`,
    'error-cell': (p) => `${cellRu(p)} ошибка ${p.text}. Исправьте формулу или впишите число.`,
    'uncalculated-cell': (p) =>
      `${cellRu(p)} формула, которая ни разу не вычислялась. Откройте книгу в Excel или LibreOffice и сохраните заново.`,
    'no-matrix': () => 'Матрица не найдена. Запишите номера работ, по одной строке на процессор.',
    'matrix-rows': (p) =>
      `В матрице ${countRu(p.found, 'строка', 'строки', 'строк')}, а M = ${p.m}. Оставьте по строке на процессор или измените M.`,
    'newer-version': (p) =>
      `Это сохранено в более новой версии Anneal Lab (формат ${p.version}). Откройте в новой версии.`,
    'bad-document': (p) =>
      `Сохранённые данные повреждены: поле «${p.path}» отсутствует или недопустимо. Исправьте его или возьмите другую копию.`,
    'bad-link': () => 'Ссылка оборвана или повреждена. Скопируйте её целиком ещё раз или попросите файл.',
    'too-long-for-link': (p) =>
      `Для ссылки данных слишком много: нужно ${ru(p.length)} символов при пределе ${ru(p.limit)}. Сохраните файл и отправьте его.`,
  },
);
