import { type Candidate, EVIDENCE, type Token } from '../candidate';
import type { Row } from '../columns';

export function tokensOf(rows: readonly Row[]): Token[] {
  const tokens: Token[] = [];
  for (const { cells, line } of rows) for (const text of cells) tokens.push({ text, line });
  return tokens;
}

/** One line, or one column: no value is marked out by its place. */
export function isFlat(rows: readonly Row[]): boolean {
  return rows.length === 1 || rows.every(({ cells }) => cells.length === 1);
}

/** Every value is a duration. */
export function bareList(rows: readonly Row[]): Candidate {
  const flat = isFlat(rows);
  return {
    layout: 'list',
    evidence: flat ? EVIDENCE.plain : EVIDENCE.loose,
    jobs: tokensOf(rows),
    notes: flat ? [] : [{ code: 'rows-joined' }],
  };
}
