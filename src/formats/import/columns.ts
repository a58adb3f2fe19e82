import { type Candidate, EVIDENCE, type Token } from './candidate';
import { excerpt } from './lines';
import { isNumber, parseCount, unitOf } from './numbers';
import type { Note } from './problems';
import { countNamedBy, durationStrength, namesIdentity, namesJobs, namesNames } from './vocabulary';

export interface Row {
  cells: string[];
  line: number | null;
}

const MOST_COLUMNS = 32;

export function columnOf(rows: readonly Row[], column: number): Token[] {
  return rows.map(({ cells, line }) => ({ text: cells[column] ?? '', line }));
}

/** The numbers 1…n or 0…n − 1, in any order. */
export function isNumbering(texts: readonly string[]): boolean {
  const sorted = Float64Array.from(texts, parseCount).sort();
  return sorted[0] <= 1 && sorted[0] >= 0 && sorted.every((value, k) => value === sorted[0] + k);
}

/** Undoes the apostrophe that keeps a spreadsheet from running a name as a formula. */
export function unescapeCell(text: string): string {
  return text.replace(/^'(?='*[=+\-@])/, '');
}

interface Column {
  index: number;
  header: string;
  texts: string[];
  numeric: boolean;
}

function describeColumns(rows: readonly Row[], headers: readonly string[]): Column[] {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), headers.length);
  return Array.from({ length: Math.min(width, MOST_COLUMNS) }, (_, index) => {
    const texts = rows.map(({ cells }) => cells[index] ?? '');
    const numbers = texts.reduce((count, text) => count + Number(isNumber(text) || unitOf(text) !== ''), 0);
    return { index, header: headers[index] ?? '', texts, numeric: numbers * 2 >= rows.length };
  });
}

function findNames(columns: readonly Column[]): string[] | undefined {
  const filled = columns.filter(({ texts, header }) => texts.some(Boolean) && durationStrength(header) === 0);
  const textual = filled.filter(({ numeric }) => !numeric);
  const column =
    filled.find(({ header }) => namesNames(header)) ??
    textual.find(({ header }) => namesJobs(header) || namesIdentity(header)) ??
    textual.find(({ index, texts }) => index <= 1 && (texts.length === 1 || new Set(texts).size > 1));
  return column?.texts;
}

/** One candidate for each column that could hold the durations; `evidence` goes to the likeliest. */
export function columnCandidates(
  rows: readonly Row[],
  headers: readonly string[],
  evidence: number,
): Candidate[] {
  const columns = describeColumns(rows, headers);
  const namesColumn = findNames(columns);
  const names = namesColumn?.map(unescapeCell);
  const firstNumeric = columns.find(({ numeric }) => numeric);
  const numbered = columns.length > 1 && isNumbering(columns[0].texts);
  const merit = (column: Column): number => {
    const strength = durationStrength(column.header);
    if (strength > 0) return 1 + strength;
    if (!column.numeric) return -1;
    const numbersRows = column === firstNumeric && (column.index === 0 || isNumbering(column.texts));
    const unnamedIndex = numbersRows && columns.some((other) => other.numeric && other !== column);
    if (!namesIdentity(column.header) && !unnamedIndex) return 1;
    return isNumbering(column.texts) ? -1 : 0;
  };
  const ranked = columns
    .map((column) => ({ column, merit: merit(column) }))
    .filter((entry) => entry.merit >= 0);
  const best = Math.max(1, ...ranked.map((entry) => entry.merit));
  const tied = ranked.filter((entry) => entry.merit === best).length > 1;
  return ranked.map(({ column, merit: own }) => {
    const label = column.header || String(column.index + 1);
    const unused = ranked
      .map((entry) => entry.column)
      .filter(
        (other) =>
          other !== column &&
          other.header !== '' &&
          other.texts !== namesColumn &&
          !countNamedBy(other.header),
      );
    const notes: Note[] = own === 1 && own === best && !tied ? [{ code: 'column-guessed', label }] : [];
    if (unused.length > 0)
      notes.push({ code: 'columns-unused', text: excerpt(unused.map(({ header }) => header).join(', ')) });
    return {
      layout: 'table',
      label,
      evidence: own === best ? evidence : EVIDENCE.remote,
      jobs: columnOf(rows, column.index),
      names,
      numbered,
      notes,
      tied: tied || own < best,
    };
  });
}
