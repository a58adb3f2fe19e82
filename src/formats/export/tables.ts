import type { HistoryPoint } from '../../anneal/run/history';
import type { Instance } from '../../model/instance';
import type { Cell, Draft, Rows } from '../../model/matrix';
import { completionTimes } from '../../model/times';
import type { Table } from './csv';

type Headings<Key extends string> = Readonly<Record<Key, string>>;

/** Beyond this, rows are written without their trailing zeros. */
const MOST_PADDED_CELLS = 1_000_000;

export function instanceTable(
  { m, durations, names, ids }: Instance,
  headings: Headings<'job' | 'duration' | 'name' | 'processors'>,
): Table {
  const header = [headings.job, ...(names ? [headings.name] : []), headings.duration, headings.processors];
  return [
    header,
    ...durations.map((duration, i) => [
      ids?.[i] ?? i + 1,
      ...(names ? [names[i]] : []),
      duration,
      i === 0 ? m : '',
    ]),
  ];
}

export function matrixTable(R: Draft, n: number): Cell[][] {
  const width = R.length * n <= MOST_PADDED_CELLS ? n : 1;
  return R.map((row) => Array.from({ length: Math.max(width, row.length) }, (_, j) => row[j] ?? 0));
}

/** A job's weight means something only to a `weighted` criterion. */
export function jobTable(
  { durations, names, ids }: Instance,
  rows: Rows,
  headings: Headings<
    'job' | 'name' | 'duration' | 'processor' | 'position' | 'weight' | 'start' | 'completion'
  >,
  weighted = true,
): Table {
  const C = completionTimes(rows, durations);
  const lines = new Array<(string | number)[]>(durations.length);
  rows.forEach((row, m) => {
    row.forEach((job, j) => {
      const i = job - 1;
      lines[i] = [
        job,
        ...(ids ? [ids[i]] : []),
        ...(names ? [names[i]] : []),
        durations[i],
        m + 1,
        j + 1,
        ...(weighted ? [row.length - j] : []),
        C[i] - durations[i],
        C[i],
      ];
    });
  });
  const { job, name, duration, processor, position, weight, start, completion } = headings;
  return [
    [
      job,
      ...(ids ? ['id'] : []),
      ...(names ? [name] : []),
      duration,
      processor,
      position,
      ...(weighted ? [weight] : []),
      start,
      completion,
    ],
    ...lines,
  ];
}

const HISTORY_COLUMNS = [
  'step',
  'temperature',
  'value',
  'low',
  'high',
  'best',
  'uphillTried',
  'uphillAccepted',
] as const;

export function historyTable(
  history: readonly HistoryPoint[],
  headings: Headings<(typeof HISTORY_COLUMNS)[number]>,
): Table {
  return [
    HISTORY_COLUMNS.map((key) => headings[key]),
    ...history.map((point) => HISTORY_COLUMNS.map((key) => point[key])),
  ];
}
