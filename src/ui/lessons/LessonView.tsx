import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useState } from 'react';
import { lessonText } from '../../i18n/lessons';
import { goTo, hashOf, type Route, replaceRoute } from '../../state/route';
import { createSession } from '../../state/session';
import { SessionContext, useSession, useText } from '../common/hooks';
import { LESSONS } from './lessons';
import { PageView } from './PageView';
import { stagePage } from './performing';
import { forgetPage, progressOf } from './progress';

function before(number: number): Route {
  if (number === 1) return { page: 'lessons', lesson: null };
  return { page: 'lessons', lesson: number - 1, at: LESSONS.en[number - 2].pages.length };
}

function after(number: number): Route {
  return number < LESSONS.en.length
    ? { page: 'lessons', lesson: number + 1 }
    : { page: 'experiments', link: null };
}

/** The pages of a lesson share a session, so that a pinned curve stays for the next. */
export function LessonView({ number, at }: { number: number; at: number }): ReactNode {
  const { connect } = useSession();
  const t = useText(lessonText);
  const lessons = useText(LESSONS);
  const { title, pages } = lessons[number - 1];
  const index = Math.min(at, pages.length) - 1;
  const [session] = useState(() => createSession(pages[index].document, connect));
  const [restarts, setRestarts] = useState(0);
  const [staged, setStaged] = useState<string | null>(null);
  const place = `${number}/${index}`;
  const visit = `${index} ${restarts}`;
  // Not on a change of language, which must leave the run alone.
  const stage = useEffectEvent(() => stagePage(session, pages[index], progressOf(place)));
  useLayoutEffect(() => {
    stage();
    setStaged(visit);
    document.documentElement.scrollTop = 0;
  }, [visit]);
  useEffect(
    () => () => {
      session.comparisons.showDescent(false);
      session.run.release();
    },
    [session],
  );

  const turn = (by: number): void => {
    if (by === 0) {
      forgetPage(place);
      setRestarts(restarts + 1);
    } else if (pages[index + by]) replaceRoute({ page: 'lessons', lesson: number, at: index + by + 1 });
    else goTo(by > 0 ? after(number) : before(number));
  };
  const heading = (
    <div>
      <p className="hint lesson-place">
        <a href={hashOf({ page: 'lessons', lesson: null })}>{t.all}</a>
        <span>{t.lesson(number)}</span>
        <span aria-live="polite">{t.page(index + 1, pages.length)}</span>
      </p>
      <h2>{title}</h2>
    </div>
  );
  const beyond = number < lessons.length ? t.nextLesson : t.toExperiments;
  return (
    <SessionContext value={session}>
      {staged === visit && (
        <PageView
          key={visit}
          page={pages[index]}
          place={place}
          heading={heading}
          nextLabel={pages[index + 1] ? t.next : beyond}
          onTurn={turn}
        />
      )}
    </SessionContext>
  );
}
