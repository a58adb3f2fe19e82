import type { ReactNode } from 'react';
import { textWidth } from './text-width';

interface AxisProps {
  scale: ((value: number) => number) & { range(): number[] };
  ticks: readonly number[];
  format: (value: number) => string;
  rem: number;
}

/** Drops ticks that would crowd the one before. */
export function spaced(
  ticks: readonly number[],
  scale: (value: number) => number,
  distance: number,
): number[] {
  return ticks.reduce<number[]>((kept, tick) => {
    if (kept.length === 0 || Math.abs(scale(tick) - scale(kept[kept.length - 1])) >= distance)
      kept.push(tick);
    return kept;
  }, []);
}

/** The label stands at the right end, or beyond it, and ticks that would run into it go unlabelled. */
export function BottomAxis({
  scale,
  ticks,
  format,
  rem,
  y,
  label,
  labelOutside = false,
}: AxisProps & { y: number; label: string; labelOutside?: boolean }): ReactNode {
  const [left, right] = scale.range();
  const labelStart = labelOutside ? right + 0.5 * rem : right - textWidth(label, rem);
  const clear = (tick: number): boolean =>
    scale(tick) + textWidth(format(tick), rem) / 2 + 0.5 * rem < labelStart;
  return (
    <g className="axis" transform={`translate(0,${y})`}>
      <line x1={left} x2={right} />
      {ticks.map((tick) => (
        <g key={tick} transform={`translate(${scale(tick)},0)`}>
          <line y2={0.3 * rem} />
          {clear(tick) && (
            <text y={1.2 * rem} textAnchor="middle">
              {format(tick)}
            </text>
          )}
        </g>
      ))}
      <text x={labelOutside ? labelStart : right} y={1.2 * rem} textAnchor={labelOutside ? 'start' : 'end'}>
        {label}
      </text>
    </g>
  );
}

export function LeftAxis({
  scale,
  ticks,
  format,
  rem,
  left,
  right,
}: AxisProps & { left: number; right: number }): ReactNode {
  return (
    <g className="grid">
      {spaced(ticks, scale, 1.15 * rem).map((tick) => (
        <g key={tick} transform={`translate(0,${scale(tick)})`}>
          <line x1={left} x2={right} />
          <text x={left - 0.4 * rem} dy="0.33em" textAnchor="end">
            {format(tick)}
          </text>
        </g>
      ))}
    </g>
  );
}

export interface EndLabel {
  text: string;
  y: number;
  className: string;
}

/** Names lines at their right ends, nudged apart from the bottom up. */
export function EndLabels({
  labels,
  x,
  rem,
}: {
  labels: readonly EndLabel[];
  x: number;
  rem: number;
}): ReactNode {
  const lineHeight = 1.08 * rem;
  let floor = Infinity;
  return labels
    .toSorted((a, b) => b.y - a.y)
    .map(({ text, y, className }, k) => {
      // Each leaves room for those above it.
      floor = Math.min(Math.max(y, (labels.length - k - 0.5) * lineHeight), floor - lineHeight);
      return (
        <text key={className + text} className={`end-label ${className}`} x={x} y={floor} dy="0.33em">
          {text}
        </text>
      );
    });
}
