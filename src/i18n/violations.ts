import { bilingual } from './language';

interface Located {
  cells: readonly { row: number; column: number }[];
}

const MOST_CELLS = 6;

function places({ cells }: Located, and: string): string {
  const named = cells.slice(0, MOST_CELLS).map(({ row, column }) => `(${row},${column})`);
  if (cells.length > MOST_CELLS) return `${named.join(', ')}, …`;
  return named.length > 1 ? `${named.slice(0, -1).join(', ')} ${and} ${named.at(-1)}` : named.join('');
}

export const violationText = bilingual(
  {
    'out-of-range': (v: Located & { value: number | string; n: number }) =>
      `cell ${places(v, '')} holds “${v.value}”, not a whole number in 0…${v.n}`,
    repeated: (v: Located & { job: number }) => `job ${v.job} is in cells ${places(v, 'and')}`,
    missing: (v: { job: number }) => `job ${v.job} is missing`,
    'after-zero': (v: Located & { job: number }) => `job ${v.job} in cell ${places(v, '')} follows a zero`,
  },
  {
    'out-of-range': (v) => `в ячейке ${places(v, '')} стоит «${v.value}», а нужно целое число 0…${v.n}`,
    repeated: (v) => `работа ${v.job} стоит в ячейках ${places(v, 'и')}`,
    missing: (v) => `работы ${v.job} нет в матрице`,
    'after-zero': (v) => `работа ${v.job} в ячейке ${places(v, '')} стоит после нуля`,
  },
);

export const fromZeroText = bilingual(
  'If these jobs are numbered from 0, add 1 to every number: here 0 means an empty cell.',
  'Если работы пронумерованы с 0, прибавьте 1 к каждому номеру: здесь 0 означает пустую ячейку.',
);
