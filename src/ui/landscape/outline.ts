import type { Knot } from './terrain';

/** The handles of a Bézier curve that stays within 0.1% of half a wave of the cosine. */
const HANDLE = 0.3642;

/** Of the knots in one column, only the highest and the lowest can be seen. */
function thinned(knots: readonly Knot[], columns: number): readonly Knot[] {
  if (knots.length <= 4 * columns) return knots;
  const extremes: [Knot, Knot][] = [];
  for (const knot of knots) {
    const column = Math.floor(knot.x * columns);
    const [low, high] = extremes[column] ?? [knot, knot];
    extremes[column] = [knot.level < low.level ? knot : low, knot.level > high.level ? knot : high];
  }
  return extremes.flatMap((pair) => pair.sort((a, b) => a.x - b.x));
}

/** The ground as the `d` of an SVG path. */
export function outline(
  knots: readonly Knot[],
  x: (share: number) => number,
  y: (level: number) => number,
): string {
  const point = (share: number, level: number): string => `${x(share).toFixed(1)},${y(level).toFixed(1)}`;
  return thinned(knots, (x(1) - x(0)) / 2)
    .map((b, k, all) => {
      if (k === 0) return `M${point(b.x, b.level)}`;
      const a = all[k - 1];
      const handle = (b.x - a.x) * HANDLE;
      if (a.level === b.level) return handle > 0 ? `L${point(b.x, b.level)}` : '';
      return `C${point(a.x + handle, a.level)} ${point(b.x - handle, b.level)} ${point(b.x, b.level)}`;
    })
    .join('');
}
