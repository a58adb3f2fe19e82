import { memo, type ReactNode } from 'react';
import { shadeOf } from '../common/palette';
import type { Drawing } from './geometry';

export function labelFits(job: number, width: number, height: number, rem: number): boolean {
  return height >= rem && width >= (String(job).length * 0.55 + 0.15) * rem;
}

/** Bars stay in job order in the page, so that each can glide to its new place. */
export const Bars = memo(function Bars({ timetable, geometry, rem }: Drawing): ReactNode {
  const bars = new Array<ReactNode>(timetable.jobs.length);
  timetable.loads.forEach((_, row) => {
    for (let position = 0; position < timetable.length(row); position++) {
      const job = timetable.jobAt(row, position);
      const { x, y, width, height } = geometry.boxAt(timetable, { row: row + 1, column: position + 1 });
      const { background, color } = shadeOf(timetable.p, job);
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
          {labelFits(job, width, height, rem) && (
            <text x={(width - 1) / 2} y={height / 2} dy="0.35em" textAnchor="middle" style={{ fill: color }}>
              {job}
            </text>
          )}
        </g>
      );
    }
  });
  return bars;
});
