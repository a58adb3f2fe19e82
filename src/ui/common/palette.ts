import { rgb } from 'd3-color';
import type { Durations } from '../../model/instance';

export interface Shade {
  background: string;
  color: string;
}

/** Black or white, whichever reads better on a colour. */
export function inkOn(background: string): string {
  const { r, g, b } = rgb(background);
  const light = (channel: number): number => ((channel / 255 + 0.055) / 1.055) ** 2.4;
  // The relative luminance at which the two give the same contrast.
  return 0.2126 * light(r) + 0.7152 * light(g) + 0.0722 * light(b) > 0.179 ? '#000' : '#fff';
}

/**
 * Viridis in even steps from 0.98 down to 0.15: the darkest end is lost on a dark page.
 * Written out, as d3's ramp would bring all its other schemes to the first screen.
 */
const RAMP = `
  f1e51d eae51a e2e418 d8e219 d0e11c c8e020 bddf26 b5de2b
  aadc32 a2da37 9bd93c 90d743 89d548 81d34d 77d153 70cf57
  67cc5c 60ca60 5ac864 52c569 4cc26c 46c06f 3fbc73 3aba76
  34b679 2fb47c 2cb17e 27ad81 25ab82 22a884 20a486 1fa187
  1f9e89 1e9b8a 1f988b 1f948c 20928c 218f8d 228b8d 23888e
  25848e 26828e 277f8e 297b8e 2a788e 2b758e 2c718e 2e6f8e
  2f6b8e 31688e 32658e 34618d 355e8d 375b8d 39568c 3a538b
  3c508b 3e4c8a 3f4889 414487 424086 433d84 453882 463480`;

/** Light for short jobs, dark for long ones. */
export const SHADES: readonly Shade[] = RAMP.trim()
  .split(/\s+/)
  .map((hex) => ({ background: `#${hex}`, color: inkOn(`#${hex}`) }));

const LEVELS = SHADES.length;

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
  logarithmic: boolean;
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
    const logarithmic = sorted[p.length >> 1] * 8 < longest;
    const stretch = logarithmic ? Math.log : Number;
    const span = stretch(longest) - stretch(shortest);
    const levels = new Uint8Array(p.length + 1);
    for (let i = 0; i < p.length; i++) {
      levels[i + 1] = Math.round(
        (span > 0 ? (stretch(p[i]) - stretch(shortest)) / span : 0.5) * (LEVELS - 1),
      );
    }
    palette = { shortest, longest, logarithmic, levels };
    known.set(p, palette);
  }
  return palette;
}

export function shadeOf(p: Durations, job: number): Shade {
  return SHADES[paletteFor(p).levels[job]];
}
