import { type Candidate, EVIDENCE } from '../candidate';
import { isComment, type Line, skipNotes, splitValues } from '../lines';
import { tokensOf } from './bare-list';

/** The DIMACS-like benchmark layout: "p p_cmax N M", the durations, and a closing zero. */
export function pCmax(lines: readonly Line[]): Candidate[] {
  const isRemark = ({ text }: Line): boolean => /^c(\s|$)/.test(text) || isComment(text);
  const at = lines.slice(0, 100).findIndex(({ text }) => /^\W*p\W+p_?cmax\W/i.test(text));
  const counts = lines[at]?.text.match(/\d+/g);
  if (counts?.length !== 2) return [];
  const body = lines.slice(at + 1).filter((line) => !isRemark(line));
  const jobs = tokensOf(body.map(({ text, number }) => ({ cells: splitValues(text), line: number })));
  if (jobs.at(-1)?.text === '0' && jobs.length !== Number(counts[0])) jobs.pop();
  const [n, m] = counts.map((text) => ({ text, line: lines[at].number }));
  const skipped = lines.filter((line, k) => k < at || isRemark(line));
  return [{ layout: 'n-m', evidence: EVIDENCE.named, jobs, n, m, notes: skipNotes(skipped) }];
}
