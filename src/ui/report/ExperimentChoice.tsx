import { type ReactNode, useEffect, useState } from 'react';
import { experimentText } from '../../i18n/experiments';
import { reportControlText } from '../../i18n/report';
import { Check } from '../common/controls';
import { useLanguage, useSession, useText } from '../common/hooks';
import { subjectOf } from '../experiments/overview';
import { type ExperimentChoices, type Finished, listFinished } from '../experiments/report';

interface Props {
  choices: ExperimentChoices;
  onChange: (choices: ExperimentChoices) => void;
}

/** Which of the finished experiments the report holds. */
export function ExperimentChoice({ choices, onChange }: Props): ReactNode {
  const session = useSession();
  const language = useLanguage();
  const t = useText(reportControlText);
  const { questions } = useText(experimentText);
  const [finished, setFinished] = useState<Finished[]>([]);
  useEffect(() => {
    listFinished(session).then(setFinished);
  }, [session]);
  if (finished.length === 0) return null;
  return (
    <fieldset className="report-experiments">
      <legend className="hint">{t.experiments}</legend>
      {finished.map(({ topic, overview, belongs }) => (
        <Check
          key={topic}
          label={`${questions[topic]} (${subjectOf(overview, language).size})`}
          checked={choices[topic] ?? belongs}
          onChange={(on) => onChange({ ...choices, [topic]: on })}
        />
      ))}
    </fieldset>
  );
}
