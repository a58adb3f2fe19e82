import type { Cell, Draft } from '../../model/matrix';
import { matrixTable } from './tables';

const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

function latexCell(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  return `\\text{${cell.replace(/[\\^~{}$&#_%]/g, (sign) => ESCAPES[sign] ?? `\\${sign}`)}}`;
}

/** An `array`, because amsmath's matrices stop at ten columns. */
export function matrixLatex(R: Draft, n: number): string {
  const table = matrixTable(R, n);
  const width = table.reduce((widest, row) => Math.max(widest, row.length), 0);
  const body = table.map((row) => row.map(latexCell).join(' & ')).join(' \\\\\n');
  return `\\[\nR = \\left(\\begin{array}{${'r'.repeat(width)}}\n${body}\n\\end{array}\\right)\n\\]\n`;
}
