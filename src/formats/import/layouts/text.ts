import type { Candidate } from '../candidate';
import { splitLines } from '../lines';
import type { OnProgress } from '../progress';
import { assignments } from './assignments';
import { freeText } from './free-text';
import { headedTable } from './headed-table';
import { pCmax } from './p-cmax';

/** CSV, TSV and typed text. A layout that names itself leaves nothing to guess. */
export function textCandidates(text: string, onProgress?: OnProgress): Candidate[] {
  const lines = splitLines(text);
  const benchmark = pCmax(lines);
  if (benchmark.length > 0) return benchmark;
  const table = headedTable(text, lines, onProgress);
  if (table.length > 0 && table[0].problem?.code !== 'wide-row') return table;
  const assigned = assignments(lines);
  return assigned.length > 0 ? assigned : [...table, ...freeText(lines, onProgress)];
}
