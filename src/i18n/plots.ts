import { bilingual } from './language';
import { countEn, countRu } from './numbers';

export const plotText = bilingual(
  {
    valueTitle: {
      optimum: (symbol: string) => `${symbol} above the optimum`,
      bound: (symbol: string) => `${symbol} above the lower bound`,
    },
    gapNotes: {
      share: ['in per cent; log scale, linear near 0', 'in %, log scale', 'log scale'],
      time: ['in units of time; log scale, linear near 0', 'in time, log scale', 'log scale'],
    },
    bandNotes: (steps: number) => [
      `lowest to highest value in each stretch of ${countEn(steps, 'step')}`,
      `range over ${countEn(steps, 'step')}`,
      'range',
    ],
    equilibrium: 'theory',
    equilibriumNotes: [
      'theory: the exact equilibrium mean ± σ at each step’s T; a frozen run leaves it',
      'theory: exact equilibrium mean ± σ at each step’s T',
      'exact equilibrium mean ± σ',
      'equilibrium ± σ',
      'theory ± σ',
    ],
    acceptanceNotes: (sample: number) => [`of the last ${sample} or so proposed`, `of the last ≈${sample}`],
    temperatureTitle: 'Temperature T',
    acceptanceTitle: 'Uphill moves accepted',
    step: 'step',
    current: 'current',
    best: 'best',
    reference: { optimum: 'optimum', bound: 'lower bound' },
    longestFirst: 'LPT',
    descent: 'descent',
    accepted: 'uphill accepted',
    held: 'hold',
    quenched: 'quench',
    backToLaw: 'law',
    scrubHint: 'Click or drag to rewind',
    description: (symbol: string) =>
      `Plots of ${symbol}, temperature and uphill acceptance. The up and down arrows rewind.`,
    summary: (step: string, value: string, best: string, reference: string) =>
      `Step ${step}: ${value}, best ${best}, ${reference}`,
    notStarted: 'Not started',
    logTemperature: 'Log T',
    pin: 'Pin this curve',
    clearChanges: 'Clear T changes',
    descentFailed: 'Descent failed. Switch it on again.',
  },
  {
    valueTitle: {
      optimum: (symbol) => `Отклонение ${symbol} от оптимума`,
      bound: () => 'Отклонение от нижней оценки',
    },
    gapNotes: {
      share: [
        'в процентах; шкала логарифмическая, у нуля линейная',
        'в %, шкала логарифмическая',
        'в %, лог. шкала',
        'лог. шкала',
      ],
      time: [
        'в единицах времени; шкала логарифмическая, у нуля линейная',
        'шкала логарифмическая',
        'лог. шкала',
      ],
    },
    bandNotes: (steps) => [
      `размах значений на отрезках по ${countRu(steps, 'шагу', 'шага', 'шагов')}`,
      `размах за ${countRu(steps, 'шаг', 'шага', 'шагов')}`,
      'размах',
    ],
    equilibrium: 'теория',
    equilibriumNotes: [
      'теория: точное равновесное среднее ± σ при T этого шага; застыв, отжиг от него отстаёт',
      'теория: равновесное среднее ± σ при T этого шага',
      'равновесное среднее ± σ',
      'равновесие ± σ',
      'теория ± σ',
    ],
    acceptanceNotes: (sample) => [
      `примерно по последним ${sample} попыткам`,
      `по последним ${sample} попыткам`,
      `по ${sample} попыткам`,
    ],
    temperatureTitle: 'Температура T',
    acceptanceTitle: 'Доля принятых ухудшений',
    step: 'шаг',
    current: 'текущее',
    best: 'рекорд',
    reference: { optimum: 'оптимум', bound: 'нижняя оценка' },
    longestFirst: 'LPT',
    descent: 'спуск',
    accepted: 'принято ухудшений',
    held: 'выдержка',
    quenched: 'закалка',
    backToLaw: 'по закону',
    scrubHint: 'Щёлкните, чтобы перейти к этому шагу',
    description: (symbol) =>
      `Графики ${symbol}, температуры и доли принятых ухудшений. Стрелки вверх и вниз перематывают запуск.`,
    summary: (step, value, best, reference) => `Шаг ${step}: ${value}, рекорд ${best}, ${reference}`,
    notStarted: 'Отжиг ещё не запущен',
    logTemperature: 'лог. шкала',
    pin: 'Закрепить кривую',
    clearChanges: 'Отменить изменения T',
    descentFailed: 'Спуск прервался. Включите его снова.',
  },
);
