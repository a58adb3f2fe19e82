import type { Token } from './candidate';
import { type Line, splitValues } from './lines';
import { isNumber } from './numbers';
import { countNamedBy, durationStrength, isPlainM } from './vocabulary';

/** M and N, where the file names them. */
export interface Counts {
  m?: Token;
  n?: Token;
}

const WORDS = String.raw`\p{L}[\p{L}_-]{0,30}(?: \(?\p{L}[\p{L}_-]{0,30}\)?){0,4}`;
const VALUE = String.raw`-?\d+(?:[.,]0+(?![\d,])|\.\d+|(?:[\u00a0\u202f]\d{3})+)?`;
/** "M = 3" or "processors;3", where no list of numbers goes on after the value. */
const LABEL_FIRST = new RegExp(
  String.raw`(?<![\p{L}\d_])(${WORDS})"?[ ]*([=:,;\t ])[\s"]*(${VALUE})(?![\d\p{L}]|["\s,;:=]+-?\d|\.\d)"?`,
  'gu',
);
/** "7 jobs on 3 processors". */
const NUMBER_FIRST = /(?<![\p{L}\d.,])(\d{1,9}) (\p{L}{3,30})/gu;
/** Labels stand at the start of a line; a long line is a list, and is not searched to its end. */
const REACH = 300;

/**
 * Notes in `counts` any M or N that a line names, and returns the rest of the line.
 * Among data, a bare "M,3" could be a job called M, so it counts only `beforeData`.
 */
export function takeCounts(line: Line, counts: Counts, beforeData: boolean): string {
  const head = line.text.slice(0, REACH);
  if (!/\p{L}/u.test(head)) return line.text;
  const take = (whole: string, count: 'm' | 'n' | null, text: string): string => {
    if (count === null || counts[count]) return whole;
    counts[count] = { text, line: line.number };
    return ' ';
  };
  const inProse = (whole: string, text: string, word: string): string =>
    take(whole, countNamedBy(word, /(ра|ре|ах|ты|чи)$/.test(word)), text);
  const labelled = (whole: string, label: string, sign: string, text: string): string => {
    const assigned = '=:'.includes(sign);
    if (!assigned && !beforeData && label.length < 4) return whole;
    const lastWord = label.slice(label.lastIndexOf(' ') + 1);
    if (assigned && isPlainM(lastWord)) counts.m = undefined;
    return take(whole, countNamedBy(lastWord) ?? countNamedBy(label, assigned), text);
  };
  const prose = beforeData && !/[=:]\s*\d/.test(head) && !/^\s*\p{L}+ \d+ \p{L}+ \d+\s*$/u.test(head);
  return (
    (prose ? head.replace(NUMBER_FIRST, inProse) : head).replace(LABEL_FIRST, labelled) +
    line.text.slice(REACH)
  );
}

/** Reads a line of names above a line of values, such as "M,N" over "3,7". True if it was one. */
export function takeCountsBelow(header: Line, below: Line, counts: Counts): boolean {
  if (/\d/.test(header.text) || header.text.length > REACH) return false;
  const values = splitValues(below.text);
  const labels = [splitValues(header.text), header.text.trim().split(/\s+/)].find(
    ({ length }) => length === values.length,
  );
  if (!labels || !values.some(isNumber)) return false;
  const named = labels.map((label) => countNamedBy(label));
  // A lone "jobs" may head a column of durations, and "N" a column of job numbers.
  const alone = labels.length === 1 && /^n$|count|num|число|кол/i.test(labels[0]);
  if (!named.includes('m') && !(named.includes('n') && alone)) return false;
  named.forEach((count, k) => {
    if (count) counts[count] ??= { text: values[k], line: below.number };
  });
  return true;
}

/** What follows "p =" or "durations:" at the start of a line; null if it does not start so. */
export function afterDurationLabel(line: string): string | null {
  // As declared in a program: "int t[6] =" or "std::vector<int> t =".
  const text = line.replace(/^[\w\s:]{0,20}<[\w ]{1,12}>|(?<=^[\w ]{1,40})\[\w{0,7}\](?=\s*=)/, '');
  const match = /^[\s,;."]*(\p{L}[^=:,;\t\d[{]{0,60}?)["\s]*(?:[=:,;\t]|(?<=\s)(?=[\d[{(]))/u.exec(
    text.slice(0, REACH),
  );
  if (!match) return null;
  const assigned = /[=:]$/.test(match[0]) && countNamedBy(match[1]) === 'n';
  return durationStrength(match[1]) > 0 || assigned ? text.slice(match[0].length) : null;
}
