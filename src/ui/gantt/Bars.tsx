import { memo, type ReactNode } from 'react';
import { shadeOf } from '../common/palette';
import { DIGIT } from '../common/text-width';
import type { Drawing } from './geometry';

/** The size of a job's number, which grows with its bar; 0 if even the chart's own type does not fit. */
export function labelSize(job: number, width: number, height: number, font: number): number {
  const fitting = Math.min((width - 2) / (String(job).length * DIGIT), height);
  return fitting < font ? 0 : Math.min(fitting, Math.max(font, Math.min(0.46 * height, 2 * font)));
}

/** Bars stay in job order in the page, so that each can glide to its new place. */
export const Bars = memo(function Bars({ timetable, geometry, rem, font }: Drawing): ReactNode {
  const bars = new Array<ReactNode>(timetable.jobs.length);
  timetable.loads.forEach((_, row) => {
    for (let position = 0; position < timetable.length(row); position++) {
      const job = timetable.jobAt(row, position);
      const { x, y, width, height } = geometry.boxAt(timetable, { row: row + 1, column: position + 1 });
      const { background, color } = shadeOf(timetable.p, job);
      const fontSize = labelSize(job, width, height, font);
      bars[job - 1] = (
        <g
          key={job}
          className="bar"
          data-job={job}
          transform={`translate(${x},${y})`}
          style={{ transform: `translate(${x}px,${y}px)` }}
        >
          <rect
            width={width > 3 ? width - 1 : width}
            height={height}
            rx={Math.min(0.2 * rem, width / 6)}
            fill={background}
          />
          {fontSize > 0 && (
            <text
              x={(width - 1) / 2}
              y={height / 2}
              dy="0.35em"
              textAnchor="middle"
              style={{ fill: color, fontSize }}
            >
              {job}
            </text>
          )}
        </g>
      );
    }
  });
  return bars;
});
