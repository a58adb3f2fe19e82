import type { ReactNode } from 'react';
import { ganttText } from '../../i18n/gantt';
import { useLitJob, useNumbers, useRun, useText } from '../common/hooks';
import { paletteFor, SHADES } from '../common/palette';
import { Rich } from '../common/Rich';
import { useCriterion } from '../common/use-criterion';
import { EnlargeButton } from '../controls/EnlargeButton';
import { Violations } from '../matrix/Violations';
import { Chart } from './Chart';
import { MOST_SVG_BARS } from './GanttFigure';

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
    const dense = durations.length > MOST_SVG_BARS;
    return (
      <p className="gantt-caption hint">
        {t.duration} {whole(shortest)}{' '}
        {shortest < longest && (
          <>
            <span className="ramp" style={{ background: RAMP }} /> {whole(longest)}
          </>
        )}
        <span className={dense ? 'drag-hint dense' : 'drag-hint'}>{dense ? t.denseHint : t.dragHint}</span>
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

/** `children` stand beside the title. */
export function GanttSection({ children }: { children?: ReactNode }): ReactNode {
  const t = useText(ganttText);
  const timetable = useRun((state) => state.timetable);
  return (
    <section className="gantt" data-testid="gantt">
      <div className="view-head">
        <h2>{t.title}</h2>
        {children}
        {timetable && <Caption />}
      </div>
      {timetable ? <Chart timetable={timetable} /> : <Violations />}
      <EnlargeButton view="gantt" />
    </section>
  );
}
