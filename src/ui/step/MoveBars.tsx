import { bisectLeft, range } from 'd3-array';
import type { ScaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';

interface Props {
  /** Ascending. */
  deltas: Float64Array;
  x: ScaleLinear<number, number>;
  foot: number;
  height: number;
  rem: number;
}

/** How many moves have each Δ. Zero is an edge between bars, and an arrowhead stands for those beyond the axis. */
export function MoveBars({ deltas, x, foot, height, rem }: Props): ReactNode {
  const [from, to] = x.domain();
  const [left, right] = x.range();
  // Whole, as every Δ is: otherwise some bars would span more values than others.
  const width = Math.ceil(((to - from) * 0.4 * rem) / Math.max(rem, right - left));
  const below = (delta: number): number => bisectLeft(deltas, delta);
  const edges = range(Math.ceil(from / width), Math.floor(to / width) + 1).map((k) => k * width);
  const bars = edges.slice(0, -1).map((edge) => ({ edge, count: below(edge + width) - below(edge) }));
  const most = Math.max(...bars.map(({ count }) => count));
  const thickness = Math.min(0.8 * (x(width) - x(0)), 0.6 * rem);
  const path = (better: boolean): string =>
    bars
      .filter(({ edge, count }) => count > 0 && edge < 0 === better)
      .map(({ edge, count }) => {
        const tall = Math.max(0.25 * rem, (height * count) / most);
        return `M${x(edge)},${foot}v${-tall}h${thickness}v${tall}Z`;
      })
      .join('');
  const arrow = (at: number, way: number): string =>
    `M${at},${foot - height - 0.3 * rem}l${-way * 0.45 * rem},${-0.28 * rem}v${0.56 * rem}Z`;
  return (
    <>
      <path
        className="solid tone-good"
        data-moves="better"
        d={path(true) + (deltas[0] < edges[0] ? arrow(left, -1) : '')}
      />
      <path
        className="solid tone-trace"
        data-moves="other"
        d={path(false) + (below(edges[edges.length - 1]) < deltas.length ? arrow(right, 1) : '')}
      />
    </>
  );
}
