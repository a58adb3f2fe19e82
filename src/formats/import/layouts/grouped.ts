import { type ListCell, tidyList } from '../../typed/cells';
import { isDuration, plausibleReadings, type Reading } from '../../typed/readings';
import type { Token } from '../candidate';
import type { Line } from '../lines';

/** A space before three digits may group thousands where commas do the parting, or the digits are a tail. */
function mayGroup(text: string): boolean {
  return /\d \d{3}(?!\d)/.test(text) && /,|\d 0\d\d(?!\d)/.test(text) && !/[;\t|"\p{L}]/u.test(text);
}

const isGrouped = ({ text }: ListCell): boolean => text.includes(' ');
const groups = ({ cells, values }: Reading): boolean => cells.some(isGrouped) && values.every(isDuration);

/** The values of a line such as "1 200, 2 500, 300", if the list field would take them without a question. */
export function groupedValues(line: string): string[] | null {
  if (!mayGroup(line)) return null;
  const [reading, other] = plausibleReadings(tidyList(line), false);
  const certain = !other && !reading.guess && reading.cells.length > 1 && groups(reading);
  return certain ? reading.cells.map(({ text }) => text) : null;
}

/** The list with its spaces inside the numbers, where the list field would offer that, and the first such number. */
export function groupedList(data: readonly Line[]): { jobs: Token[]; example: string } | null {
  if (!data.some(({ text }) => mayGroup(text))) return null;
  const text = tidyList(data.map((line) => line.text).join('\n'));
  const cells = plausibleReadings(text, false).find(groups)?.cells;
  if (!cells) return null;
  let [row, lineEnd] = [0, text.indexOf('\n')];
  const jobs = cells.map((cell): Token => {
    for (; lineEnd >= 0 && lineEnd < cell.at; row++) lineEnd = text.indexOf('\n', lineEnd + 1);
    return { text: cell.text, line: data[row]?.number ?? null };
  });
  return { jobs, example: cells.find(isGrouped)?.text ?? '' };
}
