import { afterDurationLabel, type Counts, takeCounts, takeCountsBelow } from './labels';
import { isComment, isFiller, type Line, splitValues, withoutTrailingComment } from './lines';
import { isNumber } from './numbers';
import { durationStrength, namesJobs, namesTotal } from './vocabulary';

export interface Sorted {
  counts: Counts;
  data: Line[];
  skipped: Line[];
  /** A label such as "p =" says that the data are durations and nothing else. */
  labelled: boolean;
}

/** Labels are looked for near the two ends of a file only. */
const MARGIN = 60;

/** "3 processors" starts with a number too, but is prose. */
function startsWithValue(text: string): boolean {
  return /^[\s,;|"'([{]*[+-]?\.?\d(?![\d.]*\s+\p{L}{4,}[^\d]*$)/u.test(text.slice(0, 200));
}

/** A line's one cell, without the quotes and empty cells around it. */
export function soleCell(text: string): string {
  return text.replace(/^[\s";]+/, '').replace(/["\s;,]{1,40}$/, '');
}

/** The values after a label such as "p =", if the line is such a list. */
function labelledList(text: string, next: Line | undefined): string | null {
  const values = afterDurationLabel(text);
  if (values === null || !startsWithValue(values)) return null;
  const goesOnBelow = /[=:]/.test(text) && (!next || startsWithValue(next.text));
  return goesOnBelow || splitValues(values).length > 1 ? values : null;
}

/** A total, a setting after a labelled list, or words between the counts and the durations. */
function isAside(text: string, next: Line | undefined, { data, labelled }: Sorted): boolean {
  if (data.length === 0) return false;
  if (namesTotal(splitValues(text)[0] ?? '') || (labelled && !startsWithValue(text) && /[=:]/.test(text)))
    return true;
  const afterCounts =
    data.length <= 2 &&
    data.every((line) => startsWithValue(line.text) && splitValues(line.text).length <= 2);
  const beforeList =
    durationStrength(text) > 0 || namesJobs(text) || splitValues(next?.text ?? '').length > 2;
  return afterCounts && beforeList && !/\d/.test(text);
}

/** Text above the numbers is a title. Where every row starts with a name, a title is shaped unlike them. */
function dropTitles(sorted: Sorted): void {
  const { data, skipped } = sorted;
  const last = data.at(-1);
  if (!last) return;
  const lastWidth = splitValues(last.text).length;
  const namedRows = !startsWithValue(last.text);
  const isData = ({ text }: Line): boolean => {
    if (startsWithValue(text)) return true;
    const cells = splitValues(text);
    return namedRows && cells.length === lastWidth && cells.some(isNumber);
  };
  const titles = data.splice(0, Math.max(0, data.findIndex(isData)));
  for (const title of titles) skipped.push(title);
  const heading = titles.at(-1)?.text ?? '';
  const headsColumn =
    splitValues(heading).length === 1 && !/\d/.test(heading) && durationStrength(heading) > 0;
  // A leading comma leaves a cell for the job numbers, so the lines below are rows and not decimals.
  if (headsColumn && !heading.startsWith(',') && data.every(({ text }) => isNumber(soleCell(text)))) {
    sorted.labelled = true;
    skipped.pop();
  }
}

/** Separates the data from the named counts, comments and titles around them. */
export function sortLines(lines: readonly Line[]): Sorted {
  const sorted: Sorted = {
    counts: {},
    data: [],
    skipped: lines.filter(({ text }) => isComment(text)),
    labelled: false,
  };
  const { counts, skipped } = sorted;
  const content = lines.filter(({ text }) => !isComment(text));
  let beforeData = true;
  for (let k = 0; k < content.length; k++) {
    const line = { ...content[k], text: withoutTrailingComment(content[k].text) };
    const next = content.at(k + 1);
    if (k >= MARGIN && k < content.length - MARGIN) sorted.data.push(line);
    else if (next && takeCountsBelow(line, next, counts)) k++;
    else {
      const text = takeCounts(line, counts, beforeData);
      if (isFiller(text.replace(/\.\s*$/, ''))) continue;
      beforeData &&= !splitValues(text).some(isNumber);
      const list = sorted.labelled ? null : labelledList(text, next);
      if (list !== null) {
        // Bare numbers above the label stay, as a header for the counting layouts to read.
        skipped.push(...sorted.data.filter((earlier) => !startsWithValue(earlier.text)));
        sorted.data = [
          ...sorted.data.filter((earlier) => startsWithValue(earlier.text)),
          { ...line, text: list },
        ];
        sorted.labelled = sorted.data.length === 1;
      } else if (isAside(text, next, sorted)) skipped.push(line);
      else sorted.data.push({ ...line, text });
    }
  }
  dropTitles(sorted);
  return sorted;
}
