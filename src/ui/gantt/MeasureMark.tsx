import type { ReactNode } from 'react';
import type { Measure, Moment } from '../../anneal/criteria/criterion';
import { ganttText } from '../../i18n/gantt';
import { useNumbers, useText } from '../common/hooks';
import { useCriterion } from '../common/use-criterion';
import type { Drawing } from './geometry';

/** In rem: a letter of a label, and the heading of the row numbers. */
const LETTER = 0.5;
const HEADING = 5.5;

/** A line down to a deciding moment, which is marked in its row. Nothing if that is out of view. */
function Leg({ moment, top, geometry, rem }: Drawing & { moment: Moment; top: number }): ReactNode {
  const { area } = geometry;
  const { x, y, height } = geometry.box(moment.row - 1, moment.time, moment.time);
  if (x < area.x - 1 || x > area.x + area.width + 1) return null;
  const middle = y + height / 2;
  const end = Math.max(top, Math.min(middle, area.y + area.height));
  return (
    <g data-row={moment.row} data-job={moment.job ?? undefined}>
      {/* Light and dark dashes show on any bar, and are not taken for the gap between two jobs. */}
      <line className="measure-casing" x1={x} x2={x} y1={area.y} y2={end} />
      <line className="curve dashed" x1={x} x2={x} y1={top} y2={end} />
      {end === middle && <circle className="solid halo" cx={x} cy={middle} r={0.24 * rem} />}
    </g>
  );
}

/** The makespan's line. Where it is the value, the row that decides it is marked. */
function EndLine({ span, label, ...drawing }: Drawing & { span: Measure['span']; label: string }): ReactNode {
  const t = useText(ganttText);
  const { timetable, geometry, rem } = drawing;
  const { area } = geometry;
  const right = area.x + area.width;
  const time = span?.to.time ?? timetable.makespan;
  const x = Math.min(geometry.x(time), right);
  const room = (span ? 16 : 13) * rem;
  return (
    <>
      {x > room + 6 * rem && <text y={0.8 * rem}>{t.processor}</text>}
      <line className="curve thin dashed" x1={x} x2={x} y1={0.2 * rem} y2={area.y + area.height + 2} />
      {span && <Leg moment={span.to} top={0.2 * rem} {...drawing} />}
      <text
        className="end-label"
        x={x + (x < room ? 0.4 : -0.4) * rem}
        y={0.8 * rem}
        textAnchor={x < room ? 'start' : 'end'}
      >
        {label}
        {geometry.x(time) > right + 1 && ' →'}
      </text>
    </>
  );
}

function Bracket({ from, to, ...drawing }: Drawing & { from: Moment; to: Moment }): ReactNode {
  const t = useText(ganttText);
  const { whole } = useNumbers();
  const { symbol, words } = useCriterion();
  const { geometry, rem } = drawing;
  const { area } = geometry;
  const right = area.x + area.width;
  const [start, end] = [from, to].map(({ time }) => Math.max(area.x, Math.min(geometry.x(time), right)));
  const value = whole(to.time - from.time);
  const sum = `${symbol} = ${whole(to.time)} − ${whole(from.time)} = ${value}`;
  const label =
    [`${words.name} ${sum}`, sum].find(({ length }) => length * LETTER * rem < area.width) ??
    `${symbol} = ${value}`;
  const half = (label.length * LETTER * rem) / 2;
  const middle = Math.max(area.x + half, Math.min((start + end) / 2, right - half));
  const top = area.y - 0.1 * rem;
  return (
    <>
      {middle - half > HEADING * rem && <text y={0.7 * rem}>{t.processor}</text>}
      <Leg moment={from} top={top} {...drawing} />
      <Leg moment={to} top={top} {...drawing} />
      <line className="curve" x1={start} x2={end} y1={top} y2={top} />
      <text className="end-label" x={middle} y={0.7 * rem} textAnchor="middle">
        {label}
        {geometry.x(to.time) > right + 1 && ' →'}
      </text>
    </>
  );
}

/** What the criterion measures, in the strip above the bars. A value that is no stretch of time leaves it to the makespan. */
export function MeasureMark({ measure, ...drawing }: Drawing & { measure: Measure }): ReactNode {
  const t = useText(ganttText);
  const { whole } = useNumbers();
  const { symbol, words } = useCriterion();
  const { span, value } = measure;
  const label = span
    ? `${words.name} ${symbol} = ${whole(value)}`
    : `${t.makespan} ${whole(drawing.timetable.makespan)}`;
  return (
    <g className="tone-ink" data-measure={span && value}>
      {span?.from ? (
        <Bracket from={span.from} to={span.to} {...drawing} />
      ) : (
        <EndLine span={span} label={label} {...drawing} />
      )}
    </g>
  );
}
