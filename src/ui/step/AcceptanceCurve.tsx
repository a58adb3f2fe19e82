import { bisectLeft, range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { area } from 'd3-shape';
import type { ReactNode } from 'react';
import { acceptanceProbability } from '../../anneal/run/step-record';
import { stepText } from '../../i18n/step';
import { BottomAxis, LeftAxis } from '../common/axes';
import { useFineType, useNumbers, useRem, useSize, useText } from '../common/hooks';
import { firstFitting, textWidth } from '../common/text-width';
import { useCriterion } from '../common/use-criterion';
import { MoveBars } from './MoveBars';

interface Props {
  temperature: number;
  /** The axis reaches at least this far, so that the curve is seen to shrink as the run cools. */
  reach: number;
  delta?: number;
  draw?: number;
  /** The Δ of every move from the current schedule, ascending. */
  moves: Float64Array | null;
  /** That schedule is known to be optimal. */
  optimal: boolean;
}

/** exp(−Δ/T). A draw under the curve is accepted. */
export function AcceptanceCurve({ temperature, reach, delta, draw, moves, optimal }: Props): ReactNode {
  const t = useText(stepText);
  const { real, compact, whole } = useNumbers();
  const { symbol } = useCriterion();
  const [ref, size] = useSize();
  const rem = useRem();
  const font = useFineType();
  const better = moves ? bisectLeft(moves, 0) : 0;
  const captions = !moves
    ? []
    : better > 0
      ? t.neighbours(whole(better), whole(moves.length))
      : optimal
        ? t.optimum
        : t.noneBetter(whole(moves.length));
  // The words stand above the plot, where no mark can cross them. A low plot has one line for both.
  const twoLines = size.height >= 7 * rem;
  const [longLabel, shortLabel] = t.curveLabels;
  const fitted = (width: number): string => firstFitting(captions, width, font) ?? captions.at(-1) ?? '';
  const caption = fitted(size.width - (twoLines ? 0 : textWidth(longLabel, font) + font));
  const label =
    twoLines || textWidth(caption + longLabel, font) + font <= size.width ? longLabel : shortLabel;
  const labelLine = (twoLines ? 2.2 : 1) * font;
  const end = Math.max(reach, 1.15 * (delta ?? 0));
  const x = scaleLinear([-end / 3, end], [1.3 * rem, size.width - 2]).clamp(true);
  const y = scaleLinear([0, 1], [size.height - 1.45 * rem, labelLine + 0.55 * rem]);
  const deltas = [-end, 0, ...range(1, 61).map((k) => end * (k / 60) ** 2.5)];
  const shape = area<number>(x, y(0), (at) => y(acceptanceProbability(at, temperature))).digits(1);
  return (
    <div className="chart acceptance" ref={ref}>
      <svg
        {...size}
        role="img"
        aria-label={[t.curve(symbol, real(temperature)), ...captions.slice(0, 1)].join('. ')}
      >
        <LeftAxis
          scale={y}
          ticks={[0, 1]}
          format={String}
          rem={rem}
          left={x.range()[0]}
          right={x.range()[1]}
        />
        <path className="band tone-accent" d={shape(deltas) ?? ''} />
        {moves && <MoveBars deltas={moves} x={x} foot={y(0)} height={0.7 * (y(0) - y(1))} rem={rem} />}
        <line className="curve thin faint tone-ink" x1={x(0)} x2={x(0)} y1={y(0)} y2={y(1)} />
        <path className="curve tone-accent" d={shape.lineY1()(deltas) ?? ''} />
        <BottomAxis scale={x} ticks={x.ticks(4)} format={compact} rem={rem} y={y(0)} label={`Δ${symbol}`} />
        {delta !== undefined && (
          <line className="curve thin dashed tone-ink" x1={x(delta)} x2={x(delta)} y1={y(0)} y2={y(1)} />
        )}
        {moves && (
          <text y={font} data-testid="better-moves" data-value={better}>
            {caption}
          </text>
        )}
        <text className="end-label tone-accent" x={x(end)} y={labelLine} textAnchor="end">
          {label}
        </text>
        {delta !== undefined && draw !== undefined && (
          <g className="tone-ink" transform={`translate(${x(delta)},${y(draw)})`}>
            <circle className="solid halo" r={0.3 * rem} />
            <text className="end-label halo" x={0.55 * rem} dy="0.3em">
              r
            </text>
          </g>
        )}
      </svg>
    </div>
  );
}
