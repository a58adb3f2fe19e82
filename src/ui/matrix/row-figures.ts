import type { Measure } from '../../anneal/criteria/criterion';
import type { Timetable } from '../../anneal/schedule/timetable';

/** The figures that can stand at the end of a row of the matrix. Rows count from 0 here. */
export const ROW_FIGURES = {
  length: (timetable, row) => timetable.length(row),
  load: (timetable, row) => timetable.loads[row],
  completionSum: (timetable, row) => timetable.completionSums[row],
  firstCompletion: (timetable, row) => (timetable.length(row) > 0 ? timetable.startAt(row, 1) : undefined),
} satisfies Record<string, (timetable: Timetable, row: number) => number | undefined>;

export type RowFigure = keyof typeof ROW_FIGURES;

/** Whether a figure is one of the moments between which the value is measured. */
export function decides({ span }: Measure, figure: RowFigure, row: number): boolean {
  const from =
    span?.from?.row === row + 1 && figure === (span.from.job === null ? 'load' : 'firstCompletion');
  return from || (span?.to.row === row + 1 && figure === 'load');
}
