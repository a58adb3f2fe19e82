import { lab, rgb } from 'd3-color';
import { interpolateViridis } from 'd3-scale-chromatic';
import type { Durations } from '../../model/instance';

export interface Shade {
  background: string;
  color: string;
}

/** Black or white, whichever reads better on a colour. */
export function inkOn(background: string): string {
  return lab(background).l > 49.5 ? '#000' : '#fff';
}

const LEVELS = 64;

/** Light for short jobs, dark for long ones. The darkest end is left out: it is lost on a dark page. */
export const SHADES: readonly Shade[] = Array.from({ length: LEVELS }, (_, level) => {
  const background = interpolateViridis(0.98 - (0.83 * level) / (LEVELS - 1));
  return { background, color: inkOn(background) };
});

/** The same colours as pixels of an ImageData. */
export const PIXELS = new Uint32Array(
  Uint8Array.from(
    SHADES.flatMap(({ background }) => {
      const { r, g, b } = rgb(background);
      return [r, g, b, 255];
    }),
  ).buffer,
);

export interface Palette {
  shortest: number;
  longest: number;
  /** An index into `SHADES` for each job number. */
  levels: Uint8Array;
}

const known = new WeakMap<Durations, Palette>();

/** Colour means duration. A few very long jobs would wash out the rest, so then the scale is logarithmic. */
export function paletteFor(p: Durations): Palette {
  let palette = known.get(p);
  if (!palette) {
    const sorted = Float64Array.from(p).sort();
    const [shortest, longest] = [sorted[0], sorted[p.length - 1]];
    const stretch = sorted[p.length >> 1] * 8 < longest ? Math.log : Number;
    const span = stretch(longest) - stretch(shortest);
    const levels = new Uint8Array(p.length + 1);
    for (let i = 0; i < p.length; i++) {
      levels[i + 1] = Math.round(
        (span > 0 ? (stretch(p[i]) - stretch(shortest)) / span : 0.5) * (LEVELS - 1),
      );
    }
    palette = { shortest, longest, levels };
    known.set(p, palette);
  }
  return palette;
}

export function shadeOf(p: Durations, job: number): Shade {
  return SHADES[paletteFor(p).levels[job]];
}
