import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { Size } from '../common/hooks';
import { DIGIT } from '../common/text-width';
import type { Ground } from './terrain';

/** Where a landscape lies in its picture, in pixels. */
export interface Frame extends Size {
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  font: number;
  /** The scale ends here. The strip above it is for a ball that is off the scale. */
  top: number;
}

/** `digits` is the length of the longest label of the axis. */
export function frameFor({ lowest, ceiling }: Ground, size: Size, font: number, digits: number): Frame {
  const top = 1.9 * font;
  const gutter = (size.width > 34 * font ? 5 : 2.2) * font;
  const x = scaleLinear([0, 1], [(Math.max(digits, 4) * DIGIT + 0.7) * font, size.width - gutter]);
  const y = scaleLinear([lowest, ceiling], [size.height - 1.7 * font, top]);
  return { ...size, x, y, font, top };
}
