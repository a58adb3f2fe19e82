import { greatest, range } from 'd3-array';
import type { ReactNode } from 'react';
import { paletteFor, SHADES, shadeOf } from '../common/palette';
import type { Box, Drawing } from '../gantt/geometry';
import { shortened } from './lines';

/** With more jobs than this, bars are thinner than a printer's dot. */
export const MOST_SEPARATE_BARS = 4000;

/** In pixels: what a job's number may shrink to (7.5 pt). */
const SMALLEST_NUMBER = 10;
/** In pixels: keeps the numbers of two narrow bars from reading as one. */
const NUMBER_GAP = 4;
/** In em: a digit of Arial. */
const DIGIT = 0.56;
/** A name that is cut shorter says nothing. */
const FEWEST_LETTERS = 4;

const rounded = (value: number): number => Math.round(value * 100) / 100;

function SeparateBars({
  timetable,
  geometry,
  font,
  names,
}: Drawing & { names?: readonly string[] }): ReactNode {
  return range(timetable.loads.length).flatMap((row) =>
    range(timetable.length(row)).map((position) => {
      const job = timetable.jobAt(row, position);
      const { x, y, width, height } = geometry.boxAt(timetable, { row: row + 1, column: position + 1 });
      const { background, color } = shadeOf(timetable.p, job);
      const size = Math.min(font, height, (width - NUMBER_GAP) / (String(job).length * DIGIT));
      const name = names?.[job - 1] ?? '';
      const cut = height > 2.4 * font ? shortened(name, width - 5, font) : '';
      const said = cut === name || cut.length > FEWEST_LETTERS ? cut : '';
      const label = (text: string | number, lines: number): ReactNode => (
        <text
          x={rounded(x + (width - 1) / 2)}
          y={rounded(y + height / 2 + 0.35 * size + lines * font)}
          textAnchor="middle"
          fontSize={rounded(size)}
          fill={color}
        >
          {text}
        </text>
      );
      return (
        <g key={job} data-job={job}>
          <rect
            x={rounded(x)}
            y={rounded(y)}
            width={rounded(width > 3 ? width - 1 : width)}
            height={rounded(height)}
            fill={background}
          />
          {size >= SMALLEST_NUMBER && label(job, said ? -0.55 : 0)}
          {said && size === font && label(said, 0.6)}
        </g>
      );
    }),
  );
}

/** How many rows of sampled bars can be told apart. */
export function mostLines({ height }: Box): number {
  return Math.floor(height / 2);
}

/** The job that runs at each pixel, in one path for each colour, so that the file does not grow with N. */
function SampledBars({ timetable, geometry }: Drawing): ReactNode {
  const { area } = geometry;
  const { levels } = paletteFor(timetable.p);
  const m = timetable.loads.length;
  const lines = Math.min(m, mostLines(area));
  const paths = SHADES.map(() => '');
  for (let line = 0; line < lines; line++) {
    const [first, end] = [line, line + 1].map((edge) => Math.floor((edge * m) / lines));
    // Of rows that share a line, the longest is drawn, so that the makespan shows.
    const row = greatest(range(first, end), (k) => timetable.loads[k]) ?? first;
    const top = geometry.box(first, 0, 0).y;
    const height = rounded(geometry.y(end) - 2 * top + geometry.y(first));
    const levelAt = (x: number): number => {
      const job = timetable.jobAt(row, timetable.positionAt(row, geometry.x.invert(area.x + x + 0.5)));
      return job === 0 ? -1 : levels[job];
    };
    for (let x = 0; x < area.width; ) {
      const [from, level] = [x, levelAt(x)];
      if (level < 0) break;
      while (x < area.width && levelAt(x) === level) x++;
      paths[level] += `M${area.x + from} ${rounded(top)}h${x - from}v${height}h${from - x}z`;
    }
  }
  return paths.map(
    (path, level) =>
      path && <path key={level} d={path} fill={SHADES[level].background} shapeRendering="crispEdges" />,
  );
}

/** Bars as shapes at any N, with the jobs' names where they fit. */
export function PageBars(props: Drawing & { names?: readonly string[] }): ReactNode {
  return props.timetable.jobs.length > MOST_SEPARATE_BARS ? (
    <SampledBars {...props} />
  ) : (
    <SeparateBars {...props} />
  );
}
