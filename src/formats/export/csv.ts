import Papa from 'papaparse';

/** Excel splits cells and reads decimals by the language of the system that it runs on. */
export interface Dialect {
  delimiter: ',' | ';';
  decimal: '.' | ',';
}

export const DIALECTS = {
  en: { delimiter: ',', decimal: '.' },
  ru: { delimiter: ';', decimal: ',' },
} as const satisfies Record<string, Dialect>;

export type Table = readonly (readonly (string | number)[])[];

/** An apostrophe keeps a spreadsheet from running the text as a formula. */
function asText(text: string): string {
  return /^['\s]*[=+\-@]/.test(text) ? `'${text}` : text;
}

/** The byte-order mark tells Excel that this is UTF-8. */
export function toCsv(table: Table, { delimiter, decimal }: Dialect): string {
  const cells = table.map((row) =>
    row.map((cell) => (typeof cell === 'number' ? String(cell).replace('.', decimal) : asText(cell))),
  );
  // Quoting the other dialect's delimiter too keeps a cell whole in the other language's Excel.
  const quotes = (cell: unknown): boolean => /[;\t]/.test(String(cell));
  return `\ufeff${Papa.unparse(cells, { delimiter, newline: '\r\n', quotes })}\r\n`;
}
