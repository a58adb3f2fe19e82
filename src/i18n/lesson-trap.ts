import { bilingual } from './language';

export const trapLessonText = bilingual(
  {
    title: 'The Trap',
    about: 'Why accept a worse move at all?',
    descent: {
      body: 'Why accept worse moves at all? Without them, at T = 0, the search is plain descent. It starts from a schedule with K2 = 194, and the optimum is 186.',
      question: {
        ask: 'Where will 2,000 steps of descent end?',
        options: ['At 186', 'At 194', 'In between'],
        why: 'No move from the original schedule lowers K2: it is a local minimum. The bars count the Δ of every move.',
      },
      ask: 'Press Run.',
      so: 'Not one step down.',
      but: 'So it did leave its start.',
    },
    byHand: {
      body: 'Jobs 3 and 2 start in the wrong rows. But a move carries one job at a time, and whichever goes first makes K2 worse. On the landscape the schedule is a ball in a valley, and the way out leads over a pass.',
      ask: 'Reach the optimum with two drags: job 3 to the end of row 2, then job 2 between jobs 1 and 5.',
      done: (start: string, peak: string, end: string) =>
        `From ${start} up to ${peak}, and only then down to ${end}. Descent refuses the way up.`,
      level: (end: string) => `K2 is ${end} with no climb, so that took more than moving one job at a time.`,
    },
    annealing: {
      body: 'Now anneal from the same schedule, starting at T = 10. Watch the ball cross the passes while T is high. The plot shows descent too, for comparison.',
      ask: 'Press Run.',
      found: (peak: string, optimum: string, step: string) =>
        `K2 went as high as ${peak}, and reached ${optimum} at step ${step}.`,
      so: 'The climb is what got it out.',
      but: 'It cooled before it found the way out. Annealing makes that unlikely, never impossible.',
    },
  },
  {
    title: 'Ловушка',
    about: 'Зачем вообще принимать ухудшения?',
    descent: {
      body: 'Зачем вообще принимать ухудшения? Без них, при T = 0, получается простой спуск. Начнём с расписания, у которого K2 = 194; оптимум равен 186.',
      question: {
        ask: 'Где окажется спуск через 2 000 шагов?',
        options: ['На 186', 'На 194', 'Где-то между ними'],
        why: 'Ни один ход из исходного расписания не уменьшает K2: это локальный минимум. Столбцы показывают Δ всех ходов.',
      },
      ask: 'Нажмите «Пуск».',
      so: 'Спуск не продвинулся ни на шаг.',
      but: 'Значит, с места он всё же сдвинулся.',
    },
    byHand: {
      body: 'Работы 3 и 2 стоят не в своих строках. Но за один ход переносится только одна работа, и с какой ни начни, K2 вырастет. На ландшафте расписание — шарик во впадине, и выход из неё лежит через перевал.',
      ask: 'Получите оптимум за два хода: перетащите работу 3 в конец строки 2, а работу 2 поставьте между работами 1 и 5.',
      done: (start, peak, end) =>
        `Сначала вверх, от ${start} до ${peak}, и только потом вниз, до ${end}. На такой подъём спуск не пойдёт.`,
      level: (end) => `Получилось K2 = ${end} без подъёма: значит, сразу переставили несколько работ.`,
    },
    annealing: {
      body: 'Теперь из того же расписания запустим отжиг с начальной температурой T = 10. Пока горячо, шарик легко проходит перевалы. Для сравнения на графике показан и спуск.',
      ask: 'Нажмите «Пуск».',
      found: (peak, optimum, step) =>
        `Значение K2 доходило до ${peak}, а на шаге ${step} опустилось до ${optimum}.`,
      so: 'Выбраться помогли именно ухудшения.',
      but: 'Поиск остыл раньше, чем нашёл выход. С отжигом такое случается, хотя и редко.',
    },
  },
);
