import { fail, type Result } from '../../model/result';
import { tidy } from './decode';
import { findExcess } from './excess';
import { type Contents, judge } from './judge';
import { bareList } from './layouts/bare-list';
import { splitLines, splitValues } from './lines';
import { findDecimalMark } from './numbers';
import type { ReadProblem } from './problems';

/** The list field of the editor: every value is a duration, and none is a header. */
export function readTypedList(source: string, scale = 1): Result<Contents, ReadProblem> {
  const text = tidy(source);
  const excess = findExcess(text, false);
  if (excess) return fail(excess);
  const lines = splitLines(text);
  const list = bareList(
    lines.map((line) => ({ cells: splitValues(line.text), line: lines.length > 1 ? line.number : null })),
  );
  return judge(list, findDecimalMark(list.jobs.map((job) => job.text)).mark, scale);
}

/** Pasted text that may be more than a list, and so deserves a preview. */
export function needsPreview(text: string): boolean {
  const trimmed = text.trim();
  return (
    text.length > 10_000 || /\p{L}/u.test(text) || (trimmed.includes('\n') && /\d[ \t,;]+\d/.test(trimmed))
  );
}
