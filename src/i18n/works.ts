import { bilingual } from './language';
import { countEn, countRu } from './numbers';

const listed = (n: number, first: readonly number[]): string =>
  first.join(', ') + (n > first.length ? '…' : '');

/** Saved works: their names and notices. In Russian a work is «задача», because «работа» is a job. */
export const worksText = bilingual(
  {
    automatic: (n: number, m: number, first: readonly number[]) =>
      `${countEn(n, 'job')}, M = ${m}: ${listed(n, first)}`,
    blank: 'Blank work',
    damaged: 'Damaged work',
    rename: 'Rename',
    name: 'Name of the work',
    saveFile: 'Save as a file',
    linkEdited: 'This was opened from a link. Your edits are saved under Open, and the address follows them.',
    linkEditedLong: 'This was opened from a link. Your edits are saved under Open.',
    linkEditedBefore: 'This is the link as it was sent. You have also edited it.',
    continueEdits: 'Continue with my edits',
    linkUnread: 'The part of the page that reads links did not load. Reload the page.',
    copied: 'The same work was changed in two tabs, so a copy was made. Both versions are under Open.',
    outdated:
      'This work has been changed in another tab. If you edit this earlier version, it becomes a copy.',
    deletedElsewhere: 'This work has been deleted in another tab. If you edit it, it returns to the list.',
    listAgain: 'Return it to the list',
    showLatest: 'Show the latest',
    unopened: (cause: string) => `A saved work does not open, and is kept as it is. ${cause}`,
    storage: {
      blocked: 'The browser blocks storage for this page, so nothing is autosaved. Save your work as a file.',
      partlyBlocked:
        'The browser blocks storage for this page in part, so some works may be missing or not autosaved. Save what matters as a file.',
      full: 'The browser’s storage is full, so your latest changes are not autosaved. Save them as a file, or delete works under Open.',
      nearlyFull:
        'The browser’s storage is full, and your latest changes are held in a small reserve. Save them as a file, or delete works under Open.',
    },
  },
  {
    automatic: (n, m, first) => `${countRu(n, 'работа', 'работы', 'работ')}, M = ${m}: ${listed(n, first)}`,
    blank: 'Пустая задача',
    damaged: 'Повреждённая задача',
    rename: 'Переименовать',
    name: 'Название задачи',
    saveFile: 'Сохранить в файл',
    linkEdited: 'Открыто по ссылке. Ваши правки сохранены в меню «Открыть» и учтены в адресе страницы.',
    linkEditedLong: 'Открыто по ссылке. Ваши правки сохранены в меню «Открыть».',
    linkEditedBefore: 'Это исходная задача из ссылки. Есть и версия с вашими правками.',
    continueEdits: 'Продолжить свою версию',
    linkUnread: 'Не загрузилась часть страницы, которая читает ссылки. Обновите страницу.',
    copied: 'Одну задачу изменили в двух вкладках, поэтому создана копия. Обе версии есть в меню «Открыть».',
    outdated: 'Эту задачу изменили в другой вкладке. Здесь прежняя версия: после правки она станет копией.',
    deletedElsewhere: 'Эту задачу удалили в другой вкладке. После правки она вернётся в список.',
    listAgain: 'Вернуть в список',
    showLatest: 'Показать новую',
    unopened: (cause) => `Сохранённая задача не открывается и оставлена как есть. ${cause}`,
    storage: {
      blocked:
        'Браузер запретил странице хранить данные, автосохранение не работает. Сохраните задачу в файл.',
      partlyBlocked:
        'Браузер закрыл странице часть хранилища: некоторые задачи могут не показываться или не сохраняться. Важное сохраните в файл.',
      full: 'Хранилище браузера заполнено, последние правки не сохранены. Сохраните их в файл или удалите лишние задачи в меню «Открыть».',
      nearlyFull:
        'Хранилище браузера заполнено, последние правки лежат в небольшом резерве. Сохраните их в файл или удалите лишние задачи в меню «Открыть».',
    },
  },
);
