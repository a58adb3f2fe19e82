import { range } from 'd3-array';
import { scaleLinear, scaleLog } from 'd3-scale';
import { line } from 'd3-shape';
import { type ReactNode, useMemo } from 'react';
import type { Bins } from '../../anneal/run/visits';
import { theoryText } from '../../i18n/theory';
import { boltzmann, type Spectrum } from '../../theory/spectrum';
import { BottomAxis, LeftAxis, spaced } from '../common/axes';
import { useNumbers, useRem, useSize, useText } from '../common/hooks';
import { useCriterion } from '../common/use-criterion';

interface HistogramProps {
  bins: Bins;
  bars: readonly number[];
  /** Exact values, drawn as marks over the bars. */
  marks?: readonly number[];
  format: (value: number) => string;
  description: string;
}

export function Histogram({ bins, bars, marks = [], format, description }: HistogramProps): ReactNode {
  const { whole, compact } = useNumbers();
  const { symbol } = useCriterion();
  const [ref, size] = useSize();
  const rem = useRem();
  const start = bins.first - 0.5;
  const x = scaleLinear([start, start + bins.count * bins.width], [3.2 * rem, size.width - 2]);
  const y = scaleLinear([0, Math.max(...bars, ...marks) * 1.03], [size.height - 1.5 * rem, 0.5 * rem]).nice(
    3,
  );
  const edge = (bar: number): number => x(start + bar * bins.width);
  const width = edge(1) - edge(0);
  return (
    <div className="chart" ref={ref}>
      <svg {...size} role="img" aria-label={description}>
        <LeftAxis
          scale={y}
          ticks={y.ticks(3)}
          format={format}
          rem={rem}
          left={edge(0)}
          right={edge(bins.count)}
        />
        <path
          className="histogram-bars"
          d={bars
            .map((amount, bar) => `M${edge(bar)},${y(0)}V${y(amount)}h${width * 0.88}V${y(0)}Z`)
            .join('')}
        />
        <path
          className="curve exact tone-accent"
          d={marks
            .map((amount, bar) => (amount > 0 ? `M${edge(bar)},${y(amount)}h${width * 0.88}` : ''))
            .join('')}
        />
        <BottomAxis
          scale={x}
          ticks={spaced(
            [bins.first, ...x.ticks(4).filter((tick) => tick > bins.first && Number.isInteger(tick))],
            x,
            3 * rem,
          )}
          format={bins.first > 1e5 ? compact : whole}
          rem={rem}
          y={y(0)}
          label={symbol}
        />
      </svg>
    </div>
  );
}

/** The chance of standing at an optimum, with T falling from left to right as it does in a run. */
export function OptimumChance({
  spectrum,
  temperature,
  chance,
  hot,
}: {
  spectrum: Spectrum;
  temperature: number;
  chance: number;
  hot: number;
}): ReactNode {
  const t = useText(theoryText);
  const { percent, real, compact } = useNumbers();
  const [ref, size] = useSize();
  const rem = useRem();
  const { values } = spectrum;
  const coldest = Math.min(hot / 10, (values.length > 1 ? values[1] - values[0] : 1) / 8);
  const points = useMemo(() => {
    const along = scaleLog([hot * 6, coldest], [0, 40]);
    return range(41).map((k): [number, number] => [along.invert(k), boltzmann(spectrum, along.invert(k))[0]]);
  }, [spectrum, hot, coldest]);
  const x = scaleLog([hot * 6, coldest], [3.2 * rem, size.width - 0.5 * rem]).clamp(true);
  const y = scaleLinear([0, 1], [size.height - 1.5 * rem, 0.5 * rem]);
  const decades = x.ticks().filter((tick) => /^[13]/.test(tick.toExponential()));
  return (
    <div className="chart" ref={ref}>
      <svg {...size} role="img" aria-label={t.chanceNow(percent(chance), real(temperature))}>
        <LeftAxis
          scale={y}
          ticks={[0, 0.5, 1]}
          format={percent}
          rem={rem}
          left={x.range()[0]}
          right={x.range()[1]}
        />
        <path
          className="curve tone-good"
          d={
            line<[number, number]>(
              ([at]) => x(at),
              ([, share]) => y(share),
            )(points) ?? ''
          }
        />
        <circle className="solid halo tone-accent" cx={x(temperature)} cy={y(chance)} r={0.35 * rem} />
        <BottomAxis
          scale={x}
          ticks={spaced(decades, x, 2.5 * rem)}
          format={compact}
          rem={rem}
          y={y(0)}
          label="T"
        />
      </svg>
    </div>
  );
}
