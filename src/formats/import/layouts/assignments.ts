import { type Candidate, EVIDENCE, type Token } from '../candidate';
import { type Counts, takeCounts } from '../labels';
import { isComment, isFiller, type Line, skipNotes } from '../lines';
import { durationStrength } from '../vocabulary';

/** A name, perhaps with an index, and the one value that it is given. */
const ASSIGNMENT =
  /(?<![\p{L}_])(\p{L}[\p{L}_ ]{0,30}?)(?:[[({]?[\d₀-₉]{1,7}[\])}]?)?"?\s*[=:]\s*([^\s;=:]{0,40}[^\s;,.=:)}])(?=[,.;)}]?(?:\s|$))(?![,;]?\s*\d)/gu;
const LOOKED_AT = 60;

function durationsOn({ text, number }: Line): Token[] {
  if (!/[=:]/.test(text) || isComment(text)) return [];
  return [...text.matchAll(ASSIGNMENT)]
    .filter(([, name]) => durationStrength(name) > 0)
    .map((match) => ({ text: match[2], line: number }));
}

/** Each duration under its own label: "p1 = 14, p2 = 3", or a "duration: 14" in each of many records. */
export function assignments(lines: readonly Line[]): Candidate[] {
  const opening = lines.slice(0, LOOKED_AT);
  const labelled = opening.filter((line) => durationsOn(line).length > 0);
  // Two settings such as "T0 = 5" and "t1 = 1" beside a list are no such file.
  const holdsList = opening.some(({ text }) => /^[\s\d.,;]+$|\d[\s,;]+\d+[\s,;]+\d/.test(text));
  if (holdsList || labelled.flatMap(durationsOn).length < 2) return [];
  const counts: Counts = {};
  const others = lines.filter(
    (line) => !isFiller(takeCounts(line, counts, false)) && durationsOn(line).length === 0,
  );
  return [
    {
      layout: 'labelled',
      evidence: EVIDENCE.named,
      jobs: lines.flatMap(durationsOn),
      ...counts,
      notes: skipNotes(others),
    },
  ];
}
