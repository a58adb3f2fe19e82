import { CRITERIA, CRITERION_IDS, type CriterionId } from '../../anneal/criteria/criteria';
import { type Durations, totalWork } from '../../model/instance';
import type { Rows } from '../../model/matrix';
import { loadSpread, makespan, objectiveK2 } from '../../model/times';
import type { Span } from './lines';
import type { Claim, Quantity } from './types';
import { WORDS } from './vocabulary';

const NAMES: Record<CriterionId, RegExp> = {
  k2: /[kк]_?2|completion times|flow ?time|total completion|сумм\p{L}* врем|суммарное время/u,
  makespan: /makespan|c_?max|[kк]_?1|длина расписания/u,
  'completion-spread': /[kк]_?1|spread|[id]\p{L}{1,2}balance|разбаланс/u,
  'load-spread': /[kк]_?3|spread|[id]\p{L}{1,2}balance|разброс/u,
};
const COST =
  /objective|cost|criteri|energy|score|fitness|metric|loss|value|критери|стоимост|целев|энерги|значени|метрик|оценк/u;
const RESULT = /best|final|result|answer|total|sum|(?<!\p{L})[fe](?!\p{L})|лучш|итог|результат|ответ|сумм/u;
const NOT_A_COST =
  /bound|temp|seed|elapsed|iter|step|count|number|jobs|tasks|proc|границ|темпер|итерац|шаг|числ|колич|работ(?:\P{L}|$)|процесс/u;
const PROGRESS = /^\P{L}*(?:iter|step|epoch|итерац|шаг)/u;
/** A name, in which K1, K2 and K3 are words, then a number that is no running time. */
const STATEMENT =
  /((?:[kк]_?[123](?!\d)|[^\d\n,;]){1,60}?)(?<![kк]_?)(\d{1,3}(?:,\d{3})+(?!\d)|\d+(?:\.\d+)?(?:e\+?\d+)?)(?![.,]?\d)(\s*(?:%|(?:ms|s|sec\p{L}*|мс|с|сек\p{L}*)(?!\p{L})))?/gu;
/** A figure of many runs is no schedule's cost. */
const STATISTIC =
  /(?<!\p{L})(?:av(?:g|er)|mean|median|std|deviat|varian|worst|средн|медиан|отклон|дисперс|(?:наи)?худш)/u;
/** A count within a name, as in "best K2 of 5 runs: 174". */
const ASIDE =
  /(?<!\p{L})(?:of|over|after|across|in|for|from|по|за|из|после|для) \d+ (?:\p{L}+(?=\)? ?[:=])|(?:run|iter|step|thread|запуск|прогон|итерац|шаг|поток)\p{L}*)/gu;
/** What a value came from, as in "457 → 326" and "from 457 to 326". */
const ORIGIN =
  /(?<![\p{L}\d_])\d[\d.]* ?(?:-+>|=+>|→)(?= ?\d)|(?<!\p{L})(?:from|с|от) \d[\d.]* (?:to|до)(?= \d)/gu;
