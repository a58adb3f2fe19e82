import { bilingual } from './language';

export interface PageWords {
  body: string;
  question?: { ask: string; options: string[]; why: string };
  task?: { ask: string; done: string };
}

interface LessonWords {
  title: string;
  about: string;
  pages: PageWords[];
}

const en: LessonWords[] = [
  {
    title: 'A schedule is a matrix',
    about: 'Rows, zeros, and the conditions C1–C3.',
    pages: [
      {
        body: 'Five jobs go on two processors. Row m of the matrix R lists the jobs of processor m in running order, and zeros fill the rest. The Gantt chart shows the same rows in time. Point at a job to find it in both.',
        question: {
          ask: 'Job 3 takes 4 and runs after job 1, which takes 3. When is it complete?',
          options: ['At 4', 'At 7', 'At 12'],
          why: 'It starts at 3 and is complete at 3 + 4 = 7. No job ends later, so 7 is also the makespan.',
        },
      },
      {
        body: 'Not every matrix is a schedule. C1: each cell is a whole number in 0…N. C2: each job appears exactly once. C3: no job follows a zero in its row. Here job 3 follows a zero, and jobs 2 and 4 are missing.',
        task: {
          ask: 'Click the cells and type, until the matrix is valid.',
          done: 'All three conditions hold, and the chart is back.',
        },
      },
      {
        body: 'Here job 2 stands in both rows, which breaks C2. System H, below, says the same with sums: the column of job 2 adds up to 2 instead of 1.',
        task: {
          ask: 'Make the matrix valid. Take care not to leave a gap before a job.',
          done: 'Each job now stands exactly once.',
        },
      },
      {
        body: 'A program might check C2 by counting the cells that are not zero. This matrix has 3 of them, and N = 3.',
        question: {
          ask: 'Is that count enough?',
          options: ['Yes', 'No'],
          why: 'Job 2 stands twice and job 3 not at all, yet the count is right. Each job has to be counted on its own.',
        },
      },
    ],
  },
  {
    title: 'What K2 counts',
    about: 'Weights, and why shortest-first is optimal.',
    pages: [
      {
        body: 'K2 adds up the completion times of all jobs; here the rows give 10 + 10 = 20. A job delays itself and every job after it, so its duration enters K2 that many times. This number is its weight.',
        question: {
          ask: 'What is the weight of job 2, the first of three in its row?',
          options: ['1', '2', '3'],
          why: 'It delays jobs 2, 4 and 5, so its weight is 3: its place counted from the end of the row.',
        },
      },
      {
        body: 'K2 is the sum of weight × duration. In row 2, job 2 (duration 2) has weight 3, and job 4 (duration 1) has weight 2.',
        question: {
          ask: 'What happens to K2 if the two change places?',
          options: ['It falls by 1', 'It stays', 'It rises by 1'],
          why: '3·2 + 2·1 = 8 becomes 3·1 + 2·2 = 7. The larger weight belongs to the shorter job.',
        },
        task: { ask: 'Drag job 4 to the front of its row in the chart.', done: 'K2 is 19.' },
      },
      {
        body: 'Each row offers the weights 1, 2, 3… from its end. So give weight 1 to the M longest jobs, weight 2 to the next M, and so on: shortest first. No schedule beats that. The problem is thus not NP-hard, and we can always measure annealing against the truth.',
        task: {
          ask: 'Drag jobs until K2 is optimal.',
          done: '1·(4 + 3) + 2·(2 + 2) + 3·1 = 18. Only 8 of the 720 valid matrices are this good.',
        },
      },
    ],
  },
  {
    title: 'One step of annealing',
    about: 'A move, its ΔK2, and a throw of the dice.',
    pages: [
      {
        body: 'Annealing knows nothing of shortest-first. It proposes one random move, checks it, and works out how K2 would change. A move that is no worse is always accepted.',
        task: {
          ask: 'Press Step three times. Watch the arrow on the chart, then the verdict below it.',
          done: 'That is the whole algorithm. The rest is repetition.',
        },
      },
      {
        body: 'A worse move, an uphill one, is accepted with the chance exp(−ΔK2/T). The algorithm draws a random r between 0 and 1, and accepts if r falls under the curve.',
        question: {
          ask: 'At T = 10, how often is a move with ΔK2 = +10 accepted?',
          options: ['Never', 'About one time in three', 'Nearly always'],
          why: 'exp(−10/10) is 37%.',
        },
        task: {
          ask: 'Press “Next uphill move”.',
          done: 'The point r lies under the curve, so a worse schedule was accepted.',
        },
      },
      {
        body: 'The temperature sets how much worse is tolerable. In this run it falls from 10 to 1.',
        question: {
          ask: 'How often is the same move, ΔK2 = +10, accepted at T = 1?',
          options: ['One time in 30', 'One time in 300', 'One time in 22,000'],
          why: 'The chance is exp(−10). Ten times colder is some 8,000 times stricter.',
        },
        task: {
          ask: 'Press Run, and watch the acceptance curve narrow.',
          done: 'The share of uphill moves accepted has fallen with the temperature.',
        },
      },
    ],
  },
  {
    title: 'The Trap',
    about: 'Descent sticks; annealing gets out.',
    pages: [
      {
        body: 'Why accept worse moves at all? Without them, at T = 0, the search is plain descent. This schedule has K2 = 194, and the optimum is 186.',
        question: {
          ask: 'Where will 2,000 steps of descent end?',
          options: ['At 186', 'At 194', 'In between'],
          why: 'No single move lowers K2 from here. It is a local minimum.',
        },
        task: { ask: 'Press Run.', done: 'Not one step down: K2 is still 194.' },
      },
      {
        body: 'Jobs 3 and 2 are in the wrong rows. But a move carries one job at a time, and whichever goes first makes K2 worse. The way out leads uphill.',
        task: {
          ask: 'Reach the optimum with two drags: job 3 to the end of row 2, then job 2 between jobs 1 and 5.',
          done: 'Up first, then down to 186. Descent refuses the first of these moves.',
        },
      },
      {
        body: 'Now anneal from the same schedule, starting at T = 10. The blue line is descent, for comparison.',
        task: { ask: 'Press Run.', done: 'K2 rose above 194 on the way, and so reached 186.' },
      },
    ],
  },
  {
    title: 'How fast to cool',
    about: 'Too fast, too slow, and stopping while hot.',
    pages: [
      {
        body: 'Forty jobs and 200,000 steps, starting at T = 100. First, cool in a hurry: halve T every 20 steps. When a run ends, you can pin its curve to compare it with the next.',
        question: {
          ask: 'Will so many steps make up for the hurry?',
          options: ['Yes', 'No'],
          why: 'T is near zero almost at once, and the rest is descent in the nearest trap.',
        },
        task: { ask: 'Press Run.', done: 'It froze 1.4% above the optimum.' },
      },
      {
        body: 'Now the opposite: cool so slowly that T only gets from 100 to 70 before the steps run out.',
        question: {
          ask: 'Will this do better than the hurried run?',
          options: ['Yes', 'No'],
          why: 'It never gets cold, so it gives up each good schedule as soon as it finds it.',
        },
        task: {
          ask: 'Press Run.',
          done: 'The rows are still out of order, and the best is 4.9% above the optimum.',
        },
      },
      {
        body: 'A good cooling spends the steps on the whole range: from hot, where most moves pass, to cold, where hardly any uphill move does. Here T goes from 100 to 0.5.',
        task: { ask: 'Press Run.', done: 'The same steps now end 0.19% above the optimum.' },
      },
      {
        body: 'Coursework often stops after 100 steps without a new best. Here is the good cooling again, with that stall rule on.',
        question: {
          ask: 'How hot will it be when the rule fires?',
          options: ['Still near 100', 'About 10', 'Near 0.5'],
          why: 'New bests are rare while it is hot, so the rule takes heat for the end of the search.',
        },
        task: { ask: 'Press Run.', done: 'It stopped after 303 steps, 15% above the optimum.' },
      },
    ],
  },
  {
    title: 'Equilibrium',
    about: 'The Boltzmann distribution, exact and observed.',
    pages: [
      {
        body: 'This instance has 5,040 valid matrices, few enough to count; 8 are optimal. At a fixed T, annealing visits each in proportion to exp(−K2/T). This is the Boltzmann distribution.',
        question: {
          ask: 'At T = 10, is the optimum 186 the most visited value of K2?',
          options: ['Yes', 'No'],
          why: 'Each optimal matrix is the likeliest one, but worse matrices are many. The most visited value is 196.',
        },
      },
      {
        body: 'The orange marks are computed from the formula, with no annealing at all. The grey bars will count where the search really goes.',
        task: {
          ask: 'Press Run, and watch the bars rise to the marks.',
          done: 'After 200,000 steps they differ by less than 3%. The start is long forgotten.',
        },
      },
      {
        body: 'Cooling shifts the distribution towards the optimum. The chance of standing there is 7% at T = 10, and 43% at T = 3. But the colder it is, the longer the search takes to reach equilibrium, which is why it is cooled gradually.',
        task: {
          ask: 'Press Run, then slowly drag the temperature down to 1 or below.',
          done: 'At T = 1 the chance in equilibrium is 84%, and it tends to 100% as T falls.',
        },
      },
    ],
  },
  {
    title: 'Moves make the landscape',
    about: 'Turn exchange on, and the traps vanish.',
    pages: [
      {
        body: 'Here is the Trap again, at T = 0. It is a local minimum only for the moves that we allow. Exchange is a further move: it trades two jobs of different rows in one step.',
        question: {
          ask: 'With exchange, can plain descent leave 194?',
          options: ['Yes', 'No'],
          why: 'Exchanging jobs 3 and 2 goes straight to 186, with no hill between.',
        },
        task: {
          ask: 'Turn exchange on, and press Run.',
          done: 'Without exchange, 10 of the 5,040 matrices are local minima above the optimum. With it there are 0.',
        },
      },
      {
        body: 'That was no luck. Whenever a longer job has a larger weight than a shorter one, trading them lowers K2; and insert evens out the rows. So with exchange every local minimum is optimal.',
        task: {
          ask: 'Run this descent as it is: it sticks at 244. Then turn exchange on and run again.',
          done: 'Descent alone has reached 241.',
        },
      },
      {
        body: 'That is why exchange is off by default: it would leave annealing nothing to do. In hard problems no small set of moves removes all traps, and there annealing earns its keep.',
        question: {
          ask: 'What decides whether a schedule is a local minimum?',
          options: ['K2 alone', 'K2 and the moves', 'The temperature'],
          why: 'The moves say which schedules are neighbours. Choose them with as much care as the cooling.',
        },
      },
    ],
  },
];

