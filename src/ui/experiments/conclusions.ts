import { type CompareFinding, findInTeams, SMALL_GAIN, type Team } from '../../experiments/findings';
import type { Outcome } from '../../experiments/measure';
import { FEWEST_FOR_MEDIAN } from '../../experiments/statistics';
import { findingText } from '../../i18n/experiment-findings';
import type { Language } from '../../i18n/language';
import { numbers } from '../../i18n/numbers';

const STANDINGS = ['better', 'worse', 'unclear'] as const;

export interface Wording {
  language: Language;
  outcome: Outcome;
  names: readonly string[];
  reference: 'optimum' | 'bound';
  formatGap: (gap: number) => string;
}

export function compareConclusion(
  finding: CompareFinding | 'one-row' | 'few-runs',
  { language, outcome, names, reference, formatGap }: Wording,
): string {
  const t = findingText[language];
  if (finding === 'one-row') return t.oneRow;
  if (finding === 'few-runs') return t.fewRuns(FEWEST_FOR_MEDIAN);
  const { figure, subject, value, rows } = finding;
  const list = new Intl.ListFormat(language);
  const clauses = STANDINGS.filter((standing) => rows[standing].length > 0).map((standing) =>
    t.stands[standing](list.format(rows[standing].map((row) => t.quoted(names[row])))),
  );
  const judged = t.judged[outcome](t.figures[figure === 'gap' ? figure : reference]);
  const said = figure === 'gap' ? formatGap(value) : numbers[language].percent(value);
  const lead = `${judged} ${t.quoted(names[subject])} (${said})`;
  // The Russian for "no clear difference" is a clause of its own, and cannot follow a subject directly.
  const joint = language === 'ru' && rows.better.length + rows.worse.length === 0 ? ' — ' : ' ';
  return `${lead}${joint}${clauses.join('; ')}.`;
}

export function parallelConclusion(teams: readonly Team[], language: Language): string {
  const t = findingText[language];
  const finding = findInTeams(teams);
  if (finding === 'few-runs') return t.fewRuns(2);
  const { enough, reached, alike, againstOne } = finding;
  const listed = (counts: number[], type: Intl.ListFormatType): string =>
    new Intl.ListFormat(language, { type }).format(counts.map(String));
  const clauses = STANDINGS.filter((standing) => againstOne[standing].length > 0).map((standing) =>
    t.teamStands[standing](listed(againstOne[standing], 'conjunction')),
  );
  return [
    teams.length > 1 && (reached ? t.enough : t.notEnough)(enough, numbers[language].percent(SMALL_GAIN)),
    alike.length > 0 && t.alike(enough, listed(alike, 'disjunction')),
    clauses.length > 0 && `${t.againstOne} ${clauses.join('; ')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}
