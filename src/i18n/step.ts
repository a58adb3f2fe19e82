import { bilingual } from './language';

interface Proposal {
  job: number;
  otherJob: number;
  landing: { row: number; column: number };
}

export const stepText = bilingual(
  {
    eachStep: 'Each step: the Metropolis rule',
    thisStep: (step: string) => `Step ${step}`,
    algorithm: (symbol: string) => [
      'Propose a random move',
      'Check it against C1–C3',
      `Find the change Δ${symbol}`,
      'Draw a random r between 0 and 1',
      `Accept if r < exp(−Δ${symbol}/T)`,
    ],
    moves: {
      insert: ({ job, landing }: Proposal) =>
        `Move job ${job} to row ${landing.row}, place ${landing.column}`,
      swap: ({ job, otherJob }: Proposal) => `Swap jobs ${job} and ${otherJob}`,
      reverse: ({ job, otherJob }: Proposal) => `Reverse from job ${job} to job ${otherJob}`,
      exchange: ({ job, otherJob }: Proposal) => `Exchange jobs ${job} and ${otherJob} between rows`,
    },
    idle: (job: number) => `Job ${job} stays where it is`,
    valid: 'Conditions C1–C3 hold',
    invalid: 'The candidate breaks C1–C3',
    noDraw: (symbol: string) => `Δ${symbol} ≤ 0, so any r will do`,
    frozen: 'At T = 0 the chance is 0',
    held: ['What is its chance?', 'Accept or reject? Step tells'],
    verdicts: {
      accepted: 'Accepted',
      best: 'Accepted: a new best',
      uphill: 'Accepted, although it is worse',
      sideways: 'Accepted: a sideways move, no worse',
      rejected: 'Rejected',
      invalid: 'Rejected as invalid',
      idle: 'No change, but it counts as a step',
    },
    curveLabels: ['chance of acceptance', 'chance'],
    neighbours: (better: string, all: string) => [
      `Bars: all ${all} moves for the next step, ${better} of them better`,
      `Bars: next moves, ${better} of ${all} better`,
      `next: ${better} of ${all} better`,
    ],
    noneBetter: (all: string) => [
      `Local minimum: none of ${all} next moves is left of zero`,
      'Local minimum: next moves have Δ ≥ 0',
      'Local minimum: next Δ ≥ 0',
      'local minimum',
    ],
    optimum: ['Optimum: all next moves have Δ ≥ 0', 'Optimum: next Δ ≥ 0', 'optimum'],
    curve: (symbol: string, temperature: string) =>
      `The chance of acceptance, exp(−Δ${symbol}/T), at T = ${temperature}`,
  },
  {
    eachStep: 'Каждый шаг: правило Метрополиса',
    thisStep: (step) => `Шаг ${step}`,
    algorithm: (symbol) => [
      'Предложить случайный ход',
      'Проверить условия C1–C3',
      `Найти изменение Δ${symbol}`,
      'Взять случайное r от 0 до 1',
      `Принять, если r < exp(−Δ${symbol}/T)`,
    ],
    moves: {
      insert: ({ job, landing }) => `Работу ${job} — в строку ${landing.row}, на место ${landing.column}`,
      swap: ({ job, otherJob }) => `Поменять местами работы ${job} и ${otherJob}`,
      reverse: ({ job, otherJob }) => `Обратить порядок работ от ${job} до ${otherJob}`,
      exchange: ({ job, otherJob }) => `Обменять работы ${job} и ${otherJob} между строками`,
    },
    idle: (job) => `Работа ${job} остаётся на месте`,
    valid: 'Условия C1–C3 выполнены',
    invalid: 'Ход нарушает условия C1–C3',
    noDraw: (symbol) => `Δ${symbol} ≤ 0, подойдёт любое r`,
    frozen: 'При T = 0 вероятность равна 0',
    held: ['Какова вероятность принять ход?', 'Примем или нет? Нажмите «Шаг»'],
    verdicts: {
      accepted: 'Принят',
      best: 'Принят: новый рекорд',
      uphill: 'Принят, хотя стало хуже',
      sideways: 'Принят: ни лучше, ни хуже',
      rejected: 'Отклонён',
      invalid: 'Отклонён как некорректный',
      idle: 'Ничего не изменилось, шаг засчитан',
    },
    curveLabels: ['вероятность принятия', 'вероятность'],
    neighbours: (better, all) => [
      `Столбцы — ходы следующего шага; улучшают ${better} из ${all}`,
      `Столбцы — ходы; улучшают ${better} из ${all}`,
      `Улучшающих ходов: ${better} из ${all}`,
      `улучшают ${better} из ${all}`,
    ],
    noneBetter: (all) => [
      `Локальный минимум: у всех следующих ходов (${all}) Δ ≥ 0`,
      'Локальный минимум: все Δ ≥ 0',
      'Локальный минимум',
      'лок. минимум',
    ],
    optimum: ['Оптимум: у всех следующих ходов Δ ≥ 0', 'Оптимум: все Δ ≥ 0', 'оптимум'],
    curve: (symbol, temperature) => `Вероятность принять ход, exp(−Δ${symbol}/T), при T = ${temperature}`,
  },
);
