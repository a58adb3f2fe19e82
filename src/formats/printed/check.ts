import { fail, ok, type Result } from '../../model/result';
import { asRows, findViolations } from '../../model/validity';
import { readMatrix } from '../import/matrix';
import type { Checked, CheckedProblem, PrintedProblem } from './types';

export type * from './types';

/** Reads a schedule as some program printed it, and judges it. */
export function checkPrinted(
  text: string,
  { instance }: CheckedProblem,
  readingId?: string,
): Result<Checked, PrintedProblem> {
  if (readingId !== undefined && readingId !== 'from-1')
    return fail({ code: 'no-such-reading', id: readingId, others: [] });
  const matrix = readMatrix(text, instance.m);
  if (!matrix.ok)
    return matrix.error.code === 'matrix-rows'
      ? fail({ ...matrix.error, code: 'too-many-rows', others: [] })
      : fail({ code: 'no-schedule', others: [] });
  const n = instance.durations.length;
  return ok({
    reading: { id: 'from-1', shape: 'rows', numbering: 'from-1', fields: [], schedule: 1, schedules: 1 },
    others: [],
    draft: matrix.value,
    rows: asRows(matrix.value, n),
    ordered: true,
    violations: findViolations(matrix.value, n).map((v) => ({ ...v, numbering: 'from-1', range: [1, n] })),
    notes: [],
    mismatches: [],
    claimed: null,
  });
}
