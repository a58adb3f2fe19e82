import { bilingual } from './language';

/** Column headings of exported tables. The importer must go on recognising those of an instance. */
export const headingText = bilingual(
  {
    job: 'Job',
    name: 'Name',
    duration: 'Duration',
    processors: 'Processors',
    processor: 'Processor',
    position: 'Position',
    weight: 'Weight',
    start: 'Start',
    completion: 'Completion',
    history: (symbol: string) => ({
      step: 'Step',
      temperature: 'Temperature',
      value: symbol,
      low: `Lowest ${symbol} since the row above`,
      high: `Highest ${symbol} since the row above`,
      best: `Best ${symbol}`,
      uphillTried: 'Uphill moves proposed',
      uphillAccepted: 'Uphill moves accepted',
    }),
  },
  {
    job: 'Работа',
    name: 'Название',
    duration: 'Длительность',
    processors: 'Число процессоров',
    processor: 'Процессор',
    position: 'Позиция',
    weight: 'Вес',
    start: 'Время старта',
    completion: 'Время завершения',
    history: (symbol) => ({
      step: 'Шаг',
      temperature: 'Температура',
      value: symbol,
      low: `Наименьшее ${symbol} с предыдущей строки`,
      high: `Наибольшее ${symbol} с предыдущей строки`,
      best: `Лучшее ${symbol}`,
      uphillTried: 'Предложено ухудшений',
      uphillAccepted: 'Принято ухудшений',
    }),
  },
);
