import { type Cell, type Draft, withoutPadding } from '../../model/matrix';

const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

/** Up to this many columns, all zeros are written out. */
const MOST_UNFOLDED = 12;
/** In points, for the `article` class as it comes: its line, a digit, and all that stands around the cells. */
const LINE = 345;
const DIGIT = 5;
const FRAME = 95;

function latexCell(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  return `\\text{${cell.replace(/[\\^~{}$&#_%]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`)}}`;
}

export interface Folded {
  /** If `folded`, the last two columns are the first and the last of those that hold only zeros. */
  cells: Cell[][];
  folded: boolean;
  /** The characters in a row, with each column as wide as its widest cell. */
  characters: number;
}

export function foldZeros(R: Draft, n: number): Folded {
  const used = withoutPadding(R).reduce((longest, row) => Math.max(longest, row.length), 0);
  const folded = n > MOST_UNFOLDED && used + 2 < n;
  const length = folded ? used + 2 : Math.max(n, used);
  const cells = R.map((row) => Array.from({ length }, (_, j) => row[j] ?? 0));
  let characters = 0;
  for (let j = 0; j < length; j++)
    characters += cells.reduce<number>((widest, row) => Math.max(widest, String(row[j]).length), 0);
  return { cells, folded, characters };
}

/** Beyond this many cells the short rows are not padded, which TeX allows. */
const MOST_PADDED_CELLS = 1_000_000;

/**
 * An `array`, because amsmath's matrices stop at ten columns. The dots stand in its preamble, and each
 * line that is not a row holds "=" or ":", like a caption, so the text reads back as the same matrix.
 */
export function matrixLatex(R: Draft, n: number): string {
  const rows = withoutPadding(R);
  const longest = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const huge = longest * R.length > MOST_PADDED_CELLS;
  const { cells, folded, characters } = foldZeros(
    huge ? [rows.find((row) => row.length === longest) ?? []] : R,
    n,
  );
  const count = cells[0].length;
  const body = (huge ? rows.map((row) => [...row, 0].slice(0, count)) : cells)
    .map((row) => row.map(latexCell).join(' & '))
    .join(' \\\\\n');
  const columns = folded ? `${'r'.repeat(count - 1)}@{\\;\\cdots\\;}r` : 'r'.repeat(count);
  const gap = Math.floor((LINE - FRAME - characters * DIGIT) / (2 * count));
  if (!folded && gap >= 5)
    return `\\[\nR = \\left(\\begin{array}{${columns}}\n${body}\n\\end{array}\\right)\n\\]\n`;
  const scaled = gap < 2;
  return [
    `\\[ \\arraycolsep=${Math.min(5, Math.max(2, gap))}pt`,
    ...(scaled ? ['\\resizebox{\\linewidth}{!}{$ % needs: \\usepackage{graphicx}'] : []),
    `R = \\left(\\begin{array}{${columns}}${folded ? ` % zeros: columns ${count - 1} to ${n}` : ''}`,
    body,
    `\\end{array}\\right)_{${R.length} \\times ${n}}${scaled ? '$}' : ''} % size: M by N`,
    '\\]\n',
  ].join('\n');
}
