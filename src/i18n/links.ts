import { bilingual } from './language';

export const linkText = bilingual(
  {
    onlyHere:
      'It opens only on this computer. For others, save a page that holds the app and this work, or serve the room with “anneal-lab --host”.',
    savePage: 'Save as a page',
    noPage:
      'The page could not be saved, as the server does not answer with the app. Start it again, and retry.',
  },
  {
    onlyHere:
      'Она откроется только на этом компьютере. Для других сохраните страницу с приложением и этой задачей или откройте доступ аудитории командой «anneal-lab --host».',
    savePage: 'Сохранить как страницу',
    noPage: 'Страница не сохранена: сервер не отдаёт приложение. Запустите его снова и повторите.',
  },
);
