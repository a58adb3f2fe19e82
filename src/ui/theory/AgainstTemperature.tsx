import { range } from 'd3-array';
import { scaleLog } from 'd3-scale';
import { line } from 'd3-shape';
import type { ReactNode } from 'react';
import { BottomAxis, LeftAxis, spaced } from '../common/axes';
import { useNumbers, useRem, useSize } from '../common/hooks';

type Axis = Pick<Parameters<typeof LeftAxis>[0], 'scale' | 'ticks' | 'format'>;

interface Props {
  /** The hottest and the coldest T of the axis. */
  span: readonly [number, number];
  temperature: number;
  /** Given the pixels of its foot and its top. */
  axis: (pixels: [number, number]) => Axis;
  exact: ((temperature: number) => number) | null;
  measured?: readonly { temperature: number; amount: number }[];
  tone?: string;
  description: string;
}

const SEGMENTS = 80;

/** A quantity against T, which falls from left to right as it does in a run. */
export function AgainstTemperature({
  span,
  temperature,
  axis,
  exact,
  measured = [],
  tone = 'tone-accent',
  description,
}: Props): ReactNode {
  const { compact } = useNumbers();
  const [ref, size] = useSize();
  const rem = useRem();
  const [left, right, foot, top] = [4.3 * rem, size.width - 0.5 * rem, size.height - 1.5 * rem, 0.6 * rem];
  const x = scaleLog(span, [left, right]).clamp(true);
  const { scale: y, ...marks } = axis([foot, top]);
  const along = range(SEGMENTS + 1).map((k) => x.invert(left + ((right - left) * k) / SEGMENTS));
  const round = x.ticks().filter((tick) => /^[13]e/.test(tick.toExponential()));
  const roomy = x(span[0] / 3) - left > 2.2 * rem;
  const decades = x.ticks().filter((tick) => tick.toExponential().startsWith('1e'));
  return (
    <div className="chart" ref={ref}>
      <svg {...size} role="img" aria-label={description}>
        <LeftAxis scale={y} {...marks} rem={rem} left={left} right={right} />
        <line
          className="curve thin dashed tone-soft"
          x1={x(temperature)}
          x2={x(temperature)}
          y1={top}
          y2={foot}
        />
        {exact && (
          <path
            className={`curve ${tone}`}
            data-curve="exact"
            d={line<number>(x, (at) => y(exact(at))).digits(1)(along) ?? ''}
          />
        )}
        <g className="solid tone-ink" data-curve="measured">
          {measured.map(({ temperature: at, amount }) =>
            y(amount) < top - 1 ? (
              // Above the axis: an arrowhead at its top.
              <path key={at} d={`M${x(at)},${top - 0.4 * rem}l${0.25 * rem},${0.5 * rem}h${-0.5 * rem}Z`} />
            ) : (
              <circle key={at} cx={x(at)} cy={y(amount)} r={0.2 * rem} />
            ),
          )}
        </g>
        {exact && (
          <circle
            className="solid halo tone-accent"
            cx={x(temperature)}
            cy={y(exact(temperature))}
            r={0.3 * rem}
          />
        )}
        <BottomAxis
          scale={x}
          ticks={roomy ? round : spaced(decades, x, 2.8 * rem)}
          format={compact}
          rem={rem}
          y={foot}
          label="T"
        />
      </svg>
    </div>
  );
}