/** What stands between two signs of equality, or ends the line, if it has no word but max and min. */
const TERMS = /(?<=[:=])(?:max|min|[\d\s.,+*·×−()-])+(?:=|$)/gu;
const OPERATION = /[\d)] ?[+*·×] ?[\d(m]|[\d)] ?[−-] ?[\d(m].*=|max|min/;
/** Brackets within a name, as in "K2 (10 jobs) = 326". */
const REMARK = /\([^()]{1,60}\)(?= ?[:=])/g;
export const NEAR = 2000;

/** A line without the numbers that only lead up to its results. */
function resultsOf(line: string): string {
  return line
    .replace(ASIDE, '')
    .replace(ORIGIN, '')
    .replace(REMARK, (remark) => remark.replace(/(?<![kк]_?)\d|[,;]/g, ''))
    .replace(TERMS, (terms) => (OPERATION.test(terms) ? '' : terms));
}

/** How surely a name means the cost under this criterion; 0 if it does not. */
function rank(name: string, criterion: CriterionId): number {
  if (WORDS.early.test(name) || STATISTIC.test(name) || /bound|границ/.test(name)) return 0;
  const isOptimum = /optim|оптим/.test(name) ? 0.5 : 0;
  if (NAMES[criterion].test(name)) return 4 - isOptimum;
  if (Object.values(NAMES).some((other) => other.test(name))) return 2;
  if (NOT_A_COST.test(name)) return 0;
  if (COST.test(name)) return 3 - isOptimum;
  return RESULT.test(name) && !WORDS.time.test(name) ? 1 : 0;
}

/** A cost as the text gives it, with the words before it. */
export interface Stated {
  value: number;
  name: string;
}

/** The costs that a text states, in its order. */
export function statementsIn(text: string, criterion: CriterionId): (Stated & { sureness: number })[] {
  return text
    .toLowerCase()
    .split('\n')
    .filter((line) => !PROGRESS.test(line))
    .flatMap((line) => [...resultsOf(line).matchAll(STATEMENT)])
    .filter(([, , , unit]) => !unit)
    .map(([, name, digits]) => ({
      value: Number(digits.replaceAll(',', '')),
      name,
      sureness: rank(name, criterion),
    }))
    .filter(({ sureness }) => sureness > 0);
}

/** The cost stated in the text around a schedule. Of equally sure ones, the nearest below it wins. */
function findStated(above: string, below: string, criterion: CriterionId): Stated | null {
  // A line that is cut may have lost the word that marks it as progress, or some digits.
  const nearAbove = above.length > NEAR ? above.slice(-NEAR).replace(/^.*\n/, '') : above;
  const nearBelow = below.length > NEAR ? below.slice(0, NEAR).replace(/[\d.]+$/, '') : below;
  const found = [...statementsIn(nearBelow, criterion), ...statementsIn(nearAbove, criterion).reverse()];
  return found.length > 0
    ? found.reduce((best, next) => (next.sureness > best.sureness ? next : best))
    : null;
}

/** The cost that the text states for one of its schedules. */
export function statedFor(
  text: string,
  schedules: readonly Span[],
  index: number,
  criterion: CriterionId,
): Stated | null {
  const before = (k: number): string => text.slice(schedules[k - 1]?.to ?? 0, schedules[k]?.from);
  if (schedules.length === 1) return findStated(before(0), before(1), criterion);
  // A cost between two schedules belongs to the first, unless none follows the last.
  const last = findStated('', before(schedules.length), criterion);
  if (last !== null) return findStated('', before(index + 1), criterion);
  return findStated(before(index), '', criterion);
}

/** What programs compute and call the cost. An assignment has only those that need no order. */
export function quantitiesOf(rows: Rows, p: Durations, ordered: boolean): [Quantity, number][] {
  const busy = rows.filter((row) => row.length > 0);
  const end = makespan(rows, p);
  const longest = (durations: readonly number[]): number =>
    durations.reduce((most, next) => Math.max(most, next));
  const criteria = CRITERION_IDS.filter((id) => ordered || !CRITERIA[id].ordered);
  const ofOrder: [Quantity, number][] = [
    ['less-longest-first', end - longest(busy.map((row) => p[row[0] - 1]))],
    ['start-sum', objectiveK2(rows, p) - totalWork(p)],
  ];
  return [
    ...criteria.map((id): [Quantity, number] => [id, CRITERIA[id].value(rows, p)]),
    ['total-work', totalWork(p)],
    ['busy-load-spread', loadSpread(busy, p)],
    ['less-shortest-job', end - p.reduce((least, next) => Math.min(least, next))],
    ...(ordered ? ofOrder : []),
    ['less-longest-job', end - longest(p)],
  ];
}

export function judgeClaim(
  { value, name }: Stated,
  rows: Rows | null,
  p: Durations,
  criterion: CriterionId,
  ordered: boolean,
): Claim {
  if (!rows) return { code: 'unchecked', value };
  const actual = CRITERIA[criterion].value(rows, p);
  if (value === actual) return { code: 'right', value };
  const matches = quantitiesOf(rows, p, ordered).flatMap(([id, quantity]) =>
    quantity === value ? [id] : [],
  );
  const named = CRITERION_IDS.find((id) => matches.includes(id) && NAMES[id].test(name));
  if (named && !NAMES[criterion].test(name)) return { code: 'right-for-other', value, actual, equals: named };
  const [equals] = matches;
  return equals ? { code: 'other', value, actual, equals } : { code: 'wrong', value, actual };
}
