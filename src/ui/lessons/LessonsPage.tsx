import './lessons.css';
import { type ReactNode, useEffect } from 'react';
import { lessonText } from '../../i18n/lessons';
import { goTo, hashOf } from '../../state/route';
import { useText } from '../common/hooks';
import { useKeys } from '../controls/keys';
import { LessonView } from './LessonView';
import { digitOf } from './lesson-keys';
import { LESSONS } from './lessons';
import { forgetAllPages } from './progress';

function LessonList(): ReactNode {
  const t = useText(lessonText);
  const lessons = useText(LESSONS);
  // A lesson opened from the list begins afresh, with its answers hidden.
  useEffect(forgetAllPages, []);
  useKeys((key, event) => {
    const lesson = key === 'PageDown' ? 1 : digitOf(key, event);
    if (lesson === null || !lessons[lesson - 1]) return false;
    goTo({ page: 'lessons', lesson });
    return true;
  });
  return (
    <div className="lesson-index stack">
      <h2>{t.title}</h2>
      <p>{t.intro}</p>
      <ol>
        {lessons.map(({ title, about }, k) => (
          <li key={title}>
            <a href={hashOf({ page: 'lessons', lesson: k + 1 })}>
              <span className="lesson-number">{k + 1}</span>
              <strong>{title}</strong>
              <span className="hint">{about}</span>
            </a>
          </li>
        ))}
      </ol>
      <p className="hint lesson-keys">{t.keys}</p>
    </div>
  );
}

export default function LessonsPage({ lesson, at = 1 }: { lesson: number | null; at?: number }): ReactNode {
  if (lesson === null || !LESSONS.en[lesson - 1]) return <LessonList />;
  return <LessonView key={lesson} number={lesson} at={at} />;
}
