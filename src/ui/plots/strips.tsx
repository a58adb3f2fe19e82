import { type ScaleLinear, scaleLinear, scaleLog } from 'd3-scale';
import { curveStepAfter, line } from 'd3-shape';
import { type ReactNode, useMemo } from 'react';
import { type LiveChange, temperatureAt } from '../../anneal/cooling/live-changes';
import type { Plan } from '../../anneal/cooling/plan';
import type { HistoryPoint } from '../../anneal/run/history';
import { plotText } from '../../i18n/plots';
import { PIN_LETTERS, type Pin } from '../../state/comparisons';
import { LeftAxis } from '../common/axes';
import { useNumbers, useText } from '../common/hooks';

/** One of the plots that share the step axis. Its title stands above `top`. */
export interface Strip {
  x: ScaleLinear<number, number>;
  top: number;
  bottom: number;
  rem: number;
}

export type Points = readonly HistoryPoint[];

export function pinTone({ letter }: Pin): string {
  return `tone-${1 + PIN_LETTERS.indexOf(letter)}`;
}

export function Frame({
  strip: { x, top, rem },
  title,
  ...axis
}: { strip: Strip; title: string } & Pick<
  Parameters<typeof LeftAxis>[0],
  'scale' | 'ticks' | 'format'
>): ReactNode {
  const [left, right] = x.range();
  return (
    <>
      <text className="chart-title" x={left} y={top - 0.35 * rem}>
        {title}
      </text>
      <LeftAxis {...axis} rem={rem} left={left} right={right} />
    </>
  );
}

const SAMPLES = 300;

interface TemperatureProps {
  strip: Strip;
  plan: Plan;
  changes: readonly LiveChange[];
  step: number;
  logarithmic: boolean;
}

/** The whole cooling is known in advance, so what is still to come shows as a preview. */
export function TemperatureStrip({ strip, plan, changes, step, logarithmic }: TemperatureProps): ReactNode {
  const t = useText(plotText);
  const { real, compact } = useNumbers();
  const { x, top, bottom, rem } = strip;
  const end = x.domain()[1];
  const samples = useMemo(() => {
    const even = Array.from({ length: SAMPLES + 1 }, (_, k) => Math.round((k * end) / SAMPLES));
    const steps = [...even, ...changes.flatMap((change) => [Math.max(0, change.step - 1), change.step])].sort(
      (a, b) => a - b,
    );
    return steps
      .filter((at) => at <= end)
      .map((at): [number, number] => [at, temperatureAt(plan, changes, at)]);
  }, [plan, changes, end]);
  const hottest = samples.reduce((most, [, value]) => Math.max(most, value), 0) || 1;
  const coldest = samples.reduce(
    (least, [, value]) => (value > 0 ? Math.min(least, value) : least),
    hottest / 10,
  );
  const floor = logarithmic ? Math.max(coldest, hottest * 1e-9) : 0;
  const scale = (logarithmic ? scaleLog() : scaleLinear())
    .domain([floor, hottest])
    .range([bottom, top])
    .clamp(true);
  const path = line<[number, number]>(
    ([at]) => x(at),
    ([, value]) => scale(value),
  ).digits(1);
  if (plan.hold * SAMPLES > 2 * end) path.curve(curveStepAfter);
  const now: [number, number] = [step, temperatureAt(plan, changes, step)];
  return (
    <g className="tone-accent">
      <Frame
        strip={strip}
        title={t.temperatureTitle}
        scale={scale}
        ticks={[floor, hottest]}
        format={(value) => (value >= 1e5 ? compact(value) : real(value))}
      />
      <path className="curve dashed thin" d={path(samples) ?? ''} />
      <path className="curve" d={path([...samples.filter(([at]) => at < step), now]) ?? ''} />
      <circle className="solid" cx={x(step)} cy={scale(now[1])} r={0.22 * rem} />
    </g>
  );
}

/** Enough uphill proposals for their share to mean something. */
const LEAST_SAMPLE = 120;

/** The share of uphill moves accepted over the latest stretch that ends at a point. */
export function acceptanceAt(history: Points, index: number): number | null {
  const point = history[index];
  let first = Math.max(0, index - 1);
  while (first > 0 && point.uphillTried - history[first].uphillTried < LEAST_SAMPLE) first--;
  const tried = point.uphillTried - history[first].uphillTried;
  return tried > 0 ? (point.uphillAccepted - history[first].uphillAccepted) / tried : null;
}

export function AcceptanceStrip({ strip, history }: { strip: Strip; history: Points }): ReactNode {
  const t = useText(plotText);
  const { percent } = useNumbers();
  const shares = history.flatMap(({ step }, k): [number, number][] => {
    const share = acceptanceAt(history, k);
    return share === null ? [] : [[step, share]];
  });
  const most = Math.max(0.1, Math.ceil(10 * Math.max(0, ...shares.map(([, share]) => share))) / 10);
  const scale = scaleLinear([0, most], [strip.bottom, strip.top]);
  const path = line<[number, number]>(
    ([at]) => strip.x(at),
    ([, share]) => scale(share),
  ).digits(1);
  return (
    <g>
      <Frame strip={strip} title={t.acceptanceTitle} scale={scale} ticks={[0, most]} format={percent} />
      <path className="curve thin tone-ink" d={path(shares) ?? ''} />
    </g>
  );
}

/** In rem. A label that would run into the temperature's title drops a line. */
const TITLE_WIDTH = 6;

/** A drag makes many changes close together, and gets one mark. */
export function ChangeMarks({
  strip: { x, top, bottom, rem },
  changes,
  labelY,
}: {
  strip: Strip;
  changes: readonly LiveChange[];
  labelY: number;
}): ReactNode {
  const t = useText(plotText);
  const { real } = useNumbers();
  return changes.map(({ step, temperature, hold }, k) => {
    const room = k + 1 < changes.length ? x(changes[k + 1].step) - x(step) : Infinity;
    if (room < 3 || step > x.domain()[1]) return null;
    const label =
      temperature === null
        ? t.backToLaw
        : temperature === 0
          ? t.quenched
          : `${hold ? t.held : 'T'} ${real(temperature)}`;
    return (
      <g key={step} className="tone-accent" data-change={step} transform={`translate(${x(step)},0)`}>
        <line className="curve thin faint" y1={top} y2={bottom} />
        {room > label.length * 0.5 * rem && (
          <text
            className="end-label halo"
            x={0.25 * rem}
            y={x(step) - x(0) < TITLE_WIDTH * rem ? labelY + 1.2 * rem : labelY}
          >
            {label}
          </text>
        )}
      </g>
    );
  });
}
