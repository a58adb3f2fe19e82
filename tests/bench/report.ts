import { cpus } from 'node:os';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const figure = (value, digits = 3) => value.toLocaleString('en', { maximumSignificantDigits: digits });
export const percent = (share) => `${figure(100 * share, 2)}%`;
export const machine = `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`;

/** Starts a Markdown table, and returns a function that prints a row of it. */
export function table(title, ...headings) {
  const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n`);
  row(...headings);
  row(...headings.map(() => '---'));
  return row;
}
