import { range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { area } from 'd3-shape';
import type { ReactNode } from 'react';
import { acceptanceProbability } from '../../anneal/run/step-record';
import { stepText } from '../../i18n/step';
import { BottomAxis, LeftAxis } from '../common/axes';
import { useNumbers, useRem, useSize, useText } from '../common/hooks';
import { useCriterion } from '../common/use-criterion';

interface Props {
  temperature: number;
  /** The axis reaches at least this far, so that the curve is seen to shrink as the run cools. */
  reach: number;
  delta?: number;
  draw?: number;
}

/** exp(−Δ/T). A draw under the curve is accepted. */
export function AcceptanceCurve({ temperature, reach, delta, draw }: Props): ReactNode {
  const t = useText(stepText);
  const { real, compact } = useNumbers();
  const { symbol } = useCriterion();
  const [ref, size] = useSize();
  const rem = useRem();
  const end = Math.max(reach, 1.15 * (delta ?? 0));
  const x = scaleLinear([-end / 6, end], [1.3 * rem, size.width - 2]).clamp(true);
  const y = scaleLinear([0, 1], [size.height - 1.45 * rem, 0.5 * rem]);
  const deltas = [-end, 0, ...range(1, 61).map((k) => end * (k / 60) ** 2.5)];
  const shape = area<number>(x, y(0), (at) => y(acceptanceProbability(at, temperature))).digits(1);
  return (
    <div className="chart acceptance" ref={ref}>
      <svg {...size} role="img" aria-label={t.curve(symbol, real(temperature))}>
        <LeftAxis
          scale={y}
          ticks={[0, 1]}
          format={String}
          rem={rem}
          left={x.range()[0]}
          right={x.range()[1]}
        />
        <path className="band tone-accent" d={shape(deltas) ?? ''} />
        <path className="curve tone-accent" d={shape.lineY1()(deltas) ?? ''} />
        <BottomAxis
          scale={x}
          ticks={x.ticks(4).filter((tick) => tick >= 0)}
          format={compact}
          rem={rem}
          y={y(0)}
          label={`Δ${symbol}`}
        />
        {delta !== undefined && (
          <line className="curve thin dashed tone-ink" x1={x(delta)} x2={x(delta)} y1={y(0)} y2={y(1)} />
        )}
        <text className="halo" x={x(end)} y={y(1) + rem} textAnchor="end">
          {t.curveLabel}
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
