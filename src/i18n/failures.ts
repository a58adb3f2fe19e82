import { bilingual } from './language';

export const failureText = bilingual(
  {
    updated: 'The site has been updated since this page was opened. Reload the page to use this part.',
    offline:
      'This part did not load, as the site cannot be reached. Check the connection and reload the page.',
    missing: 'The site did not send this part. Reload the page; if that fails, tell the site’s owner.',
    fault: 'This part stopped because of an error in the program:',
    reload: 'Reload',
    workersBlocked:
      'This site’s security policy bans Web Workers, which do the computing. Download the app as one file under Share, or ask the site’s owner to allow “worker-src blob:”.',
  },
  {
    updated: 'Пока страница была открыта, сайт обновился. Чтобы открыть эту часть, обновите страницу.',
    offline: 'Эта часть не загрузилась: сайт недоступен. Проверьте соединение и обновите страницу.',
    missing: 'Сайт не отдал эту часть. Обновите страницу, а если не поможет, сообщите владельцу сайта.',
    fault: 'Эта часть остановилась из-за ошибки в программе:',
    reload: 'Обновить',
    workersBlocked:
      'Политика безопасности сайта запрещает фоновые потоки, в которых идёт расчёт. Скачайте приложение одним файлом в меню «Поделиться» или попросите владельца сайта разрешить «worker-src blob:».',
  },
);
