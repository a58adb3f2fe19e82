import { Check as Tick, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { lessonText, type PageWords } from '../../i18n/lessons';
import { settingsText } from '../../i18n/settings';
import { setSettings } from '../../state/edits';
import { Check } from '../common/controls';
import { useDocument, useRun, useSession, useText } from '../common/hooks';
import type { LessonPage } from './lessons';

function Question({
  question,
  answer,
}: {
  question: NonNullable<PageWords['question']>;
  answer: number | undefined;
}): ReactNode {
  const t = useText(lessonText);
  const [chosen, setChosen] = useState<number | null>(null);
  return (
    <section className="stack lesson-box">
      <p>
        <strong>{t.predict}.</strong> {question.ask}
      </p>
      <div className="row">
        {question.options.map((option, k) => (
          <button key={option} type="button" aria-pressed={chosen === k} onClick={() => setChosen(k)}>
            {chosen !== null && k === answer && <Tick aria-hidden />}
            {chosen === k && k !== answer && <X aria-hidden />}
            {option}
          </button>
        ))}
      </div>
      <p aria-live="polite">
        {chosen !== null && `${chosen === answer ? t.right : t.wrong} ${question.why}`}
      </p>
    </section>
  );
}

function ExchangeSwitch(): ReactNode {
  const { documents } = useSession();
  const moves = useDocument(({ settings }) => settings.moves);
  return (
    <Check
      label={useText(settingsText).moves.exchange}
      checked={moves.exchange > 0}
      onChange={(on) => documents.edit(setSettings({ moves: { ...moves, exchange: on ? 3 : 0 } }))}
    />
  );
}

function Task({ task, page }: { task: NonNullable<PageWords['task']>; page: LessonPage }): ReactNode {
  const t = useText(lessonText);
  const doneNow = useRun((state) => page.done?.(state) ?? false);
  const [done, setDone] = useState(false);
  if (doneNow && !done) setDone(true);
  return (
    <section className="stack lesson-box">
      <p>
        <strong>{t.tryIt}.</strong> {task.ask}
      </p>
      {page.offersExchange && <ExchangeSwitch />}
      <p className="good" aria-live="polite">
        {done && `✓ ${task.done}`}
      </p>
    </section>
  );
}

export function Guide({
  page,
  words: { body, question, task },
}: {
  page: LessonPage;
  words: PageWords;
}): ReactNode {
  return (
    <>
      <p>{body}</p>
      {question && <Question question={question} answer={page.answer} />}
      {task && <Task task={task} page={page} />}
    </>
  );
}
