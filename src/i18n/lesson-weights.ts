import { bilingual } from './language';

export const weightsLessonText = bilingual(
  {
    title: 'What K2 counts',
    about: 'Weights, and why shortest-first (SPT) is optimal.',
    weight: {
      body: 'K2 adds up the completion times of all jobs; here that is 3 + 2 + 7 + 3 + 5 = 20. One job’s duration can enter this sum several times. That count is the job’s weight.',
      question: {
        ask: 'What is the weight of job 2, the first of three in its row?',
        options: ['1', '2', '3'],
        why: 'It delays jobs 2, 4 and 5, so its weight is 3: its place counted from the end of the row.',
      },
    },
    swap: {
      body: 'K2 is the sum of weight × duration. Row 2 starts with job 2 (duration 2, weight 3) and job 4 (duration 1, weight 2).',
      question: {
        ask: 'What happens to K2 if the two change places?',
        options: ['It falls by 1', 'It stays', 'It rises by 1'],
        why: '3·2 + 2·1 = 8 becomes 3·1 + 2·2 = 7. The larger weight belongs to the shorter job.',
      },
      ask: 'Drag job 4 to the front of its row in the chart.',
      done: (value: string) => `K2 is ${value}.`,
      other: (value: string) => `K2 is ${value}, but this is another change than the one asked for.`,
    },
    optimum: {
      body: 'Each row offers the weights 1, 2, 3… from its end. So give weight 1 to the M longest jobs, weight 2 to the next M, and so on. This is the SPT rule, shortest processing time first, and nothing beats it. The problem is thus not NP-hard, and we can always measure annealing against the truth.',
      ask: 'Drag jobs until K2 is optimal.',
      done: '1·(4 + 3) + 2·(2 + 2) + 3·1 = 18. Only 8 of the 720 valid matrices are this good.',
    },
  },
  {
    title: 'Из чего складывается K2',
    about: 'Веса работ и правило SPT: сначала короткие.',
    weight: {
      body: 'K2 — сумма времён завершения всех работ; здесь это 3 + 2 + 7 + 3 + 5 = 20. Длительность одной работы может войти в эту сумму несколько раз. Сколько раз она входит, таков и вес работы.',
      question: {
        ask: 'Работа 2 стоит в своей строке первой из трёх. Каков её вес?',
        options: ['1', '2', '3'],
        why: 'Её длительность входит во времена завершения работ 2, 4 и 5. Значит, вес равен 3: это её место, считая с конца строки.',
      },
    },
    swap: {
      body: 'K2 — это сумма длительностей, умноженных на веса. Вторая строка начинается с работы 2 (длительность 2, вес 3) и работы 4 (длительность 1, вес 2).',
      question: {
        ask: 'Как изменится K2, если поменять их местами?',
        options: ['Уменьшится на 1', 'Не изменится', 'Вырастет на 1'],
        why: 'Вместо 3·2 + 2·1 = 8 получится 3·1 + 2·2 = 7. Больший вес выгодно отдать более короткой работе.',
      },
      ask: 'Перетащите на диаграмме работу 4 в начало строки.',
      done: (value) => `Теперь K2 = ${value}.`,
      other: (value) => `Теперь K2 = ${value}, но в задании была другая перестановка.`,
    },
    optimum: {
      body: 'В каждой строке веса идут с конца: 1, 2, 3… Пусть M самых длинных работ получат вес 1, следующие M — вес 2, и так далее. Это правило SPT, «сначала короткие», и оно даёт оптимум. Значит, задача решается быстро, и отжиг всегда можно сверить с точным ответом.',
      ask: 'Переставьте работы так, чтобы получить оптимум.',
      done: '1·(4 + 3) + 2·(2 + 2) + 3·1 = 18. Из 720 корректных матриц оптимальных всего 8.',
    },
  },
);
