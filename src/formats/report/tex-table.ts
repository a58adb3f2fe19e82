import { type Phrase, plain, type ReportTable } from './model';
import { LONGEST_WORD, MISSING, texPhrase, texText } from './tex-text';

/** All in points: A4 less its margins, and the space between two columns. */
const LINE = 480;
const GAP = 8;
/** Each size of type, with the width of its digit. */
const SIZES = [
  ['small', 5],
  ['footnotesize', 4.65],
  ['scriptsize', 4.3],
  ['tiny', 3.7],
] as const;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

/** In digits, and on the generous side. */
function signWidth(sign: string): number {
  if (/\d/.test(sign)) return 1;
  if (/[\s.,:;()il]/.test(sign)) return 0.8;
  if (/[WMЖШЩЮМФЫ…—%№]/.test(sign)) return 2.3;
  if (/[\p{Lu}mwжшщюмфы−+=<>±×→@&#]/u.test(sign)) return 1.65;
  return texText(sign).startsWith(MISSING) ? 9 : 1.15;
}

const widthOf = (text: string): number => sum([...text].map(signWidth));

/** How wide a column is with its cells broken wherever they can be, and with none broken. */
function extent(cells: readonly string[]): { least: number; most: number } {
  const unbroken = (word: string): number =>
    Math.min(widthOf(word), word.length > LONGEST_WORD || texText(word).includes(MISSING) ? 30 : Infinity);
  return {
    least: Math.max(1, ...cells.flatMap((cell) => cell.split(' ').map(unbroken))),
    most: Math.max(1, ...cells.map(widthOf)),
  };
}

/** TeX does not fit columns to a page, so this shares the line out as a browser would. */
function layOut(
  { head, rows, wordColumns = [] }: ReportTable,
  long: boolean,
): { size: string; columns: string } {
  const lines = head ? [head, ...rows] : rows;
  const extents = lines[0].map((_, k) => extent(lines.map((line) => plain(line[k] ?? ''))));
  const room = LINE - GAP * extents.length;
  const [least, most] = [sum(extents.map((one) => one.least)), sum(extents.map((one) => one.most))];
  const [size, digit] = SIZES.find(([, width]) => least * width <= room) ?? SIZES[3];
  const slack = Math.min(1, (room / digit - least) / (most - least || 1));
  const columns = extents.map((one, k) => {
    const words = wordColumns.includes(k);
    // With set widths, a long table's head stands over its columns from the first pass.
    if (!long && most * digit <= room) return words ? 'l' : 'r';
    const width =
      slack < 0 ? (one.least / least) * room : (one.least + (one.most - one.least) * slack) * digit;
    return `${words ? 'L' : 'R'}{${width.toFixed(1)}pt}`;
  });
  return { size, columns: columns.join('') };
}

/** A table of up to this many rows stays on one page, unless a cell is long enough to take several lines. */
const MOST_KEPT_ROWS = 20;
const LONG_CELL = 150;

export function texTable(table: ReportTable): string {
  const { caption, head, rows } = table;
  const line = (cells: readonly Phrase[]): string => `${cells.map(texPhrase).join(' & ')} \\\\`;
  const long =
    rows.length > MOST_KEPT_ROWS || rows.some((row) => row.some((cell) => plain(cell).length > LONG_CELL));
  const { size, columns } = layOut(table, long);
  return [
    ...(caption ? [`\\subsubsection*{${texPhrase(caption)}}`] : []),
    `{\\${size}`,
    long ? `\\begin{longtable}[l]{${columns}}` : `\\noindent\\begin{tabular}[t]{${columns}}`,
    '\\toprule',
    ...(head ? [line(head), '\\midrule'] : []),
    ...(long ? ['\\endhead'] : []),
    ...rows.map(line),
    '\\bottomrule',
    long ? '\\end{longtable}}' : '\\end{tabular}\\par\\medskip}',
  ].join('\n');
}
