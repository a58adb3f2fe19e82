import { bilingual } from './language';

export const coolingLessonText = bilingual(
  {
    title: 'How fast to cool',
    about: 'Too fast, too slow, and when to stop.',
    hurried: {
      name: 'fast',
      body: 'Forty jobs and 200,000 steps, starting at T = 100. First, cool in a hurry: halve T every 20 steps. The curve will stay on the plot, to be compared with the next.',
      question: {
        ask: 'Will so many steps make up for the hurry?',
        options: ['Yes', 'No'],
        why: 'T is near zero almost at once, and the rest is descent into the nearest trap.',
      },
      so: 'It froze in the first trap that it met.',
      but: 'That is luck: the nearest trap happened to be a deep one.',
    },
    slow: {
      name: 'slow',
      body: 'Now the opposite: cool so slowly that T only gets from 100 to 70 before the steps run out.',
      question: {
        ask: 'Will this do better than the hurried run?',
        options: ['Yes', 'No'],
        why: 'It never gets cold, so it gives up each good schedule as soon as it finds it.',
      },
      so: 'It is still too hot to settle.',
      but: 'That is luck: it passed through a good schedule while hot.',
    },
    good: {
      name: 'moderate',
      body: 'A good cooling spends the steps on the whole range: from hot, where most moves pass, to cold, where hardly any uphill move does. Here T goes from 100 to 0.5.',
      so: 'The steps are as many as before, but better spent.',
      but: 'That is poor for this cooling: even a good one sometimes freezes in a trap.',
    },
    stall: {
      body: 'Coursework often stops after 100 steps without a new best. Here is the good cooling again, with that stall rule on.',
      question: {
        ask: 'How hot will it be when the rule fires?',
        options: ['Still near 100', 'About 10', 'Near 0.5'],
        why: 'New bests are rare while it is hot, so the rule fires before the cooling has begun.',
      },
      found: (step: string, temperature: string, gap: string) =>
        `It stopped at step ${step} and T = ${temperature}, ${gap} above the optimum.`,
      so: 'Nearly all the steps went unused.',
      but: 'This time new bests kept coming until it had cooled.',
    },
    ask: 'Press Run.',
  },
  {
    title: 'Как быстро охлаждать',
    about: 'Слишком быстро, слишком медленно и когда остановиться.',
    hurried: {
      name: 'быстрое',
      body: 'Сорок работ, 200 000 шагов, вначале T = 100. Сперва поспешим: будем делить T пополам каждые 20 шагов. Кривая останется на графике, и мы сравним её со следующими.',
      question: {
        ask: 'Спасёт ли нас то, что шагов так много?',
        options: ['Да', 'Нет'],
        why: 'Температура почти сразу падает до нуля, а дальше идёт обычный спуск в ближайшую ловушку.',
      },
      so: 'Поиск застрял в первой же ловушке.',
      but: 'Просто повезло: ближайшая ловушка оказалась глубокой.',
    },
    slow: {
      name: 'медленное',
      body: 'Теперь наоборот: будем охлаждать так медленно, что к концу запуска T упадёт со 100 только до 70.',
      question: {
        ask: 'Получится ли лучше, чем при быстром охлаждении?',
        options: ['Да', 'Нет'],
        why: 'Поиск так и не остынет и будет уходить из каждого хорошего расписания, едва найдя его.',
      },
      so: 'При такой температуре порядок не устанавливается.',
      but: 'Просто повезло: поиск случайно прошёл через хорошее расписание.',
    },
    good: {
      name: 'умеренное',
      body: 'При хорошем охлаждении шагов хватает на все температуры: от высоких, когда принимается большинство ходов, до низких, когда ухудшения почти не проходят. Здесь T падает со 100 до 0,5.',
      so: 'Шагов столько же, но потрачены они с толком.',
      but: 'Для такого охлаждения это слабо: иногда в ловушку попадает и оно.',
    },
    stall: {
      body: 'В учебных программах поиск часто останавливают, если рекорд не обновлялся 100 шагов. Добавим этот критерий останова к нашему хорошему охлаждению.',
      question: {
        ask: 'При какой температуре он сработает?',
        options: ['Всё ещё около 100', 'Около 10', 'Около 0,5'],
        why: 'При высокой температуре рекорды редки, и критерий срабатывает, когда охлаждение толком не началось.',
      },
      found: (step, temperature, gap) =>
        `Поиск остановился на шаге ${step} при T = ${temperature}. Рекорд хуже оптимума на ${gap}.`,
      so: 'Почти все шаги остались неиспользованными.',
      but: 'На этот раз рекорды обновлялись, пока поиск не остыл.',
    },
    ask: 'Нажмите «Пуск».',
  },
);
