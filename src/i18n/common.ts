import { bilingual } from './language';
import { numbers } from './numbers';

interface Range {
  min: number;
  max: number;
  whole: boolean;
}

/** A bound this high is the machine's, and not worth naming. */
const isOpen = ({ max }: Range): boolean => max > 1e15;

export const commonText = bilingual(
  {
    languageName: 'English',
    pages: { workbench: 'Workbench', lessons: 'Lessons', experiments: 'Experiments' },
    close: 'Close',
    link: 'Link',
    present: 'Presentation mode',
    stopPresenting: 'Leave presentation mode',
    light: 'Light theme',
    dark: 'Dark theme',
    help: 'Help and keys',
    about: [
      'N jobs go on M identical processors. Row m of the matrix R lists the jobs of processor m in order. The aim is the least K2, the sum of all completion times.',
      'This problem is not NP-hard: putting the shortest jobs first gives the exact optimum. That makes it good for teaching, as you always see how far annealing is from the truth. The optimum never guides the search.',
    ],
    keysHint:
      'The keys work on any layout, and rest while you type. In a lesson, PageDown and PageUp turn its pages.',
    needNumber: (range: Range) =>
      `Enter a ${range.whole ? 'whole ' : ''}number${isOpen(range) ? `, ${range.min} or more, of at most 15 digits` : ` from ${range.min} to ${numbers.en.whole(range.max)}`}.`,
    partFailed: 'This part of the page failed to load. Check the connection and reload the page.',
  },
  {
    languageName: 'Русский',
    pages: { workbench: 'Лаборатория', lessons: 'Уроки', experiments: 'Эксперименты' },
    close: 'Закрыть',
    link: 'Ссылка',
    present: 'Режим презентации',
    stopPresenting: 'Выйти из режима презентации',
    light: 'Светлая тема',
    dark: 'Тёмная тема',
    help: 'Справка и клавиши',
    about: [
      'N работ распределяются по M одинаковым процессорам. В строке m матрицы R по порядку записаны работы процессора m. Цель — наименьшее K2, сумма времён завершения всех работ.',
      'Эта задача не NP-трудна: правило «сначала короткие» даёт точный оптимум. Тем она и удобна для обучения: всегда видно, насколько отжиг далёк от истины. На сам поиск оптимум не влияет.',
    ],
    keysHint:
      'Клавиши работают в любой раскладке и не срабатывают при вводе текста. В уроке PageDown и PageUp листают его страницы.',
    needNumber: (range) =>
      `Введите ${range.whole ? 'целое ' : ''}число ${isOpen(range) ? `не меньше ${range.min} и не длиннее 15 цифр` : `от ${range.min} до ${numbers.ru.whole(range.max)}`}.`,
    partFailed: 'Эта часть страницы не загрузилась. Проверьте соединение и обновите страницу.',
  },
);
