import type { Landmarks } from '../../anneal/criteria/landmarks';
import { type CompareFinding, findInTeams, SMALL_GAIN, type Team } from '../../experiments/findings';
import { basisOf } from '../../experiments/landmarks';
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

/** Null unless there are runs, and none of them has a gap. */
export function allReached(
  runs: readonly { gap: number; landmarks: Landmarks }[],
  language: Language,
): string | null {
  const basis = runs.every(({ gap }) => gap === 0) ? basisOf(runs) : null;
  return basis && findingText[language].allReached[basis];
}

export function parallelConclusion(teams: readonly Team[], language: Language): string {
  const t = findingText[language];
  const searches = teams.flatMap((team) => team.searches);
  const optimal = allReached(searches, language);
  const finding = findInTeams(teams);
  if (finding === 'few-runs') return optimal ?? t.fewRuns(2);
  const { enough, reached, alike, againstOne } = finding;
  const listed = (counts: number[], type: Intl.ListFormatType): string =>
    new Intl.ListFormat(language, { type }).format(counts.map(String));
  const clauses = STANDINGS.filter((standing) => againstOne[standing].length > 0).map((standing) =>
    t.teamStands[standing](listed(againstOne[standing], 'conjunction')),
  );
  const compared = clauses.length > 0 && `${t.againstOne} ${clauses.join('; ')}.`;
  if (optimal) {
    const aloneFellShort = searches.some(({ alone }) => alone && alone.gap > 0);
    return [optimal, aloneFellShort ? compared : t.nothingToGain].filter(Boolean).join(' ');
  }
  return [
    teams.length > 1 && (reached ? t.enough : t.notEnough)(enough, numbers[language].percent(SMALL_GAIN)),
    alike.length > 0 && t.alike(enough, listed(alike, 'disjunction')),
    compared,
  ]
    .filter(Boolean)
    .join(' ');
}
