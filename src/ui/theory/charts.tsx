import { range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { BottomAxis, LeftAxis, spaced } from '../common/axes';
import { useNumbers, useRem, useSize } from '../common/hooks';
import { useCriterion } from '../common/use-criterion';
import type { Bars } from './histogram';

interface HistogramProps {
  bars: Bars;
  /** The optimum's first, as in `marks`. */
  amounts: readonly number[];
  /** Exact values, drawn as marks over the bars. */
  marks?: readonly number[];
  format: (value: number) => string;
  optimumLabel: string;
  description: string;
}

/** The optimum's bar is never thinner than this share of the axis, so that the back row finds it. */
const OPTIMUM_SHARE = 1 / 30;

export function Histogram({
  bars,
  amounts,
  marks = [],
  format,
  optimumLabel,
  description,
}: HistogramProps): ReactNode {
  const { whole, compact } = useNumbers();
  const { symbol } = useCriterion();
  const [ref, size] = useSize();
  const rem = useRem();
  const { optimum, width, count } = bars;
  const [left, right] = [3.8 * rem, size.width - 2];
  const span = Math.max(count, 7) * width;
  const optimumSpan = Math.max(width, span * OPTIMUM_SHARE);
  const x = scaleLinear([optimum + 0.5 - optimumSpan, optimum + 0.5 + span], [left, right]);
  const y = scaleLinear([0, Math.max(...amounts, ...marks)], [size.height - 1.5 * rem, 1.9 * rem]).nice(3);
  const middle = optimum + 0.5 - optimumSpan / 2;
  const edge = (bar: number): number => (bar === 0 ? left : x(optimum + 0.5 + (bar - 1) * width));
  const top = (bar: number, amount: number): string =>
    `M${edge(bar)},${y(amount)}h${(edge(bar + 1) - edge(bar)) * 0.88}`;
  const column = (bar: number, amount: number): string => `${top(bar, amount)}V${y(0)}H${edge(bar)}Z`;
  const round = x.ticks(4).filter((tick) => tick > optimum && Number.isInteger(tick));
  return (
    <div className="chart" ref={ref}>
      <svg {...size} role="img" aria-label={`${description} ${optimumLabel}`}>
        <LeftAxis scale={y} ticks={y.ticks(3)} format={format} rem={rem} left={left} right={right} />
        <path className="histogram-exact" d={marks.map((amount, bar) => column(bar, amount)).join('')} />
        <path
          className="histogram-bars"
          d={range(1, count + 1)
            .map((bar) => column(bar, amounts[bar]))
            .join('')}
        />
        <g className="histogram-optimum" data-testid="optimum-bar" data-value={amounts[0]}>
          <path d={column(0, amounts[0])} />
          <line x1={x(middle)} x2={x(middle)} y1={1.3 * rem} y2={y(amounts[0])} />
          <text x={left} y={rem}>
            {optimumLabel}
          </text>
        </g>
        <path
          className="curve exact tone-accent"
          d={marks.map((amount, bar) => (amount > 0 ? top(bar, amount) : '')).join('')}
        />
        <BottomAxis
          scale={x}
          ticks={spaced([middle, ...round], x, 3 * rem)}
          format={(tick) => (optimum > 1e5 ? compact : whole)(Math.max(tick, optimum))}
          rem={rem}
          y={y(0)}
          label={symbol}
        />
      </svg>
    </div>
  );
}