const ru: LessonWords[] = [
  {
    title: 'Расписание — это матрица',
    about: 'Строки, нули и условия C1–C3.',
    pages: [
      {
        body: 'Пять работ распределены по двум процессорам. В строке m матрицы R по порядку записаны работы процессора m, остальное заполнено нулями. Диаграмма Ганта показывает те же строки во времени. Наведите указатель на работу, чтобы увидеть её и там, и там.',
        question: {
          ask: 'Работа 3 длится 4 и идёт после работы 1, которая длится 3. Когда она завершится?',
          options: ['В момент 4', 'В момент 7', 'В момент 12'],
          why: 'Она стартует в момент 3 и завершается в 3 + 4 = 7. Позже не завершается никто, поэтому длина расписания тоже 7.',
        },
      },
      {
        body: 'Не всякая матрица задаёт расписание. C1: в каждой ячейке целое число 0…N. C2: каждая работа встречается ровно один раз. C3: в строке после нуля нет работ. Здесь работа 3 стоит после нуля, а работ 2 и 4 нет совсем.',
        task: {
          ask: 'Щёлкайте по ячейкам и вводите номера, пока матрица не станет корректной.',
          done: 'Все три условия выполнены, и диаграмма вернулась.',
        },
      },
      {
        body: 'Здесь работа 2 стоит в обеих строках, и это нарушает C2. Система H внизу говорит то же на языке сумм: столбец работы 2 даёт 2 вместо 1.',
        task: {
          ask: 'Сделайте матрицу корректной. Не оставьте пропуска перед работой.',
          done: 'Теперь каждая работа встречается ровно один раз.',
        },
      },
      {
        body: 'Программа могла бы проверять C2, просто считая ненулевые ячейки. В этой матрице их 3, и N = 3.',
        question: {
          ask: 'Достаточно ли такого подсчёта?',
          options: ['Да', 'Нет'],
          why: 'Работа 2 стоит дважды, работы 3 нет, а количество сходится. Считать нужно каждую работу отдельно.',
        },
      },
    ],
  },
  {
    title: 'Что считает K2',
    about: 'Веса и правило «сначала короткие».',
    pages: [
      {
        body: 'K2 — сумма времён завершения всех работ; здесь строки дают 10 + 10 = 20. Работа задерживает себя и всех, кто идёт за ней, и столько же раз её длительность входит в K2. Это число — вес работы.',
        question: {
          ask: 'Каков вес работы 2, первой из трёх в своей строке?',
          options: ['1', '2', '3'],
          why: 'Она задерживает работы 2, 4 и 5, поэтому её вес 3. Это её место, если считать с конца строки.',
        },
      },
      {
        body: 'K2 — это сумма произведений веса на длительность. В строке 2 у работы 2 (длительность 2) вес 3, а у работы 4 (длительность 1) вес 2.',
        question: {
          ask: 'Что станет с K2, если поменять их местами?',
          options: ['Уменьшится на 1', 'Не изменится', 'Вырастет на 1'],
          why: 'Вместо 3·2 + 2·1 = 8 получится 3·1 + 2·2 = 7. Больший вес выгодно отдать более короткой работе.',
        },
        task: { ask: 'Перетащите на диаграмме работу 4 в начало её строки.', done: 'Теперь K2 = 19.' },
      },
      {
        body: 'В каждой строке, считая с конца, есть веса 1, 2, 3… Пусть M самых длинных работ получат вес 1, следующие M — вес 2, и так далее: сначала короткие. Лучше сделать нельзя. Значит, задача не NP-трудна, и отжиг всегда можно сверить с точным ответом.',
        task: {
          ask: 'Перетаскивайте работы, пока K2 не станет оптимальным.',
          done: '1·(4 + 3) + 2·(2 + 2) + 3·1 = 18. Оптимальны лишь 8 из 720 корректных матриц.',
        },
      },
    ],
  },
  {
    title: 'Один шаг отжига',
    about: 'Ход, его ΔK2 и жребий.',
    pages: [
      {
        body: 'Отжиг не знает правила «сначала короткие». Он предлагает один случайный ход, проверяет его и считает, как изменится K2. Ход, от которого не становится хуже, принимается всегда.',
        task: {
          ask: 'Трижды нажмите «Шаг». Следите за стрелкой на диаграмме, а затем за решением внизу.',
          done: 'Это и есть весь алгоритм. Дальше — только повторение.',
        },
      },
      {
        body: 'Ухудшение принимается с вероятностью exp(−ΔK2/T). Алгоритм берёт случайное r от 0 до 1 и принимает ход, если r оказалось под кривой.',
        question: {
          ask: 'Как часто при T = 10 принимается ход с ΔK2 = +10?',
          options: ['Никогда', 'Примерно в трети случаев', 'Почти всегда'],
          why: 'exp(−10/10) — это 37%.',
        },
        task: {
          ask: 'Нажмите «К ухудшению».',
          done: 'Точка r лежит под кривой, поэтому принято худшее расписание.',
        },
      },
      {
        body: 'Температура задаёт, какое ухудшение ещё терпимо. В этом запуске она падает с 10 до 1.',
        question: {
          ask: 'Как часто тот же ход с ΔK2 = +10 принимается при T = 1?',
          options: ['В 1 случае из 30', 'В 1 из 300', 'В 1 из 22 000'],
          why: 'Вероятность равна exp(−10). В десять раз холоднее — примерно в 8000 раз строже.',
        },
        task: {
          ask: 'Нажмите «Пуск» и смотрите, как сужается кривая вероятности.',
          done: 'Доля принятых ухудшений упала вместе с температурой.',
        },
      },
    ],
  },
  {
    title: 'Ловушка',
    about: 'Спуск застревает, отжиг выбирается.',
    pages: [
      {
        body: 'Зачем вообще принимать ухудшения? Без них, при T = 0, получается простой спуск. У этого расписания K2 = 194, а оптимум равен 186.',
        question: {
          ask: 'Чем закончатся 2000 шагов спуска?',
          options: ['186', '194', 'Чем-то между'],
          why: 'Ни один отдельный ход отсюда не уменьшает K2. Это локальный минимум.',
        },
        task: { ask: 'Нажмите «Пуск».', done: 'Ни шагу вниз: K2 по-прежнему 194.' },
      },
      {
        body: 'Работы 3 и 2 стоят не в тех строках. Но ход переносит только одну работу, и с какой ни начни, K2 вырастет. Выход ведёт в гору.',
        task: {
          ask: 'Дойдите до оптимума за два переноса: работу 3 — в конец строки 2, затем работу 2 — между работами 1 и 5.',
          done: 'Сначала вверх, потом вниз до 186. Первый из этих ходов спуск отвергает.',
        },
      },
      {
        body: 'Теперь запустим из того же расписания отжиг, начав с T = 10. Синяя линия — спуск, для сравнения.',
        task: {
          ask: 'Нажмите «Пуск».',
          done: 'По пути K2 поднималось выше 194 и благодаря этому дошло до 186.',
        },
      },
    ],
  },
  {
    title: 'Как быстро охлаждать',
    about: 'Слишком быстро, слишком медленно и ранний останов.',
    pages: [
      {
        body: 'Сорок работ, 200 000 шагов, в начале T = 100. Сперва поспешим: будем делить T пополам каждые 20 шагов. Кривую законченного запуска можно закрепить, чтобы сравнить со следующей.',
        question: {
          ask: 'Поможет ли большое число шагов при таком быстром охлаждении?',
          options: ['Да', 'Нет'],
          why: 'T почти сразу близка к нулю, и дальше идёт спуск в ближайшую ловушку.',
        },
        task: { ask: 'Нажмите «Пуск».', done: 'Поиск застыл на 1,4% выше оптимума.' },
      },
      {
        body: 'Теперь наоборот: охлаждаем так медленно, что за все шаги T успевает упасть со 100 лишь до 70.',
        question: {
          ask: 'Выйдет ли лучше, чем в спешке?',
          options: ['Да', 'Нет'],
          why: 'Холодно так и не становится, и поиск бросает каждое хорошее расписание, едва найдя его.',
        },
        task: {
          ask: 'Нажмите «Пуск».',
          done: 'В строках по-прежнему беспорядок, а рекорд на 4,9% выше оптимума.',
        },
      },
      {
        body: 'Хорошее охлаждение тратит шаги на весь диапазон: от жара, когда проходит большинство ходов, до холода, когда ухудшения почти не принимаются. Здесь T падает со 100 до 0,5.',
        task: { ask: 'Нажмите «Пуск».', done: 'За те же шаги получилось всего на 0,19% выше оптимума.' },
      },
      {
        body: 'В учебных программах поиск часто останавливают после 100 шагов без нового рекорда. Вот то же хорошее охлаждение, но с таким критерием.',
        question: {
          ask: 'Какой будет температура, когда он сработает?',
          options: ['Всё ещё около 100', 'Около 10', 'Около 0,5'],
          why: 'Пока горячо, рекорды редки, и критерий принимает жар за конец поиска.',
        },
        task: { ask: 'Нажмите «Пуск».', done: 'Останов через 303 шага, на 15% выше оптимума.' },
      },
    ],
  },
  {
    title: 'Равновесие',
    about: 'Распределение Больцмана: теория и опыт.',
    pages: [
      {
        body: 'В этой задаче 5040 корректных матриц, и их можно перебрать; оптимальных 8. При постоянной T отжиг посещает каждую с частотой, пропорциональной exp(−K2/T). Это распределение Больцмана.',
        question: {
          ask: 'Будет ли при T = 10 оптимум 186 самым частым значением K2?',
          options: ['Да', 'Нет'],
          why: 'Каждая оптимальная матрица вероятнее любой другой, но худших матриц много. Самое частое значение — 196.',
        },
      },
      {
        body: 'Оранжевые чёрточки вычислены по формуле, без всякого отжига. Серые столбцы покажут, где поиск бывает на самом деле.',
        task: {
          ask: 'Нажмите «Пуск» и смотрите, как столбцы подходят к чёрточкам.',
          done: 'После 200 000 шагов расхождение меньше 3%. Начальное расписание давно забыто.',
        },
      },
      {
        body: 'Охлаждение сдвигает распределение к оптимуму. Вероятность оказаться в нём равна 7% при T = 10 и 43% при T = 3. Но чем холоднее, тем дольше поиск приходит в равновесие, поэтому и охлаждают постепенно.',
        task: {
          ask: 'Нажмите «Пуск» и медленно опустите ползунок температуры до 1 или ниже.',
          done: 'При T = 1 равновесная вероятность равна 84%, а с падением T стремится к 100%.',
        },
      },
    ],
  },
  {
    title: 'Соседство создаёт ландшафт',
    about: 'Включите обмен между строками — и ловушки исчезнут.',
    pages: [
      {
        body: 'Снова Ловушка, T = 0. Локальным минимумом её делают лишь те ходы, которые мы разрешили. Есть и ещё один: обмен двух работ из разных строк за один шаг.',
        question: {
          ask: 'Сможет ли простой спуск с таким обменом уйти со 194?',
          options: ['Да', 'Нет'],
          why: 'Обмен работ 3 и 2 сразу даёт 186, без подъёма по пути.',
        },
        task: {
          ask: 'Включите обмен и нажмите «Пуск».',
          done: 'Без обмена 10 из 5040 матриц — локальные минимумы выше оптимума. С обменом таких 0.',
        },
      },
      {
        body: 'Это не везение. Если у более длинной работы вес больше, чем у короткой, их обмен уменьшает K2, а перемещение выравнивает строки. Поэтому с обменом любой локальный минимум оптимален.',
        task: {
          ask: 'Запустите спуск как есть: он застрянет на 244. Затем включите обмен и запустите снова.',
          done: 'Один только спуск дошёл до 241.',
        },
      },
      {
        body: 'Поэтому по умолчанию обмен выключен: отжигу было бы нечего делать. В трудных задачах никакой небольшой набор ходов не убирает все ловушки, и вот там отжиг по-настоящему нужен.',
        question: {
          ask: 'От чего зависит, будет ли расписание локальным минимумом?',
          options: ['Только от K2', 'От K2 и набора ходов', 'От температуры'],
          why: 'Ходы определяют, какие расписания соседние. Выбирать их нужно так же тщательно, как закон охлаждения.',
        },
      },
    ],
  },
];

