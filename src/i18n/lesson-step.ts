import { bilingual } from './language';

export const stepLessonText = bilingual(
  {
    title: 'One step of annealing',
    about: 'A move, its ΔK2, and the Metropolis rule.',
    move: {
      body: 'Annealing knows nothing of SPT. It proposes one random move, checks it, and works out how K2 would change. A move that is no worse is always accepted.',
      ask: 'Press Step three times. Watch the arrow on the chart, then the verdict. “Ask the room” holds the verdict back.',
      found: (steps: string, start: string, now: string) =>
        `K2 began at ${start}, and is ${now} after step ${steps}.`,
      so: 'That is the whole algorithm. The rest is repetition.',
    },
    uphill: {
      body: 'A worse move, an uphill one, is accepted with the chance exp(−ΔK2/T), where T is the temperature. This is the Metropolis rule: draw a random r between 0 and 1, and accept if r is below that chance.',
      question: {
        ask: 'At T = 10, how often is a move with ΔK2 = +10 accepted?',
        options: ['Never', 'About one time in three', 'Nearly always'],
        why: 'exp(−10/10) is 36.8%.',
      },
      ask: 'Press “Next uphill move”.',
      done: (delta: string, chance: string, draw: string) =>
        `ΔK2 = ${delta} had the chance ${chance}, and r = ${draw} fell below it. So a worse schedule was accepted.`,
      none: 'No uphill move is accepted in the rest of this run.',
    },
    colder: {
      body: 'The temperature sets how much worse is tolerable. In this run it falls from 10 to 1.',
      question: {
        ask: 'How often is the same move, ΔK2 = +10, accepted at T = 1?',
        options: ['One time in 30', 'One time in 300', 'One time in 22,000'],
        why: 'The chance is exp(−10). Ten times colder is some 8,000 times stricter.',
      },
      ask: 'Press Run, and watch the acceptance curve narrow.',
      found: (early: string, late: string) =>
        `Uphill moves accepted: ${early} in the first tenth of the run, ${late} in the last.`,
      so: 'The share has fallen with the temperature.',
      but: 'By chance, the share has not fallen.',
    },
  },
  {
    title: 'Один шаг отжига',
    about: 'Ход, его ΔK2 и правило Метрополиса.',
    move: {
      body: 'Правила SPT отжиг не знает. Он выбирает случайный ход, проверяет его и считает, как изменится K2. Если хуже не становится, ход принимается всегда.',
      ask: 'Трижды нажмите «Шаг». Следите за стрелкой на диаграмме и за решением. Кнопка «Спросить зал» остановит шаг до того, как ход будет принят или отклонён.',
      found: (steps, start, now) => `Вначале было K2 = ${start}, после шага ${steps} стало ${now}.`,
      so: 'Вот и весь алгоритм: дальше шаги просто повторяются.',
    },
    uphill: {
      body: 'Ухудшение принимается с вероятностью exp(−ΔK2/T), где T — температура. Это правило Метрополиса: берём случайное r от 0 до 1 и принимаем ход, если r меньше этой вероятности.',
      question: {
        ask: 'Как часто при T = 10 принимается ход с ΔK2 = +10?',
        options: ['Никогда', 'Примерно в трети случаев', 'Почти всегда'],
        why: 'exp(−10/10) — это 36,8 %.',
      },
      ask: 'Нажмите «К ухудшению».',
      done: (delta, chance, draw) =>
        `При ΔK2 = ${delta} вероятность равна ${chance}, а выпало r = ${draw}. Поэтому ход принят, хотя расписание стало хуже.`,
      none: 'До конца этого запуска ни одно ухудшение больше не принимается.',
    },
    colder: {
      body: 'От температуры зависит, на какое ухудшение мы готовы пойти. В этом запуске она падает с 10 до 1.',
      question: {
        ask: 'Как часто тот же ход с ΔK2 = +10 принимается при T = 1?',
        options: ['Один раз из 30', 'Один раз из 300', 'Один раз из 22 000'],
        why: 'Вероятность равна exp(−10). Температура упала в десять раз, а вероятность — примерно в 8 000 раз.',
      },
      ask: 'Нажмите «Пуск» и смотрите, как сужается кривая вероятности.',
      found: (early, late) =>
        `За первую десятую часть шагов принято ${early} ухудшений, за последнюю — ${late}.`,
      so: 'Чем холоднее, тем реже они проходят.',
      but: 'На этот раз их доля по случайности не упала.',
    },
  },
);
