import { type Candidate, EVIDENCE } from '../candidate';
import type { Row } from '../columns';
import { afterDurationLabel, type Counts, takeCounts, takeCountsBelow } from '../labels';
import { isComment, isFiller, type Line, skipNotes, splitValues, withoutTrailingComment } from '../lines';
import { isNumber, parseCount, unitOf } from '../numbers';
import { durationStrength, namesJobs, namesTotal } from '../vocabulary';
import { bareList, isFlat } from './bare-list';
import { bareTable } from './bare-table';
import { counted } from './counted';

interface Sorted {
  counts: Counts;
  data: Line[];
  skipped: Line[];
  /** A label such as "p =" says that the data are durations and nothing else. */
  labelled: boolean;
}

/** Labels are looked for near the two ends of a file only. */
const MARGIN = 60;

const startsWithValue = (text: string): boolean =>
  /^[\s,;|"'([{]*[+-]?\.?\d(?![\d.]*\s+\p{L}{4,}[^\d]*$)/u.test(text.slice(0, 200));

/** Separates the data from the named counts, comments and titles around them. */
function sortLines(lines: readonly Line[]): Sorted {
  const sorted: Sorted = { counts: {}, data: [], skipped: [], labelled: false };
  const { counts, data, skipped } = sorted;
  const content = lines.filter((line) => !isComment(line.text) || !skipped.push(line));
  for (let k = 0; k < content.length; k++) {
    const line = { ...content[k], text: withoutTrailingComment(content[k].text) };
    if (k >= MARGIN && k < content.length - MARGIN) {
      data.push(line);
      continue;
    }
    if (content[k + 1] && takeCountsBelow(line, content[k + 1], counts)) {
      k++;
      continue;
    }
    const text = takeCounts(
      line,
      counts,
      !data.some((earlier) => /\d/.test(earlier.text) && splitValues(earlier.text).some(isNumber)),
    );
    if (isFiller(text.replace(/\.\s*$/, ''))) continue;
    const values = sorted.labelled ? null : afterDurationLabel(text);
    const cells = values === null ? [] : splitValues(values);
    const alone = k === content.length - 1 || startsWithValue(content[k + 1].text);
    if (values !== null && startsWithValue(values) && (cells.length > 1 || (alone && /[=:]/.test(text)))) {
      // Bare numbers above the label are a header for the counting layouts to read.
      const titles = data.filter((earlier) => !startsWithValue(earlier.text));
      skipped.push(...titles);
      data.splice(0, data.length, ...data.filter((earlier) => !titles.includes(earlier)), {
        ...line,
        text: values,
      });
      sorted.labelled = data.length === 1;
    } else if (
      data.length > 0 &&
      (namesTotal(splitValues(text)[0] ?? '') ||
        (sorted.labelled && !startsWithValue(text) && /[=:]/.test(text)))
    ) {
      skipped.push(line);
    } else if (
      data.length > 0 &&
      data.length <= 2 &&
      data.every((earlier) => startsWithValue(earlier.text)) &&
      !/\d/.test(text) &&
      (durationStrength(text) > 0 || namesJobs(text))
    ) {
      // A heading between the counts and the durations.
      skipped.push(line);
    } else data.push({ ...line, text });
  }
  dropTitles(sorted);
  return sorted;
}

/** Text above the numbers is a title. Where every row starts with a name, a title is shaped unlike them. */
function dropTitles(sorted: Sorted): void {
  const { data, skipped } = sorted;
  const last = data.at(-1);
  if (!last) return;
  const lastWidth = splitValues(last.text).length;
  const namedRows = !data.slice(0, MARGIN).some(({ text }) => startsWithValue(text));
  const isData = ({ text }: Line): boolean => {
    if (startsWithValue(text)) return true;
    const cells = splitValues(text);
    const isRow = cells.length === lastWidth && cells.some(isNumber);
    return isRow && (namedRows || !startsWithValue(last.text));
  };
  const titles = data.splice(0, Math.max(0, data.findIndex(isData)));
  for (const title of titles) skipped.push(title);
  const heading = titles.at(-1)?.text ?? '';
  const headsColumn =
    splitValues(heading).length === 1 && !/\d/.test(heading) && durationStrength(heading) > 0;
  if (headsColumn && data.every(({ text }) => isNumber(bare(text)))) {
    sorted.labelled = true;
    skipped.pop();
  }
}

function bare(text: string): string {
  return text.replace(/^[\s";]+/, '').replace(/["\s;,]{1,40}$/, '');
}

/** A column such as "1,5" or "1 200", whose commas and spaces are inside the numbers. */
function wholeLines(data: readonly Line[], rows: readonly Row[], labelled: boolean): Candidate[] {
  const jobs = data.map(({ text, number }) => ({ text: bare(text), line: number }));
  const split = rows.filter(({ cells }) => cells.length > 1);
  if (split.length === 0 || data.length < 2 || !jobs.every(({ text }) => isNumber(text) || unitOf(text)))
    return [];
  const zeroPadded =
    split.every(({ cells }) => /^0+$/.test(cells[1])) || split.some(({ cells }) => /^0\d/.test(cells[1]));
  const mixed = split.length < rows.length && (split.length > 1 || split[0] !== rows[0]);
  const evidence =
    labelled || zeroPadded ? EVIDENCE.counted - 0.5 : mixed ? EVIDENCE.broken + 0.25 : EVIDENCE.loose;
  return [{ layout: 'column', evidence, jobs, notes: [] }];
}

/** "p1 = 14, p2 = 3, …" */
function assignments(data: readonly Line[]): Candidate[] {
  const pattern = /[pрt]_?[[({]?[\d₀-₉]+[\])}]?\s*=\s*([^\s;]*[^\s;,.])/giu;
  if (!data.every(({ text }) => text.includes('=') && !/[\p{L}\d]/u.test(text.replace(pattern, ''))))
    return [];
  const jobs = data.flatMap(({ text, number }) =>
    [...text.matchAll(pattern)].map((match) => ({ text: match[1], line: number })),
  );
  return [{ layout: 'labelled', evidence: EVIDENCE.named, jobs, notes: [] }];
}

/** Everything that is not a table with a telling header. */
export function freeText(lines: readonly Line[]): Candidate[] {
  const { counts, data, skipped, labelled } = sortLines(lines);
  const rows = data
    .map(({ text, number }) => ({ cells: splitValues(text), line: number }))
    .filter(({ cells }) => cells.length > 0);
  const list = bareList(rows);
  const hasCounts = counts.m !== undefined || counts.n !== undefined;
  const vouched = labelled || (counts.n !== undefined && parseCount(counts.n.text) === list.jobs.length);
  const column = wholeLines(data, rows, labelled);
  if (hasCounts || labelled) list.layout = 'labelled';
  if (vouched)
    Object.assign(list, { evidence: column.length > 0 ? EVIDENCE.loose : EVIDENCE.named, notes: [] });

  // Where M is named, a second, unnamed header has to agree with it.
  const headers = counted(rows).filter(
    ({ m }) => !hasCounts || (m !== undefined && m.text === counts.m?.text && !isFlat(rows)),
  );
  const doubt = headers.find(
    ({ evidence }) => evidence === EVIDENCE.loose || (vouched && evidence > EVIDENCE.broken),
  );
  if (doubt?.n) list.notes.push({ code: 'could-be-counts', text: doubt.n.text });

  const delimiter = data.some(({ text }) => text.includes(';')) ? ';' : undefined;
  return [...assignments(data), ...headers, ...bareTable(rows), ...column, list].map((candidate) => ({
    ...candidate,
    m: candidate.m ?? counts.m,
    n: candidate.n ?? counts.n,
    notes: [...skipNotes(skipped), ...candidate.notes],
    delimiter,
  }));
}