export const lessonText = bilingual(
  {
    lessons: en,
    title: 'Lessons',
    intro:
      'Seven short lessons on the live views, a few minutes each. They have a stage of their own, so your work on the workbench stays as it is.',
    all: 'All lessons',
    lesson: (number: number) => `Lesson ${number}`,
    page: (number: number, of: number) => `Page ${number} of ${of}`,
    predict: 'Predict',
    tryIt: 'Try it',
    right: 'Right.',
    wrong: 'Not quite.',
    previous: 'Previous',
    next: 'Next',
    nextLesson: 'Next lesson',
    again: 'Start this page again',
  },
  {
    lessons: ru,
    title: 'Уроки',
    intro:
      'Семь коротких уроков с живыми графиками, по несколько минут каждый. Уроки идут на своих примерах, так что ваша задача в лаборатории останется нетронутой.',
    all: 'Все уроки',
    lesson: (number) => `Урок ${number}`,
    page: (number, of) => `Страница ${number} из ${of}`,
    predict: 'Предскажите',
    tryIt: 'Попробуйте',
    right: 'Верно.',
    wrong: 'Не совсем.',
    previous: 'Вернуться',
    next: 'Дальше',
    nextLesson: 'Следующий урок',
    again: 'Начать страницу заново',
  },
);
