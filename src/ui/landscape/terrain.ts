import { bisector, max, min, sum } from 'd3-array';
import type { Basin } from '../../theory/basins';

/** A point of the ground, with `x` from 0 to 1. Between two knots the ground only rises or only falls. */
export interface Knot {
  x: number;
  level: number;
}

export interface Valley {
  basin: number;
  floor: number;
  /** The middle of its floor, and the knot at the floor's left end. The next knot is at its right end. */
  x: number;
  knot: number;
}

/** A line of ground, and the levels between which it is shown. */
export interface Ground {
  knots: Knot[];
  lowest: number;
  ceiling: number;
}

export interface Terrain extends Ground {
  /** From left to right. */
  valleys: Valley[];
  byBasin: Map<number, Valley>;
  /** How many parts there are that no path joins. */
  parts: number;
}

/** As a share of the height of what has to be shown. */
const HEADROOM = 0.25;
/** Besides all floors and passes, the picture takes in this share of the matrices and so many levels. */
const SHOWN_SHARE = 0.02;
const SHOWN_LEVELS = 4;
/** But it grows for them to no more than this many heights of the hills. */
const MOST_SKY = 2;
/** In widths of a slope, for the largest plateau. */
const WIDEST_PLATEAU = 3;

function ceilingOver(basins: readonly Basin[], lowest: number): number {
  const sizes = basins.flatMap((basin) => basin.sizes).sort(([a], [b]) => a - b);
  let wanted = SHOWN_SHARE * sum(sizes, ([, matrices]) => matrices);
  let levels = 1;
  let populous = lowest;
  for (const [level, matrices] of sizes) {
    if (level > populous && levels++ >= SHOWN_LEVELS && wanted <= 0) break;
    populous = level;
    wanted -= matrices;
  }
  const relief = (max(basins, ({ level }) => level) ?? lowest) - lowest;
  const span =
    relief > 0 ? Math.max(relief, Math.min(populous - lowest, MOST_SKY * relief)) : populous - lowest;
  return lowest + span + Math.max(1, span * HEADROOM);
}

/** The first in the middle, and the rest to either side in turn. */
function centred(basins: readonly number[], side: number): number[] {
  const others = basins.slice(1);
  const on = (parity: number): number[] => others.filter((_, k) => (k + side) % 2 === parity);
  return [...on(0).reverse(), basins[0], ...on(1)];
}

/**
 * Lays a barrier tree out as one line, on which the highest point between two valleys is their lowest pass.
 * A floor of many matrices is flat. If `terraced`, so is every level of the slopes and passes.
 */
export function terrainOf(basins: readonly Basin[], terraced: boolean): Terrain {
  const lowest = min(basins, ({ floor }) => floor) ?? 0;
  const ceiling = ceilingOver(basins, lowest);
  const shown = ({ sizes }: Basin): Basin['sizes'] => sizes.filter(([level]) => level < ceiling);
  const largest = max(basins, (basin) => max(shown(basin), ([, matrices]) => matrices)) ?? 1;
  const widest = terraced ? WIDEST_PLATEAU : 0.3;
  const flat = (matrices: number): number => widest * Math.sqrt((matrices - 1) / largest);

  const knots: Knot[] = [];
  const valleys: Valley[] = [];
  let x = 0;
  const reach = (level: number, width = 0): void => {
    const rise = Math.abs(level - (knots.at(-1)?.level ?? level)) / (ceiling - lowest);
    x += Math.sqrt(Math.min(rise, 1)) * 1.5;
    knots.push({ x, level });
    x += width;
    knots.push({ x, level });
  };
  const lay = (index: number, depth: number): void => {
    const { level, children, sizes } = basins[index];
    const terraces = terraced ? shown(basins[index]).slice(1) : [];
    for (const [height, matrices] of terraces.toReversed()) reach(height, flat(matrices) / 2);
    if (children.length === 0) {
      const width = flat(sizes[0][1]);
      reach(level, width);
      valleys.push({ basin: index, floor: level, x: x - width / 2, knot: knots.length - 2 });
    } else {
      for (const [k, child] of centred(children, depth).entries()) {
        if (k > 0) reach(level, terraced ? flat(sizes[0][1]) / (children.length - 1) : 0);
        lay(child, depth + 1);
      }
    }
    for (const [height, matrices] of terraces) reach(height, flat(matrices) / 2);
  };

  const tops = [...basins.keys()].filter((index) => basins[index].parent < 0);
  tops.sort((a, b) => basins[a].floor - basins[b].floor);
  const beyond = ceiling + (ceiling - lowest) * 0.6;
  // A lone part ends at its worst schedule. Walls between parts leave the picture.
  const rim = tops.length > 1 ? beyond : Math.min(beyond, basins[tops[0]].sizes.at(-1)?.[0] ?? beyond);
  reach(rim);
  for (const top of centred(tops, 0)) {
    lay(top, 0);
    reach(rim);
  }
  for (const point of [...knots, ...valleys]) point.x = x > 0 ? point.x / x : 0.5;
  knots.push({ x: 1, level: rim });
  knots[0].x = 0;
  const byBasin = new Map(valleys.map((valley) => [valley.basin, valley]));
  return { knots, lowest, ceiling, valleys, byBasin, parts: tops.length };
}

