import { bilingual } from './language';

export const whyLessonText = bilingual(
  {
    title: 'Why it works',
    about: 'Detailed balance, freezing, and the price of a guarantee.',
    balance: {
      body: 'This schedule has K2 = 194. Move job 3 to the end of row 2, and it is 198. That move and its reverse are proposed equally often, but at T = 4 the way up is accepted with chance exp(−4/4) = 0.368.',
      question: {
        ask: 'In equilibrium, which way is taken more often?',
        options: ['Up', 'Down', 'Neither'],
        why: 'For 1,000 steps spent on the lower schedule, the upper gets 368. The flows match: 1,000 × 0.368 = 368 × 1. This is detailed balance.',
      },
      ask: 'Drag job 3 to the end of row 2.',
      done: (low: string, high: string) =>
        `From ${low} to ${high}. Every pair of neighbours balances so, which keeps the Boltzmann distribution in place.`,
      other: (value: string) => `This is another schedule, with K2 = ${value}.`,
    },
    following: {
      body: 'So each T has its own mean K2, which can be computed exactly. The orange band is that mean ± one standard deviation. Take a larger instance, 12 jobs on 3 processors, and cool from T = 50 to 2 in 200,000 steps.',
      ask: 'Press Run, and watch the run and the band.',
      found: (share: string) =>
        `The line of K2 was within the band for ${share} of the run; about two thirds is expected.`,
      so: 'Cooled slowly, the search stays in equilibrium, and the equilibrium carries it down.',
      but: 'That is less than usual: the run lagged behind the temperature.',
    },
    falling: {
      body: 'The same jobs in a hurry: from T = 50 to 0.01 in 600 steps. In such cold, the equilibrium is the optimum, 241.',
      question: {
        ask: 'Will the run follow the band to the end?',
        options: ['Most likely', 'Hardly'],
        why: 'Crossing a barrier of height h takes on the order of exp(h/T) steps. As T falls, that wait outgrows the run.',
      },
      ask: 'Press Run.',
      left: (temperature: string, last: string, mean: string) =>
        `It left the band for good at T = ${temperature}, and ended at ${last}, where theory has ${mean}.`,
      stayed: (last: string) => `It ended within the band, at ${last}.`,
      so: 'It has frozen.',
      but: 'That is luck: it froze in the right valley.',
    },
    depth: {
      body: 'How slow is slow enough? The landscape decides. A trap’s depth is the least climb from its floor that leads to a lower valley. Back to the Trap: it has floors at 188 and 194 above its optimum, 186.',
      question: {
        ask: 'Which trap is the deepest?',
        options: ['One with floor 188', 'One with floor 194'],
        why: 'From 194 the way out leads over 198 or 200: a depth of 4 or 6. From 188 it leads over 196, so the greatest depth is d = 8. An almost optimal schedule holds on hardest.',
      },
    },
    guarantee: {
      body: 'Hajek’s theorem: the chance of standing on an optimum tends to 1 if T falls to 0 with T(k) ≥ d/ln(k + 1) at step k. For c/ln(k + 1) with c < d it does not, nor for geometric cooling. Here d = 8.',
      question: {
        ask: 'How many steps until T = 0.2?',
        options: ['Thousands', 'Millions', 'Far more'],
        why: 'It takes exp(40) steps: 750 years at 10 million a second. And there are only 5,040 matrices to try.',
      },
      ask: 'Run 100,000 steps of this law.',
      found: (steps: string, temperature: string) => `After ${steps} steps, T is ${temperature}.`,
      trapped: (best: string) => `The best is still ${best}: the theorem speaks only of the limit.`,
      escaped: (best: string) => `It has met the optimum, ${best}, though only the limit is promised.`,
      so: 'To halve T, square the number of steps. So in practice we cool faster, with no guarantee.',
    },
    start: {
      body: 'And where to start? Choose the share χ of uphill moves to accept, and solve exp(−Δ/T_0) = χ for their mean Δ: T_0 = −Δ/ln χ. On random schedules of our 12 jobs, Δ is about 23.',
      question: {
        ask: 'Which T₀ accepts 80% of them?',
        options: ['About 5', 'About 20', 'About 100'],
        why: '−23/ln 0.8 ≈ 103. It is an estimate, since the moves differ in Δ, so check it with a short run.',
      },
      ask: 'Press Run to try T = 103.',
      found: (accepted: string, tried: string, share: string) =>
        `It accepted ${accepted} of ${tried} uphill moves: ${share}.`,
      so: 'That is ample: the workbench starts at 11, as jobs still change rows easily there, and hotter steps only shuffle.',
      but: 'That is far from the aim, so T₀ needs correcting.',
    },
    computing: 'Computing the exact equilibrium…',
    noTheory: 'The exact equilibrium could not be computed, so there is nothing to compare the run with.',
  },
  {
    title: 'Почему это работает',
    about: 'Детальный баланс, замерзание и цена гарантии.',
    balance: {
      body: 'Здесь K2 = 194. Перенесём работу 3 в конец строки 2 — будет 198. Этот ход и обратный предлагаются одинаково часто, но при T = 4 подъём принимается с вероятностью exp(−4/4) = 0,368.',
      question: {
        ask: 'Каких переходов в равновесии больше?',
        options: ['Вверх', 'Вниз', 'Поровну'],
        why: 'На каждую тысячу шагов в нижнем расписании приходится 368 шагов в верхнем, и потоки равны: 1 000 × 0,368 = 368 × 1. Это детальный баланс.',
      },
      ask: 'Перетащите работу 3 в конец строки 2.',
      done: (low, high) =>
        `Было ${low}, стало ${high}. Баланс выполняется для любых двух соседних расписаний, поэтому распределение Больцмана сохраняется.`,
      other: (value) => `Это другое расписание, у него K2 = ${value}.`,
    },
    following: {
      body: 'Значит, каждой температуре отвечает своё среднее K2, и его можно вычислить точно. Оранжевая полоса — это среднее ± стандартное отклонение. Возьмём задачу побольше, 12 работ на 3 процессорах, и охладим от T = 50 до 2 за 200 000 шагов.',
      ask: 'Нажмите «Пуск» и следите, остаётся ли K2 внутри полосы.',
      found: (share) => `Линия K2 шла внутри полосы ${share} времени; ожидается около двух третей.`,
      so: 'При медленном охлаждении поиск остаётся в равновесии и спускается вместе с ним.',
      but: 'Это меньше обычного: поиск не успевал за температурой.',
    },
    falling: {
      body: 'Работы те же, но охлаждаем быстро: от T = 50 до 0,01 за 600 шагов. При такой низкой T равновесное среднее равно оптимуму, 241.',
      question: {
        ask: 'Удержится ли поиск в полосе до конца?',
        options: ['Скорее всего', 'Вряд ли'],
        why: 'Чтобы преодолеть барьер высотой h, нужно порядка exp(h/T) шагов. Температура падает, и скоро шагов уже не хватает.',
      },
      ask: 'Нажмите «Пуск».',
      left: (temperature, last, mean) =>
        `При T = ${temperature} поиск окончательно вышел из полосы, а закончился на K2 = ${last}; по теории среднее равно ${mean}.`,
      stayed: (last) => `Поиск остановился внутри полосы, на K2 = ${last}.`,
      so: 'Поиск застыл.',
      but: 'Повезло: он застыл в глобальном минимуме.',
    },
    depth: {
      body: 'Насколько же медленно охлаждать? Это зависит от ландшафта. Глубина ловушки — наименьший подъём с её дна, после которого можно спуститься ниже. Вернёмся к «Ловушке»: её оптимум равен 186, а дно ловушек лежит на 188 и 194.',
      question: {
        ask: 'Какая ловушка самая глубокая?',
        options: ['С дном на 188', 'С дном на 194'],
        why: 'С уровня 194 выход лежит через 198 или 200: глубина 4 или 6. С уровня 188 — через 196, так что наибольшая глубина d = 8. Труднее всего уйти из почти оптимального расписания.',
      },
    },
    guarantee: {
      body: 'Теорема Хайека: вероятность быть в оптимуме стремится к 1, если T убывает к 0 и T(k) ≥ d/ln(k + 1), где k — номер шага. Для c/ln(k + 1) при c < d и для геометрического закона это не так. Здесь d = 8.',
      question: {
        ask: 'За сколько шагов T упадёт до 0,2?',
        options: ['За тысячи', 'За миллионы', 'Намного дольше'],
        why: 'Нужно exp(40) шагов: при 10 млн шагов в секунду это 750 лет. А матриц всего 5 040.',
      },
      ask: 'Сделайте 100 000 шагов.',
      found: (steps, temperature) => `На шаге ${steps} всё ещё T = ${temperature}.`,
      trapped: (best) => `Рекорд ${best}: оптимум обещан лишь в пределе.`,
      escaped: (best) => `Оптимум ${best} уже найден, хотя обещан лишь в пределе.`,
      so: 'Чтобы снизить T вдвое, число шагов надо возвести в квадрат. Поэтому охлаждают быстрее, без гарантии.',
    },
    start: {
      body: 'С какой температуры начать? Зададим долю χ принимаемых ухудшений и решим уравнение exp(−Δ/T_0) = χ для среднего ухудшения Δ: T_0 = −Δ/ln χ. Для наших 12 работ на случайных расписаниях Δ около 23.',
      question: {
        ask: 'При какой T₀ будет принято 80 % ухудшений?',
        options: ['Около 5', 'Около 20', 'Около 100'],
        why: '−23/ln 0,8 ≈ 103. Это лишь оценка, ведь ухудшения бывают разными. Проверим её коротким запуском.',
      },
      ask: 'Запустите поиск при T = 103.',
      found: (accepted, tried, share) => `Принято ухудшений: ${accepted} из ${tried}, то есть ${share}.`,
      so: 'Это с запасом: по умолчанию T₀ = 11, ведь и при ней работы легко меняют строки, а нагрев лишь тратит шаги.',
      but: 'Это далеко от цели: T₀ нужно поправить.',
    },
    computing: 'Вычисляем точное равновесие…',
    noTheory: 'Точное равновесие вычислить не удалось, так что сравнить поиск не с чем.',
  },
);
