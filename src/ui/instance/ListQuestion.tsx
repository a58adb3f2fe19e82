import type { ReactNode } from 'react';
import type { Answer, TypedList } from '../../formats/typed/list';
import { word } from '../../i18n/language';
import { problemText } from '../../i18n/problems';
import { typingText } from '../../i18n/typing';
import { useNumbers, useText } from '../common/hooks';

const MOST_SHOWN = 6;

interface Props {
  id: string;
  list: Exclude<TypedList, { kind: 'plain' }>;
  onAnswer: (answer: Answer) => void;
  onTable: () => void;
}

/** A few durations of an answer, from where it parts with the others. */
function sample({ durations, scale }: Answer, answers: readonly Answer[]): string {
  const parting = durations.findIndex((duration, k) =>
    answers.some((other) => other.durations[k] / other.scale !== duration / scale),
  );
  const from = Math.max(0, Math.min(parting - 1, durations.length - MOST_SHOWN));
  const shown = durations.slice(from, from + MOST_SHOWN).join(', ');
  return `${from > 0 ? '…, ' : ''}${shown}${from + MOST_SHOWN < durations.length ? ', …' : ''}`;
}

/** Why the typed list is not applied, with one button for each thing that it may mean. */
export function ListQuestion({ id, list, onAnswer, onTable }: Props): ReactNode {
  const t = useText(typingText);
  const problems = useText(problemText);
  const { whole } = useNumbers();
  const answers = list.kind === 'question' ? list.answers : [];
  const problem = list.kind === 'problem' ? list.problem : answers[0].fraction;
  const question = answers.length > 1 || list.table ? t.whichReading : t.confirmReading;
  return (
    <div className="list-question">
      <p id={id} className="error" role="alert">
        {problem ? word(problems, problem) : question}
      </p>
      {answers.map((answer, k) => {
        const multiply = answer.fraction ? t.multiply(whole(answer.scale)) : undefined;
        const key = `${answer.scale} ${answer.durations}`;
        return (
          <button
            key={key}
            type="button"
            className="small"
            aria-label={multiply}
            aria-describedby={multiply && `${id}-${k}`}
            onClick={() => onAnswer(answer)}
          >
            {multiply ?? t.jobs(answer.durations.length)}{' '}
            <span id={`${id}-${k}`} className="hint">
              {sample(answer, answers)}
            </span>
          </button>
        );
      })}
      {list.table && (
        <button type="button" className="small" onClick={onTable}>
          {t.asTable} <span className="hint">{t.asTableHint}</span>
        </button>
      )}
    </div>
  );
}