/** As a share of the picture's height: about a pixel or two. */
const LEAST_VISIBLE = 0.005;

/** How many valleys lie so little below the pass to a neighbour, at least as deep, that the two look like one. */
export function countShallow(basins: readonly Basin[], { lowest, ceiling }: Ground): number {
  const least = LEAST_VISIBLE * (ceiling - lowest);
  return sum(basins, ({ level, children }) => {
    const depths = children.map((child) => level - basins[child].floor).sort((a, b) => b - a);
    return depths.slice(1).filter((depth) => depth < least).length;
  });
}

const byX = bisector(({ x }: { x: number }) => x);

/** A slope is half a wave of the cosine. */
export function levelAt(knots: readonly Knot[], x: number): number {
  const next = Math.min(Math.max(byX.right(knots, x), 1), knots.length - 1);
  const [a, b] = [knots[next - 1], knots[next]];
  const along = b.x > a.x ? (x - a.x) / (b.x - a.x) : 0;
  return a.level + ((b.level - a.level) * (1 - Math.cos(Math.PI * along))) / 2;
}

export function valleyNear({ valleys }: Terrain, x: number): Valley {
  return valleys[byX.center(valleys, x)];
}

export interface Shore {
  x: number;
  /** The far end of the flat ground that begins there, if any. */
  farX: number;
  /** A lower pass lies on the way. */
  overPass: boolean;
}

/** Where the ground first rises to a level on one side of a valley. */
export function shoreOf({ knots }: Ground, valley: Valley, level: number, side: -1 | 1): Shore {
  let overPass = false;
  for (let k = valley.knot + (side > 0 ? 1 : 0); knots[k + side]; k += side) {
    const [a, b] = [knots[k], knots[k + side]];
    overPass ||= b.level < a.level;
    if (b.level < level) continue;
    const along =
      b.level > a.level ? Math.acos(1 - (2 * (level - a.level)) / (b.level - a.level)) / Math.PI : 0;
    const x = a.x + (b.x - a.x) * along;
    return { x, farX: b.level === level ? (knots[k + 2 * side]?.x ?? x) : x, overPass };
  }
  return { x: valley.x, farX: valley.x, overPass: true };
}

/**
 * Where a schedule of a valley stands: on the valley's own slope, or in the air over it if neither slope is that
 * high. `scatter`, from 0 to 1, chooses among equal places.
 */
export function placeOf(
  ground: Ground,
  valley: Valley,
  value: number,
  scatter: number,
): { x: number; grounded: boolean } {
  if (value === valley.floor) {
    const width = ground.knots[valley.knot + 1].x - ground.knots[valley.knot].x;
    return { x: valley.x + width * (scatter - 0.5) * 0.8, grounded: true };
  }
  const sides = scatter < 0.5 ? ([-1, 1] as const) : ([1, -1] as const);
  const shore = sides.map((side) => shoreOf(ground, valley, value, side)).find(({ overPass }) => !overPass);
  if (!shore) return { x: valley.x, grounded: false };
  return { x: shore.x + (shore.farX - shore.x) * ((scatter * 2) % 1), grounded: true };
}
