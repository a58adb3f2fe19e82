import type { Candidate } from '../candidate';
import { splitLines } from '../lines';
import { freeText } from './free-text';
import { headedTable } from './headed-table';
import { pCmax } from './p-cmax';

/** CSV, TSV and typed text. A layout that names itself leaves nothing to guess. */
export function textCandidates(text: string): Candidate[] {
  const lines = splitLines(text);
  const benchmark = pCmax(lines);
  if (benchmark.length > 0) return benchmark;
  const table = headedTable(text, lines);
  return table.length > 0 && table[0].problem?.code !== 'wide-row' ? table : [...table, ...freeText(lines)];
}
