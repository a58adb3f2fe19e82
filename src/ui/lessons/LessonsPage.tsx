import './lessons.css';
import { ArrowLeft, ArrowRight, RotateCcw } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { lessonText } from '../../i18n/lessons';
import { hashOf } from '../../state/route';
import { createSession, type Session } from '../../state/session';
import { IconButton } from '../common/controls';
import { SessionContext, useSession, useText } from '../common/hooks';
import { useKeys } from '../controls/keys';
import { Stage } from '../stage/Stage';
import { Guide } from './Guide';
import { LEFT_OUT, LESSONS, type LessonPage } from './lessons';

const linkTo = (lesson: number | null): string => hashOf({ page: 'lessons', lesson });

function stagePage(session: Session, { document, speed, panel, descent }: LessonPage): Session {
  session.documents.replace(document);
  session.documents.forgetHistory();
  session.run.setSpeed(speed ?? null);
  session.attention.setState({ job: null, panel: panel ?? 'search' });
  session.comparisons.showDescent(descent ?? false);
  return session;
}

function Lesson({ number }: { number: number }): ReactNode {
  const { connect } = useSession();
  const t = useText(lessonText);
  const pages = LESSONS[number - 1];
  const words = t.lessons[number - 1];
  const [session] = useState(() => stagePage(createSession(pages[0].document, connect), pages[0]));
  const [{ index, visit }, setPlace] = useState({ index: 0, visit: 0 });
  useEffect(
    () => () => {
      session.comparisons.showDescent(false);
      session.run.release();
    },
    [session],
  );

  const last = index === pages.length - 1;
  const turnTo = (next: number): void => {
    if (next >= pages.length) location.hash = linkTo(number < LESSONS.length ? number + 1 : null);
    if (!pages[next]) return;
    stagePage(session, pages[next]);
    setPlace({ index: next, visit: visit + 1 });
  };
  useKeys((key) => {
    if (key === 'PageDown' || key === 'PageUp') turnTo(index + (key === 'PageDown' ? 1 : -1));
    return key === 'PageDown' || key === 'PageUp';
  }, true);

  return (
    <SessionContext value={session}>
      <div className="split lesson">
        <div className="side">
          <div>
            <p className="hint">
              <a href={linkTo(null)}>{t.all}</a> · {t.lesson(number)} ·{' '}
              <span aria-live="polite">{t.page(index + 1, pages.length)}</span>
            </p>
            <h2>{words.title}</h2>
          </div>
          <Guide key={visit} page={pages[index]} words={words.pages[index]} />
          <div className="row lesson-turns">
            <IconButton
              icon={ArrowLeft}
              label={t.previous}
              disabled={index === 0}
              onClick={() => turnTo(index - 1)}
            />
            <IconButton icon={RotateCcw} label={t.again} onClick={() => turnTo(index)} />
            <button type="button" className="push" onClick={() => turnTo(index + 1)}>
              {!last ? t.next : number < LESSONS.length ? t.nextLesson : t.all}
              <ArrowRight aria-hidden />
            </button>
          </div>
        </div>
        <Stage without={LEFT_OUT[number]} />
      </div>
    </SessionContext>
  );
}

export default function LessonsPage({ lesson }: { lesson: number | null }): ReactNode {
  const t = useText(lessonText);
  if (lesson !== null && LESSONS[lesson - 1]) return <Lesson key={lesson} number={lesson} />;
  return (
    <div className="lesson-index stack">
      <h2>{t.title}</h2>
      <p>{t.intro}</p>
      <ol>
        {t.lessons.map(({ title, about }, k) => (
          <li key={title}>
            <a href={linkTo(k + 1)}>
              <span className="lesson-number">{k + 1}</span>
              <strong>{title}</strong>
              <span className="hint">{about}</span>
            </a>
          </li>
        ))}
      </ol>
    </div>
  );
}
