import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { Timetable } from '../../anneal/schedule/timetable';
import type { Place } from '../../model/matrix';
import type { Size } from '../common/hooks';
import { ABOVE_ROWS, BELOW_ROWS, LOWEST_ROW } from '../stage/rows';

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** The chart is enlarged `k` times, and then shifted by `x` and `y` pixels. */
export interface Transform {
  k: number;
  x: number;
  y: number;
}

/** What every layer of the chart draws from. */
export interface Drawing {
  timetable: Timetable;
  geometry: Geometry;
  rem: number;
  /** The size of the chart's text. No label is smaller. */
  font: number;
}

/** In pixels, so that a few jobs among thousands of rows can still be seen. */
const THINNEST_BAR = 2;

/** The area of the bars inside the chart. */
export function plotArea({ width, height }: Size, m: number, rem: number): Box {
  const x = Math.round((String(m).length * 0.62 + 1.2) * rem);
  const y = Math.round(ABOVE_ROWS * rem);
  return {
    x,
    y,
    width: Math.max(1, width - x - 2),
    height: Math.max(1, height - y - Math.round(BELOW_ROWS * rem)),
  };
}

/** Where things are in the chart at one zoom. Rows count from 0 unless they are in a `Place`. */
export class Geometry {
  readonly area: Box;
  readonly x: ScaleLinear<number, number>;
  readonly rowHeight: number;
  /** It may be a fraction. */
  readonly firstRow: number;
  readonly visibleRows: number;
  private readonly m: number;

  constructor(area: Box, m: number, timeSpan: number, zoom: Transform, rem: number) {
    this.area = area;
    this.m = m;
    const edges = [area.x, area.x + area.width];
    const whole = scaleLinear([0, timeSpan], edges);
    this.x = scaleLinear(
      edges.map((edge) => whole.invert((edge - zoom.x) / zoom.k)),
      edges,
    );
    // Rows grow with the zoom only until they can hold a label.
    this.visibleRows = Math.min(m, Math.max(m / zoom.k, area.height / (LOWEST_ROW * rem)));
    this.rowHeight = area.height / this.visibleRows;
    const scrolled =
      zoom.k > 1 ? ((area.y - zoom.y) / zoom.k - area.y) / (area.height * (1 - 1 / zoom.k)) : 0;
    this.firstRow = Math.max(0, Math.min(1, scrolled)) * (m - this.visibleRows);
  }

  y(row: number): number {
    return this.area.y + (row - this.firstRow) * this.rowHeight;
  }

  rowAt(y: number): number {
    return Math.max(0, Math.min(this.m - 1, Math.floor(this.firstRow + (y - this.area.y) / this.rowHeight)));
  }

  box(row: number, start: number, end: number): Box {
    const inset = this.rowHeight > 8 ? 1 : 0;
    return {
      x: this.x(start),
      y: this.y(row) + inset,
      width: this.x(end) - this.x(start),
      height: Math.max(THINNEST_BAR, this.rowHeight - 2 * inset),
    };
  }

  /** The bar at a place; it has no width at the end of a row. */
  boxAt(timetable: Timetable, { row, column }: Place): Box {
    const end = Math.min(column, timetable.length(row - 1));
    return this.box(row - 1, timetable.startAt(row - 1, column - 1), timetable.startAt(row - 1, end));
  }

  /** 0 where there is no bar. */
  jobAt(timetable: Timetable, x: number, y: number): number {
    const { area } = this;
    if (x < area.x || y < area.y || y > area.y + area.height) return 0;
    const row = this.rowAt(y);
    return timetable.jobAt(row, timetable.positionAt(row, this.x.invert(x)));
  }
}
