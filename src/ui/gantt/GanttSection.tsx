import type { ReactNode } from 'react';
import { ganttText } from '../../i18n/gantt';
import { useLitJob, useNumbers, useRun, useText } from '../common/hooks';
import { paletteFor, SHADES } from '../common/palette';
import { Rich } from '../common/Rich';
import { useCriterion } from '../common/use-criterion';
import { Violations } from '../matrix/MatrixSection';
import { Chart, MOST_SVG_BARS } from './Chart';

const RAMP = `linear-gradient(to right, ${SHADES.filter((_, level) => level % 9 === 0).map(({ background }) => background)})`;

/** The figures of the lit job, or else what the colours mean. */
function Caption(): ReactNode {
  const t = useText(ganttText);
  const { whole } = useNumbers();
  const { durations, names } = useRun(({ setup }) => setup.instance);
  const timetable = useRun((state) => state.timetable);
  const { weighted } = useCriterion();
  const lit = useLitJob();
  const facts = lit && timetable?.facts(lit);
  if (!facts) {
    const { shortest, longest } = paletteFor(durations);
    return (
      <p className="gantt-caption hint">
        {t.duration} {whole(shortest)}{' '}
        {shortest < longest && (
          <>
            <span className="ramp" style={{ background: RAMP }} /> {whole(longest)}
          </>
        )}
        <span className="drag-hint">{durations.length > MOST_SVG_BARS ? t.denseHint : t.dragHint}</span>
      </p>
    );
  }
  const { job, duration, start, completion, weight } = facts;
  return (
    <p className="gantt-caption job-facts">
      <strong>
        {t.job} {job}
        {names?.[job - 1] && ` · ${names[job - 1]}`}
      </strong>
      <Rich text={`p_{${job}} = ${whole(duration)}`} />
      <Rich text={`S_{${job}} = ${whole(start)}`} />
      <Rich text={`C_{${job}} = ${whole(completion)}`} />
      {weighted && (
        <span>
          {t.weight} {whole(weight)}
        </span>
      )}
    </p>
  );
}

export function GanttSection(): ReactNode {
  const t = useText(ganttText);
  const timetable = useRun((state) => state.timetable);
  const m = useRun(({ setup }) => setup.instance.m);
  const n = useRun(({ setup }) => setup.instance.durations.length);
  // In rem. Rows get room for job numbers as long as the bars can be wide enough to carry them.
  const barsHeight = Math.max(3.6, Math.min(7.4, m * 1.9), n <= MOST_SVG_BARS ? Math.min(17, m * 1.25) : 0);
  return (
    <section className="gantt" data-testid="gantt" style={{ flexBasis: `${4.45 + barsHeight}rem` }}>
      <h2>{t.title}</h2>
      <Caption />
      {timetable ? <Chart timetable={timetable} /> : <Violations />}
    </section>
  );
}
