import { bilingual } from './language';
import { countEn, countRu, numbers } from './numbers';

const { en, ru } = numbers;
const stepsRu = (steps: number): string => countRu(steps, 'шаг', 'шага', 'шагов');

export const pinText = bilingual(
  {
    descent: 'descent',
    seed: 'seed',
    endsAt: (temperature: string) => `down to T ${temperature}`,
    steps: (steps: number) => countEn(steps, 'step'),
    hold: (steps: number) => `${countEn(steps, 'step')} a level`,
    moves: { insert: 'insert', swap: 'swap', reverse: 'reverse', exchange: 'exchange' },
    starts: { random: 'random start', single: 'from one processor', given: 'hand-made start' },
    stall: (steps: number) => `stall of ${en.whole(steps)}`,
    noStall: 'no stall rule',
    quenchedAt: (step: number) => `quench at step ${en.whole(step)}`,
    changedAt: (step: number) => `T by hand from step ${en.whole(step)}`,
    untouched: 'T by the law',
    unpin: 'Remove this curve',
  },
  {
    descent: 'спуск',
    seed: 'зерно',
    endsAt: (temperature) => `до T ${temperature}`,
    steps: stepsRu,
    hold: (steps) => `${stepsRu(steps)} на уровень`,
    moves: {
      insert: 'перемещение',
      swap: 'обмен в строке',
      reverse: 'разворот',
      exchange: 'обмен между строками',
    },
    starts: { random: 'случайное начало', single: 'с одного процессора', given: 'со своего расписания' },
    stall: (steps) => `до ${ru.whole(steps)} без рекорда`,
    noStall: 'без досрочного останова',
    quenchedAt: (step) => `закалка на шаге ${ru.whole(step)}`,
    changedAt: (step) => `T вручную с шага ${ru.whole(step)}`,
    untouched: 'T по закону',
    unpin: 'Убрать эту кривую',
  },
);
